/** Loads `saxes` on first use. */
export function loadSaxes(): typeof import('saxes') {
  return require('saxes');
}
