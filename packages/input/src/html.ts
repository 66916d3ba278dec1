import { decode, normalizeLineEnds, tryDecode, type Source } from './decode.js';
import { loadSniffer } from './libraries/sniffer.js';

function pickEncoding(bytes: Uint8Array): string {
  const { getEncoding } = loadSniffer();
  // A page that states no encoding is UTF-8 if it can be, since few other texts are valid as that.
  const defaultEncoding = tryDecode(bytes, 'utf-8', true) === undefined ? 'windows-1252' : 'utf-8';
  return getEncoding(bytes, { defaultEncoding, maxBytes: 65_536 });
}

/** Gives the text of an HTML page, from bytes by its byte-order mark or `meta charset`. */
export function readHtml(source: Source): string {
  return normalizeLineEnds(decode(source, pickEncoding, false));
}
