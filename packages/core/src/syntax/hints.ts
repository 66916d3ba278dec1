/** What the author probably meant, and the option that allows it, if one does. */
export type Hint = readonly [text: string, option?: 'extendedSyntax' | 'allowCreate'];

/**
 * Habits from XPath 2, CSS and JavaScript. Each pattern is tried on the text around the fault,
 * in which `§` marks the token that was rejected.
 */
const HINTS: readonly (readonly [RegExp, ...Hint])[] = [
  [/§[^\S \t\r\n]/, 'That is a no-break space or the like; type an ordinary one.'],
  [/[\d.]§e[-+]?\d/i, 'XPath 1.0 has no exponents; write the number out.'],
  [/§\*:/, "*:name is an extension, short for *[local-name() = 'name']", 'extendedSyntax'],
  [
    /\/\s*§[\w:-]+\s*\(/,
    'XPath 1.0 writes f(path), and a function as a step is an extension',
    'extendedSyntax',
  ],
  [/§(\?|create-or-select)/, 'A step that builds the tree is an extension', 'allowCreate'],
  [
    /\b(for|let|some|every)\s+§\$|§then\b/,
    'for, let, some, every and if are XPath 2; use a predicate, or the extra function if(test, a, b).',
  ],
  [/§(eq|ne|lt|le|gt|ge)\b/, 'That operator is XPath 2; use =, !=, <, <=, > or >=.'],
  [/§(to|except|intersect|union|idiv|instance|cast|is)\b/, 'That operator is XPath 2.'],
  [/§,|\/§\(/, 'Sequences and bracketed steps are XPath 2, commas CSS; join whole paths with |.'],
  [/=§=/, 'Equality is a single =.'],
  [/§&&|\|§\|/, 'Write "and" and "or", or concat() for the || of XPath 3.'],
  [/§!/, 'Write not(…).'],
  [/§#/, "#x is CSS; write //*[@id = 'x']."],
  [/^\.§(?:[a-z][\w-]*[.[]|\[)/i, 'That is jq; write .a.b as /a/b, and .a[0] as /a[1].'],
  [
    /^\.§[a-z]/i,
    "For jq's key .x write /x; for the CSS class, //*[contains(concat(' ', @class, ' '), ' x ')].",
  ],
  [/(^|[\s/])\.§[a-z]/i, ".x is CSS; write //*[contains(concat(' ', @class, ' '), ' x ')]."],
  [/§[~^$]=|[*|]§=/, 'That is CSS; use contains(), starts-with() or ends-with() on @name.'],
  [/§:|:[\w-]+§\(/, 'Pseudo-classes are CSS; use a predicate, such as [1] or [last()].'],
  [/[\w\]]\s+§[a-z]/i, 'A space is the CSS way to descendants; write a//b.'],
  [/§[‘’“”]/, 'Use straight quotes.'],
];

/** Says what the author probably meant at a syntax error, where a known habit shows. */
export function hintAt(source: string, position: number): Hint | undefined {
  const around = `${source.slice(Math.max(0, position - 20), position)}§${source.slice(position, position + 40)}`;
  const row = HINTS.find(([pattern]) => pattern.test(around));
  return row && [row[1], row[2]];
}
