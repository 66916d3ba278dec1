import { formatOfName, guessFormat } from '@anyxpath/documents/formats';
import type { Format } from './protocol.js';

/** The entry of the format menu for a document. JSON Lines is read as JSON, and what is unknown as XML. */
export function formatOf(source: string | Uint8Array, fileName = ''): Format {
  const format = formatOfName(fileName) ?? guessFormat(source) ?? 'xml';
  return format === 'jsonl' ? 'json' : format;
}
