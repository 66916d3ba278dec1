/** A token of XPath 1.0 §3.7. Whether `*` or a name is an operator is for the parser to say. */
export interface Token {
  readonly kind: (typeof KINDS)[number] | 'end';
  readonly text: string;
  readonly position: number;
}

const KINDS = ['number', 'literal', 'variable', 'name', 'symbol'] as const;

// NameStartChar and NameChar of XML 1.0, fifth edition, without the colon.
const NAME_START =
  'A-Z_a-z\\xC0-\\xD6\\xD8-\\xF6\\xF8-\\u02FF\\u0370-\\u037D\\u037F-\\u1FFF\\u200C-\\u200D\\u2070-\\u218F' +
  '\\u2C00-\\u2FEF\\u3001-\\uD7FF\\uF900-\\uFDCF\\uFDF0-\\uFFFD\\u{10000}-\\u{EFFFF}';
const NAME = `[${NAME_START}][\\u0300-\\u036F${NAME_START}.0-9\\xB7\\u203F\\u2040-]*`;

const WHOLE_NAME = new RegExp(`^${NAME}$`, 'u');

// One group for each of KINDS. Any stray character is a symbol, which the parser then rejects.
const TOKEN = new RegExp(
  `[ \\t\\r\\n]*(?:(\\d+\\.?\\d*|\\.\\d+)|("[^"]*"|'[^']*')|(\\$${NAME}(?::${NAME})?)` +
    `|(${NAME}(?::(?:${NAME}|\\*))?|\\*(?::${NAME})?)|(\\.\\.|::|//|[!<>]=|\\?[$^<>@]|[^ \\t\\r\\n]))`,
  'uy',
);

/** Whether a text is an XML name without a colon. */
export function isNCName(text: string): boolean {
  return WHOLE_NAME.test(text);
}

/** For each ASCII code, 1 if it is in a class. */
function asciiClass(pattern: RegExp): Uint8Array {
  return Uint8Array.from({ length: 128 }, (_, code) =>
    Number(pattern.test(String.fromCharCode(code))),
  );
}

const STARTS_NAME = /* @__PURE__ */ asciiClass(/[A-Z_a-z]/);
const CONTINUES_NAME = /* @__PURE__ */ asciiClass(/[\w.-]/);
const STANDS_ALONE = /* @__PURE__ */ asciiClass(/[()[\]@=,|]/);

const SLASH = 0x2f;
const COLON = 0x3a;

/** Most tokens are plain names and single symbols, which a loop reads sooner than the pattern does. */
function readPlainToken(source: string, position: number): Token | undefined {
  const code = source.charCodeAt(position);
  if (code >= 128) return undefined;
  let stop = position + 1;
  const nextCode = (): number => (stop < source.length ? source.charCodeAt(stop) : 0);
  if (STANDS_ALONE[code] === 1 || (code === SLASH && nextCode() !== SLASH))
    return { kind: 'symbol', text: source[position], position };
  if (STARTS_NAME[code] === 0) return undefined;
  while (nextCode() < 128 && CONTINUES_NAME[nextCode()] === 1) stop++;
  if (nextCode() >= 128 || nextCode() === COLON) return undefined;
  return { kind: 'name', text: source.slice(position, stop), position };
}

function readAnyToken(source: string, from: number): Token | undefined {
  TOKEN.lastIndex = from;
  const match = TOKEN.exec(source);
  if (!match) return undefined;
  let group = 1;
  while (match[group] === undefined) group++;
  const text = match[group];
  return { kind: KINDS[group - 1], text, position: TOKEN.lastIndex - text.length };
}

/** Splits an expression into tokens, of which the last marks the end. */
export function tokenize(source: string): Token[] {
  const tokens: Token[] = [];
  for (let at = 0; at < source.length;) {
    const token = readPlainToken(source, at) ?? readAnyToken(source, at);
    if (!token) break;
    tokens.push(token);
    at = token.position + token.text.length;
  }
  tokens.push({ kind: 'end', text: '', position: source.length });
  return tokens;
}
