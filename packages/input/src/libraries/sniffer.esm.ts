import * as library from 'encoding-sniffer/sniffer';

/** Gives `encoding-sniffer/sniffer`, which a bundler drops if this is never called. */
export function loadSniffer(): typeof library {
  return library;
}
