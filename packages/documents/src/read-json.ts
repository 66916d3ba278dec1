// `JSON.parse` does the parsing, at any depth. What it would refuse or lose (comments, trailing commas,
// the digits of long integers, the order of keys that are numbers) is rewritten first, token by token.
import { setOwn } from '@anyxpath/core/internal';
import { requireEncoding, type Source } from '@anyxpath/reader/encoding/detect';
import { decodeText, errorAt } from '@anyxpath/reader/encoding/text';
import { loadJsoncParser } from './libraries/jsonc-parser.js';

/** How JSON is read. */
export interface JsonOptions {
  /** The encoding of bytes. A byte-order mark still decides. */
  readonly encoding?: string;
  /** Whether it is JSON Lines. Several lines that each hold a value are known as that without it. */
  readonly isLines?: boolean;
}

/** An object puts keys that are numbers first. This goes before them, and before keys that start with it. */
const KEY_MARK = '\uffff';

/** Tokens are joined this many at a time, since one list of them all would take far more room than the text. */
const TOKENS_PER_LINE = 4096;

const MAY_LOSE_DATA = /(?<![\d.])\d{16}|"(?:\d|\\u003\d)+"\s*:/;

/** What stands for a token, given the tokens around it. */
function standardToken(previous: string, token: string, next: string): string {
  if (token === ',') {
    const isTrailing = (next === ']' || next === '}') && !'[{,'.includes(previous);
    return isTrailing ? '' : token;
  }
  if (next === ':')
    return /^"(?:[\d\uffff]|\\u)/.test(token) ? `"${KEY_MARK}${token.slice(1)}` : token;
  const isLongInteger =
    token.length > 15 && /^-?[1-9]\d*$/.test(token) && !Number.isSafeInteger(Number(token));
  return isLongInteger ? `"${token}"` : token;
}

function toStandardJson(text: string): string {
  const scanner = loadJsoncParser().createScanner(text, false);
  const lines: string[] = [];
  let tokens: string[] = [];
  let previous = '';
  let token = '';
  const shift = (next: string): void => {
    tokens.push(standardToken(previous, token, next));
    previous = token;
    token = next;
    if (tokens.length < TOKENS_PER_LINE && next !== '') return;
    lines.push(tokens.join(' '));
    tokens = [];
  };
  while (scanner.getPosition() < text.length) {
    scanner.scan();
    const next = text.slice(scanner.getTokenOffset(), scanner.getPosition());
    const isComment = (next.startsWith('//') || next.startsWith('/*')) && !scanner.getTokenError();
    if (!isComment && !' \t\r\n'.includes(next[0])) shift(next);
  }
  shift('');
  return lines.join('\n');
}

/** Turns each object that has a marked key into a `Map`, which keeps any order. */
function restoreKeys(root: unknown): unknown {
  const top = [root];
  const pending: object[] = [top];
  const restore = (value: unknown): unknown => {
    if (typeof value !== 'object' || value === null) return value;
    const isMarked = (key: string): boolean => key.startsWith(KEY_MARK);
    const needsMap = !Array.isArray(value) && Object.keys(value).some(isMarked);
    const restored = needsMap
      ? new Map(
          Object.entries(value).map(([key, item]) => [isMarked(key) ? key.slice(1) : key, item]),
        )
      : value;
    pending.push(restored);
    return restored;
  };
  for (let holder; (holder = pending.pop());) {
    if (holder instanceof Map) for (const [key, item] of holder) holder.set(key, restore(item));
    else
      for (const [key, item] of Object.entries(holder))
        setOwn(holder as Record<string, unknown>, key, restore(item));
  }
  return top[0];
}

/** The value of a text, or `undefined` if it is malformed. */
function tryParse(text: string): unknown {
  const attempt = (json: string): unknown => {
    try {
      return JSON.parse(json);
    } catch {
      return undefined;
    }
  };
  const value = MAY_LOSE_DATA.test(text) ? undefined : attempt(text);
  return value === undefined ? restoreKeys(attempt(toStandardJson(text))) : value;
}

/** Throws the error for the malformed JSON in a range of a text. */
function fail(text: string, start: number, stop: number): never {
  const { visit, printParseErrorCode } = loadJsoncParser();
  const json = text.slice(start, stop);
  const failAt = (reason: string, offset: number): never => {
    throw errorAt('MALFORMED_JSON', `malformed JSON: ${reason}`, text, start + offset);
  };
  const inWords = (name: string): string => name.replace(/\B[A-Z]/g, ' $&').toLowerCase();
  let reached = 0;
  const note = (offset: number): void => void (reached = offset);
  try {
    visit(
      json,
      {
        onObjectBegin: note,
        onArrayBegin: note,
        onError: (code, offset) => failAt(inWords(printParseErrorCode(code)), offset),
      },
      { allowTrailingComma: true },
    );
  } catch (error) {
    // The library that finds the place is recursive.
    if (!(error instanceof RangeError)) throw error;
  }
  return failAt('the fault is here or after', reached);
}

function parseRange(text: string, start: number, stop: number): unknown {
  const value = tryParse(text.slice(start, stop));
  return value === undefined ? fail(text, start, stop) : value;
}

/** The range of each line that is not blank. */
function* linesOf(text: string): Generator<[start: number, stop: number], undefined> {
  for (const { 0: line, index } of text.matchAll(/\S[^\r\n]*/g)) yield [index, index + line.length];
}

/**
 * Parses JSON, with comments and trailing commas, or JSON Lines as an array. An integer too long for a
 * double becomes a string, and an object with keys that are numbers a `Map`, so that nothing is lost.
 */
export function readJson(
  source: Source,
  { encoding = 'utf-8', isLines }: JsonOptions = {},
): unknown {
  const stated = requireEncoding(encoding);
  const text = decodeText(source, () => stated, true);
  if (!isLines) {
    const [first, second] = linesOf(text);
    // After a whole value, only a comment can belong to the same document.
    const hasSeveral =
      first && second && text[second[0]] !== '/' && tryParse(text.slice(...first)) !== undefined;
    if (!hasSeveral) return parseRange(text, 0, text.length);
  }
  return Array.from(linesOf(text), (line) => parseRange(text, ...line));
}
