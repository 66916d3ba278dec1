// In a file with CRLF line ends, nearly every text is escaped. Line ends and the predefined entities are
// undone here on bytes. Anything else is left to the reader, which gives the value as a string.
import { AMPERSAND, CARRIAGE_RETURN, LESS_THAN, LINE_FEED, standsAt } from '@anyxpath/reader/bytes';

const REFERENCES = ['&lt;', '&gt;', '&amp;', '&quot;', '&apos;'];
const CHARACTERS = '<>&"\'';

/** The most bytes of source that give one byte of the value. */
export const LONGEST_ESCAPE = '&quot;'.length;

/**
 * Writes the value of a text node's source into `target`, from the offset `to`, and gives the offset past
 * it. Gives nothing at a character reference or a CDATA section.
 */
export function unescapeBytes(
  source: Uint8Array,
  start: number,
  stop: number,
  target: Uint8Array,
  to: number,
): number | undefined {
  for (let at = start; at < stop; at++) {
    let byte = source[at];
    if (byte === CARRIAGE_RETURN) {
      byte = LINE_FEED;
      if (at + 1 < stop && source[at + 1] === LINE_FEED) at++;
    } else if (byte === AMPERSAND) {
      let i = 0;
      while (i < REFERENCES.length && !standsAt(REFERENCES[i], source, at)) i++;
      if (i === REFERENCES.length) return undefined;
      byte = CHARACTERS.charCodeAt(i);
      at += REFERENCES[i].length - 1;
    } else if (byte === LESS_THAN) return undefined;
    target[to++] = byte;
  }
  return to;
}
