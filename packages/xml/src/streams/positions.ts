// In `/log/entry[5000]`, the earlier entries are gone when the one wanted is read. So for each open
// element and each such predicate the stream counts the children let go, and adds that to `position()`.
// No expression can spell these names.
import {
  AndExpr,
  ArithmeticExpr,
  ComparisonExpr,
  Constant,
  FilterExpr,
  FunctionCall,
  LocationPath,
  toBooleanValue,
  type AxisStep,
  type Expr,
} from '@anyxpath/core';
import { define, rangeOf, relativePath, RowsProgram, type Analysis } from '@anyxpath/core/internal';
import { XmlNode } from '../xml-node.js';
import type { Batch } from './batch.js';
import { OutOfReach } from './reach.js';

const LET_GO = 'siblings let go';
const KEEPS = 'predicate keeps';

const POSITION = new FunctionCall('', 'position', []);

/** XPath 1.0 §2.4, for a predicate whose type shows only when it is evaluated. */
const keeps = define(['value', 'number'], 'boolean', (value, position) =>
  typeof value === 'number' ? value === position : toBooleanValue(value),
);

function mayBeNumber(predicate: Expr, analysis: Analysis): boolean {
  return ['number', 'any'].includes(analysis.typeOf(predicate));
}

/** A predicate as a test that takes the value of `position` for the context position. */
function atPosition(predicate: Expr, position: Expr, analysis: Analysis): Expr {
  const range = rangeOf(predicate, analysis);
  if (range?.isExact) {
    const tests = range.bounds.map(
      ([operator, limit]) => new ComparisonExpr([position, limit], [operator]),
    );
    return tests.length > 1 ? new AndExpr(tests) : tests[0];
  }
  const moved = replaceInOwnContext(predicate, (expr) =>
    analysis.isCall(expr, 'position') ? position : undefined,
  );
  return mayBeNumber(predicate, analysis) ? new FunctionCall('', KEEPS, [moved, position]) : moved;
}

/** The positions of one stream. */
export class Positions {
  readonly #analysis: Analysis;
  /** For each predicate that needs a position: the path from a parent to the children that it counts. */
  readonly #counted: RowsProgram[] = [];
  /** By the row of an open element, the count for each of those. */
  #counts = new Map<number, number[]>();

  /** The functions that rewritten steps call. */
  readonly functions = {
    [KEEPS]: keeps,
    [LET_GO]: define(['#navigator', '#node', 'number'], 'number', (navigator, node, index) => {
      const parent = navigator.getParentNode(node) as XmlNode | number;
      return (
        this.#counts.get(typeof parent === 'number' ? parent : XmlNode.rowOf(parent))?.[index] ?? 0
      );
    }),
  };

  constructor(analysis: Analysis) {
    this.#analysis = analysis;
  }

  /** Makes the positions of a step, at or above the record, count what was let go. */
  rewrite(step: AxisStep): AxisStep {
    const analysis = this.#analysis;
    if (step.axis !== 'child' && !step.axis.startsWith('descendant')) return step;
    const predicates: Expr[] = [];
    for (const predicate of step.predicates) {
      if (callsInOwnContext(predicate, 'last', analysis))
        throw new OutOfReach('last() is not known until all siblings are read');
      const needsPosition =
        mayBeNumber(predicate, analysis) || callsInOwnContext(predicate, 'position', analysis);
      if (needsPosition && step.axis !== 'child')
        throw new OutOfReach(`a position on the ${step.axis} axis counts nodes of earlier records`);
      if (!needsPosition) {
        predicates.push(predicate);
        continue;
      }
      const counted = new RowsProgram(relativePath({ ...step, predicates: [...predicates] }));
      const index = this.#counted.push(counted) - 1;
      const position = new ArithmeticExpr(
        [POSITION, new FunctionCall('', LET_GO, [new Constant(index)])],
        ['+'],
      );
      predicates.push(atPosition(predicate, position, analysis));
    }
    return { ...step, predicates };
  }

  /** Counts the children that are let go. `open` has the document and the open elements, which move to `newRows`. */
  advance(batch: Batch, open: readonly number[], newRows: readonly number[]): void {
    if (this.#counted.length === 0) return;
    const countsAt = (parent: number, depth: number): number[] =>
      this.#counted.map((path, index) => {
        const children = batch.select(path, parent);
        const stillOpen = children.length > 0 && children.at(-1) === open[depth + 1] ? 1 : 0;
        return (this.#counts.get(parent)?.[index] ?? 0) + children.length - stillOpen;
      });
    this.#counts = new Map(open.map((parent, depth) => [newRows[depth], countsAt(parent, depth)]));
  }
}

/** Replaces parts of an expression, but not those in predicates or steps, which have a context of their own. */
function replaceInOwnContext(expr: Expr, replace: (expr: Expr) => Expr | undefined): Expr {
  const inner = (part: Expr): Expr => replaceInOwnContext(part, replace);
  if (expr instanceof FilterExpr) return new FilterExpr(inner(expr.operand), expr.predicates);
  if (expr instanceof LocationPath)
    return typeof expr.start === 'string' ? expr : new LocationPath(inner(expr.start), expr.steps);
  return replace(expr) ?? expr.map(inner);
}

/** Whether an expression asks for `position()` or `last()` of its own context. */
export function callsInOwnContext(
  expr: Expr,
  name: 'position' | 'last',
  analysis: Analysis,
): boolean {
  let isCalled = false;
  replaceInOwnContext(expr, (part) => void (isCalled ||= analysis.isCall(part, name)));
  return isCalled;
}
