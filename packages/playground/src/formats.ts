import type { Format } from './protocol.js';

/** The format of a text, by its file's name or else by its start. */
export function guessFormat(text: string, name = ''): Format {
  if (/\.html?(?:\.gz)?$/i.test(name)) return 'html';
  if (/\.(?:xml|xhtml|svg|rss|atom)(?:\.gz)?$/i.test(name)) return 'xml';
  const start = text.slice(0, 4096).trimStart();
  if (/^(?:[[{]|\/[/*])/.test(start)) return 'json';
  return /^<(?:!doctype\s+html|html|head|body|div|ul|table)[\s>]/i.test(start) ? 'html' : 'xml';
}
