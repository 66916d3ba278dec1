// Writes a tree back as text. The classes call this module, so it tells them apart by a visitor
// and does not import them.
import type { Expr, ExprVisitor, LocationPath } from './expr.js';
import { formatNumber, quote } from './literals.js';
import { PRECEDENCE, precedenceOf, UNARY } from './precedence.js';
import {
  CREATION_SYMBOLS,
  isBare,
  qualifiedName,
  type AxisStep,
  type NodeTest,
  type Step,
} from './step.js';

const PATH = PRECEDENCE.length;
const FILTER = PATH + 1;
const PRIMARY = FILTER + 1;

/** An expression's text, and the level of precedence at which it binds. */
type Printed = readonly [text: string, level: number];

const PRINTER: ExprVisitor<Printed> = {
  visitOr: ({ operands }) => printChain(operands, () => 'or'),
  visitAnd: ({ operands }) => printChain(operands, () => 'and'),
  visitUnion: ({ operands }) => printChain(operands, () => '|'),
  visitComparison: ({ operands, operators }) => printChain(operands, (i) => operators[i]),
  visitArithmetic: ({ operands, operators }) => printChain(operands, (i) => operators[i]),
  visitNegation: ({ operand }) => [`-${print(operand, UNARY)}`, UNARY],
  visitLocationPath: printPath,
  visitFilter: ({ operand, predicates }) => [
    print(operand, PRIMARY) + printPredicates(predicates),
    FILTER,
  ],
  visitFunctionCall: (call) => [
    `${qualifiedName(call)}(${call.args.map((arg) => print(arg)).join(', ')})`,
    PRIMARY,
  ],
  visitVariableReference: (variable) => [`$${qualifiedName(variable)}`, PRIMARY],
  visitConstant: ({ value }) => [
    typeof value === 'string' ? quote(value) : printNumber(value),
    PRIMARY,
  ],
};

/** Writes an expression, in parentheses if it binds less tightly than the level `needed`. */
export function print(expr: Expr, needed = 0): string {
  const [text, level] = expr.accept(PRINTER);
  return level < needed ? `(${text})` : text;
}

function printChain(operands: readonly Expr[], operatorAfter: (index: number) => string): Printed {
  const level = precedenceOf(operatorAfter(0));
  let text = print(operands[0], level + 1);
  for (let i = 1; i < operands.length; i++)
    text += ` ${operatorAfter(i - 1)} ${print(operands[i], level + 1)}`;
  return [text, level];
}

function printPath({ start, steps }: LocationPath): Printed {
  if (steps.length === 0) {
    // §3.7: after a lone `/`, an operator such as `*` or `and` would be read as a step.
    if (start === 'root') return ['/', 0];
    return start === 'context' ? ['.', PATH] : start.accept(PRINTER);
  }
  const parts: string[] = [];
  if (start !== 'context') parts.push(start === 'root' ? '' : print(start, FILTER));
  steps.forEach((step, i) => {
    // An empty part between two others spells `//`. Two in a row would not parse.
    const followsPart = i === 0 ? parts.length > 0 : parts.at(-1) !== '';
    const isAbbreviated = followsPart && i < steps.length - 1 && isBare(step, 'descendant-or-self');
    parts.push(isAbbreviated ? '' : printStep(step));
  });
  return [parts.join('/'), PATH];
}

/** Writes one step with its predicates. */
export function printStep(step: Step): string {
  const predicates = printPredicates(step.predicates);
  if (!step.axis) return print(step.call) + predicates;
  if (isBare(step, 'self')) return '.';
  if (isBare(step, 'parent')) return '..';
  return printAxis(step) + printTest(step.test) + predicates;
}

function printAxis({ axis, create }: AxisStep): string {
  for (const [symbol, meaning] of create ? Object.entries(CREATION_SYMBOLS) : [])
    if (meaning[0] === axis && meaning[1] === create) return symbol;
  if (axis === 'child') return '';
  return axis === 'attribute' ? '@' : `${axis}::`;
}

function printTest(test: NodeTest): string {
  if (test.type === 'name') return qualifiedName(test);
  return `${test.type}(${'target' in test ? quote(test.target!) : ''})`;
}

function printPredicates(predicates: readonly Expr[]): string {
  return predicates.map((predicate) => `[${print(predicate)}]`).join('');
}

/** A literal too long for a double reads as Infinity, which has no literal of its own. */
function printNumber(value: number): string {
  return value === Infinity ? '9'.repeat(310) : formatNumber(value);
}

/** Writes the tree with one expression on each line, indented by depth. */
export function dump(expr: Expr, indent = ''): string {
  const below = expr.getChildren().map((child) => `\n${dump(child, `${indent}  `)}`);
  return `${indent}${expr.kind}: ${print(expr)}${below.join('')}`;
}
