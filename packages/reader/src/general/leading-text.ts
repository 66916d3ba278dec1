// Text that stands before any markup is often no XML at all: the name of a file, say, or JSON. No repair
// helps there, so the error says what it is.
import { LESS_THAN } from '../bytes.js';
import { refuseOtherFormat } from '../other-formats.js';
import type { ReaderState } from '../state.js';

/** A `<` is looked for this far. */
const WINDOW = 1 << 16;

interface Mistake {
  readonly pattern: RegExp;
  readonly reason: string;
  readonly remedy: string;
}

const JSON_TEXT: Mistake = {
  pattern: /^(?:\[[ \t\r\n]*)*(?:\{[ \t\r\n]*["}]|\[[ \t\r\n]*["\]])/,
  reason: 'the input looks like JSON',
  remedy: 'read it as JSON',
};

/** What a text without any `<` may be. */
const MISTAKES: readonly Mistake[] = [
  JSON_TEXT,
  { pattern: /^&lt;/, reason: 'the input looks like escaped XML', remedy: 'unescape it first' },
  {
    pattern: /^[a-z][a-z\d+.-]+:\/\/[^\n]*\n?$/i,
    reason: 'the input looks like a URL, not a document',
    remedy: 'fetch it, and pass its content',
  },
  {
    pattern: /^(?:[^\n]{0,4096}\.[a-z]\w{0,9}|(?:[.~]*\/|[a-z]:\\)[^\n]{0,4096})\r?\n?$/i,
    reason: 'the input looks like the name of a file, not a document',
    remedy: 'read the file, and pass its content',
  },
];

/** Throws if the text at the position, which is the first of the document, shows that it is no XML. */
export function checkLeadingText(state: ReaderState): void {
  const { source } = state;
  let length = 0;
  while (length < WINDOW && source.peekOrEnd(length) >= 0 && source.peek(length) !== LESS_THAN)
    length++;
  const next = source.peekOrEnd(length);
  refuseOtherFormat(source.bytes.subarray(source.position, source.position + length));
  if (next >= 0 && state.options.recover) return;
  const text = source.text.decode(source.position, source.position + length);
  const mistake = (next < 0 ? MISTAKES : [JSON_TEXT]).find(({ pattern }) => pattern.test(text));
  if (mistake)
    throw state.error('MALFORMED_XML', mistake.reason, source.position, { remedy: mistake.remedy });
  if (next === LESS_THAN) return;
  const reason = next < 0 ? 'the document has no root element' : 'the input starts with no markup';
  throw state.error('MALFORMED_XML', `${reason}, only text`);
}
