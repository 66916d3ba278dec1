/** Loads `linkedom` on first use. */
export function loadLinkedom(): typeof import('linkedom') {
  return require('linkedom');
}
