/** The binary operators of XPath 1.0 §3, loosest first. Unary minus sits just above `|`. */
export const PRECEDENCE: readonly (readonly string[])[] = [
  ['or'],
  ['and'],
  ['=', '!='],
  ['<', '<=', '>', '>='],
  ['+', '-'],
  ['*', 'div', 'mod'],
  [],
  ['|'],
];

/** The level of unary minus. */
export const UNARY = 6;

const LEVELS = new Map(
  PRECEDENCE.flatMap((operators, level) => operators.map((operator) => [operator, level])),
);

/** The level of an operator, or -1 for any other text. */
export function precedenceOf(operator: string): number {
  return LEVELS.get(operator) ?? -1;
}
