import { formatNumber } from '../values/numbers.js';
import { quote } from '../values/strings.js';
import type { AnyExpr, Expr } from './expr.js';
import { PRECEDENCE, precedenceOf, UNARY } from './precedence.js';
import { CREATION_SYMBOLS, isBare, qualifiedName, type Step } from './step.js';

const PATH = PRECEDENCE.length;
const FILTER = PATH + 1;
const PRIMARY = FILTER + 1;

/** Writes an expression, in parentheses if it binds less tightly than the level `needed`. */
export function print(node: Expr, needed = 0): string {
  const expr = node as AnyExpr;
  const at = (level: number, text: string): string => (level < needed ? `(${text})` : text);
  switch (expr.kind) {
    case 'Constant':
      return typeof expr.value === 'string' ? quote(expr.value) : printNumber(expr.value);
    case 'VariableReference':
      return `$${qualifiedName(expr)}`;
    case 'FunctionCall':
      return `${qualifiedName(expr)}(${expr.args.map((arg) => print(arg)).join(', ')})`;
    case 'Filter':
      return at(FILTER, print(expr.operand, PRIMARY) + printPredicates(expr.predicates));
    case 'Negation':
      return at(UNARY, `-${print(expr.operand, UNARY)}`);
    case 'LocationPath': {
      const { start, steps } = expr;
      // §3.7: after a lone `/`, an operator such as `*` or `and` would be read as a step.
      if (steps.length === 0) return start === 'root' ? at(0, '/') : print(start as Expr, needed);
      const parts = start === 'context' ? [] : [start === 'root' ? '' : print(start, FILTER)];
      steps.forEach((step, i) => {
        const isBetween = (i > 0 ? parts.at(-1) : parts.length) && i < steps.length - 1;
        parts.push(isBetween && isBare(step, 'descendant-or-self') ? '' : printStep(step));
      });
      return at(PATH, parts.join('/'));
    }
    default: {
      const operator = (i: number): string =>
        'operators' in expr
          ? expr.operators[i]
          : expr.kind === 'Union'
            ? '|'
            : expr.kind.toLowerCase();
      const level = precedenceOf(operator(0));
      const terms = expr.operands.map(
        (operand, i) => (i ? `${operator(i - 1)} ` : '') + print(operand, level + 1),
      );
      return at(level, terms.join(' '));
    }
  }
}

/** Writes one step with its predicates. */
export function printStep(step: Step): string {
  const predicates = printPredicates(step.predicates);
  if (!step.axis) return print(step.call) + predicates;
  if (isBare(step, 'self')) return '.';
  if (isBare(step, 'parent')) return '..';
  const { axis, test, create } = step;
  const lead = create
    ? Object.entries(CREATION_SYMBOLS).find(([, [on, how]]) => on === axis && how === create)![0]
    : axis === 'child'
      ? ''
      : axis === 'attribute'
        ? '@'
        : `${axis}::`;
  const name =
    test.type === 'name'
      ? qualifiedName(test)
      : `${test.type}(${'target' in test ? quote(test.target!) : ''})`;
  return lead + name + predicates;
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
