import type { Parser } from 'htmlparser2';
import {
  asLatin1,
  findEncoding,
  requireEncoding,
  type Source,
} from '@anyxpath/reader/encoding/detect';
import { decodeText } from '@anyxpath/reader/encoding/text';
import { findInvalid } from '@anyxpath/reader/encoding/utf8';
import { loadHtmlparser2 } from './libraries/htmlparser2.js';
import { declaredLabel } from '@anyxpath/reader/decoder';
import { normalizeLineEnds } from '@anyxpath/reader/unescape';

/** How an HTML page is read. */
export interface HtmlOptions {
  /** The encoding of bytes, whatever they declare. A byte-order mark still decides. */
  encoding?: string;
  /** @internal Whether parse5 notes where each node stands in the text. */
  sourceCodeLocationInfo?: boolean;
}

/** A declaration is looked for this far into a page. */
const HEAD_LENGTH = 65_536;

const CHARSET_IN_CONTENT = /charset[ \t\r\n\f]*=[ \t\r\n\f]*["']?([^ \t\r\n\f"';]+)/i;

function labelOfMeta(attributes: Record<string, string | undefined>): string | undefined {
  const { charset, content = '', 'http-equiv': header } = attributes;
  const isContentType = header?.toLowerCase() === 'content-type';
  return charset ?? (isContentType ? CHARSET_IN_CONTENT.exec(content)?.[1] : undefined);
}

/** HTML §13.2.3.2: the first `meta` that names a known encoding. A parser tells one from a script's text. */
function declaredEncoding(bytes: Uint8Array): string | undefined {
  const head = asLatin1(bytes.subarray(0, HEAD_LENGTH));
  let encoding: string | undefined;
  if (/charset/i.test(head)) {
    const parser: Parser = new (loadHtmlparser2().Parser)({
      onopentag(name, attributes) {
        const label = name === 'meta' ? labelOfMeta(attributes) : undefined;
        if (label) encoding ??= findEncoding(label);
        if (encoding) parser.pause();
      },
    });
    parser.write(head);
  }
  encoding ??= findEncoding(declaredLabel(bytes) ?? '');
  // A declaration that can be read one byte at a time is not in UTF-16, whatever it says.
  if (encoding?.startsWith('utf-16')) return 'utf-8';
  return encoding === 'x-user-defined' ? 'windows-1252' : encoding;
}

/** A page that states no encoding is UTF-8 if it can be, since few other texts are valid as that. */
function pickEncoding(bytes: Uint8Array): string {
  return declaredEncoding(bytes) ?? (findInvalid(bytes) < 0 ? 'utf-8' : 'windows-1252');
}

/** Gives the text of an HTML page, from bytes by its byte-order mark or `meta charset`. */
export function readHtml(source: Source, options?: HtmlOptions): string {
  const stated = options?.encoding === undefined ? undefined : requireEncoding(options.encoding);
  return normalizeLineEnds(decodeText(source, (bytes) => stated ?? pickEncoding(bytes), false));
}

const LEADING_SPACE_OR_COMMENT = /[ \t\r\n\f\ufeff]+|<!--[^]*?-->/y;

/** A text without the white space and the comments that it starts with. */
export function skipLeadingComments(text: string): string {
  let start = 0;
  LEADING_SPACE_OR_COMMENT.lastIndex = 0;
  while (LEADING_SPACE_OR_COMMENT.test(text)) start = LEADING_SPACE_OR_COMMENT.lastIndex;
  return text.slice(start);
}

/** Whether HTML starts with an element that a page may have only inside a table. */
export function startsInsideTable(html: string): boolean {
  return /^<(?:t[rdh]|thead|tbody|tfoot|caption|colgroup|col)[ \t\r\n\f/>]/i.test(
    skipLeadingComments(html),
  );
}
