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
const NAME_PART = `\\u0300-\\u036F${NAME_START}.0-9\\xB7\\u203F\\u2040-`;
const NAME = `[${NAME_START}][${NAME_PART}]*`;

// Matching a whole name would take a step of the stack for each character, and a document's names can have millions.
const STARTS_AS_NAME = new RegExp(`^[${NAME_START}]`, 'u');
const NOT_IN_NAME = new RegExp(`[^${NAME_PART}]`, 'u');

// One group for each of KINDS. Any stray character is a symbol, which the parser then rejects.
const TOKEN = new RegExp(
  `[ \\t\\r\\n]*(?:(\\d+\\.?\\d*|\\.\\d+)|("[^"]*"|'[^']*')|(\\$${NAME}(?::${NAME})?)` +
    `|(${NAME}(?::(?:${NAME}|\\*))?|\\*(?::${NAME})?)|(\\.\\.|::|//|[!<>]=|\\?[$^<>@]|[^ \\t\\r\\n]))`,
  'uy',
);

/** Whether a text is an XML name without a colon. */
export function isNCName(text: string): boolean {
  return STARTS_AS_NAME.test(text) && !NOT_IN_NAME.test(text);
}

/** Splits an expression into tokens, of which the last marks the end. */
export function tokenize(source: string): Token[] {
  const tokens: Token[] = [];
  TOKEN.lastIndex = 0;
  for (let match; (match = TOKEN.exec(source));) {
    let group = 1;
    while (match[group] === undefined) group++;
    const text = match[group];
    tokens.push({ kind: KINDS[group - 1], text, position: TOKEN.lastIndex - text.length });
  }
  tokens.push({ kind: 'end', text: '', position: source.length });
  return tokens;
}
