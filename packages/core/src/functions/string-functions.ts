import { joinStrings } from '../model/values/string-limit.js';
import {
  countCharacters,
  normalizeSpace,
  rewriteInPieces,
  sliceCharacters,
} from '../model/values/strings.js';
import { define, identity } from './define.js';
import { translate } from './translate.js';

function substring(text: string, start: number, length?: number): string {
  const first = Math.round(start);
  const end = length === undefined ? Infinity : first + Math.round(length);
  // Written so that NaN on either side gives the empty string.
  if (!(end > 1 && first < end)) return '';
  return sliceCharacters(text, Math.max(first - 1, 0), end - 1);
}

/** Only the language decides case, and Java's locales (`tr_TR`) are not all valid language tags. */
function languageOf(locale: string): string {
  return /^[a-z]{2,3}(?![a-z])/i.exec(locale)?.[0] ?? 'en';
}

/** XPath 1.0 §4.2, and Jaxen's `ends-with`, `lower-case` and `upper-case`. */
export const stringFunctions = {
  string: define(['string.'], 'string', identity),
  concat: define(['string', 'string', 'string*'], 'string', (...parts) => joinStrings(parts)),
  'starts-with': define(['string', 'string'], 'boolean', (text, part) => text.startsWith(part)),
  'ends-with': define(['string', 'string'], 'boolean', (text, part) => text.endsWith(part)),
  contains: define(['string', 'string'], 'boolean', (text, part) => text.includes(part)),
  'substring-before': define(['string', 'string'], 'string', (text, part) =>
    text.slice(0, Math.max(text.indexOf(part), 0)),
  ),
  'substring-after': define(['string', 'string'], 'string', (text, part) => {
    const at = text.indexOf(part);
    return at < 0 ? '' : text.slice(at + part.length);
  }),
  substring: define(['string', 'number', 'number?'], 'string', substring),
  'string-length': define(['string.'], 'number', (text) => countCharacters(text)),
  'normalize-space': define(['string.'], 'string', normalizeSpace),
  translate: define(['string', 'string', 'string'], 'string', translate),
  'lower-case': define(['string', 'string?'], 'string', (text, locale) =>
    locale ? text.toLocaleLowerCase(languageOf(locale)) : text.toLowerCase(),
  ),
  'upper-case': define(['string', 'string?'], 'string', (text, locale) =>
    // One character can become three.
    rewriteInPieces(text, (piece) =>
      locale ? piece.toLocaleUpperCase(languageOf(locale)) : piece.toUpperCase(),
    ),
  ),
};
