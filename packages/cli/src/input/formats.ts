import { decodeText } from '@anyxpath/reader/encoding/text';
import { skipLeadingComments } from '@anyxpath/navigator-parts/html/read-html';
import type { Format, Settings } from '../settings.js';
import { HEAD_LENGTH } from './source.js';

const EXTENSIONS: readonly (readonly [RegExp, Format])[] = [
  [/\.(?:xml|xhtml|xht|svg|xsd|xslt?|rss|atom|wsdl|kml|gpx|opml|csproj|xlf|xliff)$/i, 'xml'],
  [/\.html?$/i, 'html'],
  [/\.jsonc?$/i, 'json'],
  [/\.(?:jsonl|ndjson)$/i, 'jsonl'],
];

/** The format that a file's name shows, gzipped or not. */
export function formatOfName(name: string): Format | undefined {
  const unpacked = name.replace(/\.gz$/i, '');
  return EXTENSIONS.find(([pattern]) => pattern.test(unpacked))?.[1];
}

/** The first bytes of an input as text, without leading white space. */
export function startOf(bytes: Uint8Array): string {
  return decodeText(bytes.subarray(0, HEAD_LENGTH), () => 'utf-8', false).trimStart();
}

/** The format that the first bytes show. Under `--recover`, text may stand before XML. */
export function guessFormat(head: Uint8Array, { recover, stream }: Settings): Format {
  const start = startOf(head);
  if (/^(?:[[{]|\/[/*])/.test(start) && !(recover && /<\?xml\s/.test(start))) return 'json';
  if (/^<(?:!doctype\s+html|html|head|body)[\s>]/i.test(skipLeadingComments(start)) && !stream)
    return 'html';
  if (start.startsWith('<') || (head.length > 0 && (recover || stream))) return 'xml';
  throw new Error(
    start
      ? 'this looks like none of XML, HTML and JSON; state it with --format'
      : 'the input is empty',
  );
}
