/** Loads `encoding-sniffer/sniffer` on first use. */
export function loadSniffer(): typeof import('encoding-sniffer/sniffer') {
  return require('encoding-sniffer/sniffer');
}
