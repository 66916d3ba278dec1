import { format } from 'jsonc-parser';
import { readJson } from '@anyxpath/documents/read-json';
import type { SourceDocument } from './source-document.js';

const OPTIONS = { insertSpaces: true, tabSize: 2, eol: '\n' };

/** Only white space changes, so comments and the digits of numbers stay. */
function indentJson(text: string): string {
  const pieces: string[] = [];
  let done = 0;
  for (const { offset, length, content } of format(text, undefined, OPTIONS)) {
    pieces.push(text.slice(done, offset), content);
    done = offset + length;
  }
  const indented = pieces.join('') + text.slice(done);
  try {
    readJson(indented);
  } catch {
    throw new Error('JSON Lines needs each value on one line, so it cannot be indented.');
  }
  return indented;
}

/** A document's text, indented wherever that cannot change its content. */
export function indent({ parsed, text }: SourceDocument): string {
  if (parsed.format === 'json') return indentJson(text);
  return `${[...parsed.markupOf(parsed.root, { isPretty: true })].join('')}\n`;
}
