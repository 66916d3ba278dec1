import { XPathError } from '@anyxpath/core';
import { decode, type Source } from './decode.js';
import { errorAt } from './errors.js';

/** Parses JSON text or bytes. An integer too long for a double becomes a string, and keeps its digits. */
export function readJson(source: Source): unknown {
  const text = decode(source, () => 'utf-8', true);
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    const { message } = error as Error;
    const reason = `malformed JSON: ${message.replace(/ in JSON at .*|, (\.\.\.)?".*/s, '')}`;
    const offset = /end of JSON/.test(message)
      ? text.length
      : Number(/position (\d+)/.exec(message)?.[1]);
    throw Number.isNaN(offset)
      ? new XPathError('MALFORMED_JSON', `malformed JSON: ${message.replace(/\s+/g, ' ')}`)
      : errorAt('MALFORMED_JSON', reason, text, offset);
  }
  if (!/\d{16}/.test(text)) return value;
  const quoteLong = (token: string): string =>
    /^-?\d+$/.test(token) && !Number.isSafeInteger(Number(token)) ? `"${token}"` : token;
  return JSON.parse(text.replace(/"[^"\\]*(?:\\.[^"\\]*)*"|[-\d][-+.\deE]*/g, quoteLong));
}
