// The functions that the playground has, for completion and for the cheat sheet.

/** A function, as it is explained to the user. */
export interface FunctionEntry {
  /** XPath 1.0 itself; the library without any option; or its `extraFunctions`. */
  readonly origin: 'standard' | 'always' | 'extra';
  /** Its parameters and its result, as in `(nodes): number`. */
  readonly signature: string;
  readonly summary: string;
  /** An expression for the sample of books. */
  readonly example: string;
}

type Row = readonly [nameAndSignature: string, summary: string, example: string];

const ROWS: Readonly<Record<FunctionEntry['origin'], readonly Row[]>> = {
  standard: [
    ['count(nodes): number', 'How many nodes there are', 'count(//book)'],
    ['position(): number', 'The position of the node, from 1', '//book[position() < 3]'],
    ['last(): number', 'The position of the last node', '//book[last()]'],
    ['id(ids): nodes', 'The elements that have these IDs, by a DTD or xml:id', "count(id('b1'))"],
    ['name(nodes?): string', 'The name, with its prefix', 'name(//book/*[2])'],
    ['local-name(nodes?): string', 'The name, without its prefix', "//*[local-name() = 'creator']"],
    ['namespace-uri(nodes?): string', 'The namespace of a name', 'namespace-uri(//book/*[2])'],
    ['string(value?): string', 'The text of the first node, or a value as text', 'string(//title)'],
    ['concat(a, b, …): string', 'The texts, joined', "concat(//price, ' ', //@currency)"],
    [
      'starts-with(text, start): boolean',
      'Whether a text starts with another',
      "//title[starts-with(., 'Les')]",
    ],
    ['contains(text, part): boolean', 'Whether a text holds another', "//title[contains(., '&')]"],
    [
      'substring(text, start, length?): string',
      'A part of a text, counted from 1',
      'substring(//title, 5, 3)',
    ],
    [
      'substring-before(text, mark): string',
      'What comes before the first mark',
      "substring-before(//title, ' ')",
    ],
    [
      'substring-after(text, mark): string',
      'What comes after the first mark',
      "substring-after(//title, ' ')",
    ],
    [
      'string-length(text?): number',
      'How many characters a text has',
      '//title[string-length() > 12]',
    ],
    [
      'normalize-space(text?): string',
      'Trims white space, and makes each run of it one space',
      'normalize-space(//book)',
    ],
    [
      'translate(text, from, to): string',
      'Replaces each character by its partner',
      "translate(//price, '.', ',')",
    ],
    ['boolean(value): boolean', 'False for no nodes, an empty text, 0 and NaN', 'boolean(//book)'],
    ['not(value): boolean', 'The opposite', "//book[not(@lang = 'en')]"],
    ['true(): boolean', 'Always true', 'true()'],
    ['false(): boolean', 'Always false', 'false()'],
    [
      'lang(code): boolean',
      'Whether xml:lang gives the node this language',
      "count(//book[lang('en')])",
    ],
    ['number(value?): number', 'A value as a number, or NaN', 'number(//price)'],
    ['sum(nodes): number', 'The total of the nodes, as numbers', 'sum(//price)'],
    ['floor(number): number', 'Rounds down', 'floor(//price)'],
    ['ceiling(number): number', 'Rounds up', 'ceiling(//price)'],
    ['round(number): number', 'Rounds to the nearest whole number', 'round(//price)'],
  ],
  always: [
    [
      'ends-with(text, end): boolean',
      'Whether a text ends with another',
      "//title[ends-with(., 'ice')]",
    ],
    [
      'lower-case(text, locale?): string',
      'In small letters, as to ignore case',
      "//title[contains(lower-case(.), 'pride')]",
    ],
    ['upper-case(text, locale?): string', 'In capital letters', 'upper-case(//title)'],
    [
      'evaluate(expression): value',
      'The value of an expression that is given as text',
      "evaluate('count(//book)')",
    ],
  ],
  extra: [
    [
      'matches(text, pattern, flags?): boolean',
      'Whether a regular expression matches',
      "//title[matches(., '^der', 'i')]",
    ],
    [
      'replace(text, pattern, by, flags?): string',
      'Replaces each match of a regular expression',
      "replace(//title, '[aeé]', '_')",
    ],
    [
      'string-join(nodes, separator?): string',
      'The texts of all the nodes, joined',
      "string-join(//title, ', ')",
    ],
    ['if(test, then, else): value', 'One of two values', "if(//price > 40, 'dear', 'cheap')"],
    [
      'coalesce(a, …): value',
      'The first value that is not empty, as a default',
      "coalesce(//isbn, 'none')",
    ],
    [
      'compare(a, b): number',
      '-1, 0 or 1, as two texts or dates are ordered',
      "//title[compare(., 'M') < 0]",
    ],
    ['serialize(nodes): string', 'The markup of the nodes', 'serialize(//price)'],
    ['data(nodes?): strings', 'The text of each node', 'data(//title)'],
    ['min(nodes): number', 'The smallest number', 'min(//price)'],
    ['max(nodes): number', 'The largest number', '//book[price = max(//price)]'],
    ['avg(nodes): number', 'The average', 'avg(//price)'],
    ['abs(number): number', 'The number without its sign', 'abs(30 - //price)'],
    ['exists(nodes): boolean', 'Whether there is a node', 'exists(//book)'],
    ['empty(nodes): boolean', 'Whether there is no node', 'empty(//isbn)'],
    ['current(): nodes', 'The context node of the whole expression', 'current()/*'],
    [
      'has-class(name, …): boolean',
      'Whether the class attribute holds the names, as in CSS',
      "//book[not(has-class('sale'))]",
    ],
    [
      're:test(text, pattern, flags?): boolean',
      'Whether a regular expression matches',
      "//title[re:test(., '^der', 'i')]",
    ],
    [
      're:replace(text, pattern, flags, by): string',
      'Replaces a match, or all with the flag g',
      "re:replace(//title, 's', 'g', 'z')",
    ],
    [
      'set:distinct(nodes): nodes',
      'The first node of each text, without duplicates',
      'set:distinct(//@currency)',
    ],
    [
      'set:difference(a, b): nodes',
      'The nodes of a that are not in b',
      'set:difference(//book, //book[1])',
    ],
    [
      'set:intersection(a, b): nodes',
      'The nodes that are in both',
      'set:intersection(//book, //*[price > 30])',
    ],
    [
      'set:has-same-node(a, b): boolean',
      'Whether a node is in both',
      'set:has-same-node(//book, //*[@id])',
    ],
    [
      'set:leading(a, b): nodes',
      'The nodes of a before the first of b',
      'set:leading(//book, //book[3])',
    ],
    [
      'set:trailing(a, b): nodes',
      'The nodes of a after the first of b',
      'set:trailing(//book, //book[1])',
    ],
  ],
};

/** The functions by name. `document()` is left out, since the playground loads nothing. */
export const FUNCTIONS: ReadonlyMap<string, FunctionEntry> = new Map(
  (['standard', 'always', 'extra'] as const).flatMap((origin) =>
    ROWS[origin].map(([head, summary, example]) => {
      const cut = head.indexOf('(');
      return [
        head.slice(0, cut),
        { origin, signature: head.slice(cut), summary, example },
      ] as const;
    }),
  ),
);
