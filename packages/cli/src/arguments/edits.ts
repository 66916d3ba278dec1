// Pairs each expression with its action, which needs the options in the order that they were typed.
import { readFileSync } from 'node:fs';
import { decodeDocument } from '@anyxpath/documents/formats';
import { tryStat } from '../input/file-names.js';
import { explained } from '../output/messages.js';
import { ACTIONS, MARKUP_ACTIONS, type Action, type Edit } from '../settings.js';

/** One occurrence of an option. */
export interface TypedOption {
  /** Its long name, without the dashes. */
  readonly name: string;
  readonly value: string;
}

/** A command line that says two things at once, or too little. */
export class UsageError extends Error {}

const isAction = ({ name }: TypedOption): boolean => ACTIONS.some((action) => action === name);

/** The markup of `@FILE`, without what belongs to the file alone. */
function readMarkup(path: string): string {
  try {
    return decodeDocument(readFileSync(path), 'xml', true)
      .replace(/^\s*<\?xml\s[^>]*\?>\s*/, '')
      .replace(/\r?\n$/, '');
  } catch (error) {
    throw explained(error, `${path}: `);
  }
}

function editOf(expression: string, { name, value }: TypedOption): Edit {
  const action = name as Action;
  const isFile = MARKUP_ACTIONS.some((each) => each === action) && value.startsWith('@');
  return { expression, action, value: isFile ? readMarkup(value.slice(1)) : value };
}

function twoActions(first: TypedOption, second: TypedOption): UsageError {
  return new UsageError(
    `--${second.name} follows --${first.name}, and an expression takes one action; start each edit with -e`,
  );
}

/** The edit of a command line without `-e`, whose first operand is the expression. */
function soleEdit(actions: readonly TypedOption[], operands: readonly string[]): Edit[] {
  const [first, ...others] = actions;
  const [expression, ...files] = operands;
  if (!first || expression === undefined) return [];
  // To say the same thing twice does no harm, unless one of the files was meant as a second expression.
  const isHarmless = ({ name, value }: TypedOption): boolean =>
    name === first.name &&
    value === first.value &&
    files.every((file) => file === '-' || tryStat(file));
  const second = others.find((other) => !isHarmless(other));
  if (second) throw twoActions(first, second);
  return [editOf(expression, first)];
}

/** The edits of a command line, in order. */
export function editsOf(typed: readonly TypedOption[], operands: readonly string[]): Edit[] {
  const parts = typed.filter((option) => option.name === 'expression' || isAction(option));
  if (parts.every(isAction)) return soleEdit(parts, operands);
  if (isAction(parts[0])) throw new UsageError(`--${parts[0].name} must follow an -e`);
  if (parts.length === 1) return [];
  const edits: Edit[] = [];
  for (let i = 0; i < parts.length; i += 2) {
    const [expression, action] = [parts[i], parts.at(i + 1)];
    if (isAction(expression)) throw twoActions(parts[i - 1], expression);
    if (!action || !isAction(action))
      throw new UsageError(`-e ${expression.value} needs an action, such as --set or --delete`);
    edits.push(editOf(expression.value, action));
  }
  return edits;
}
