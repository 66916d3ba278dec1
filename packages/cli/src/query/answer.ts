import {
  FunctionCall,
  LocationPath,
  type BaseXPath,
  type Context,
  type Expr,
} from '@anyxpath/core';
import { contextOf, xpathOf } from '@anyxpath/documents/bindings';
import { Repairs } from '@anyxpath/documents/repairs';
import { describeRepairs, readInput } from '../input/read.js';
import { Printer } from '../output/printer.js';
import type { Settings } from '../settings.js';
import { bindingsOf } from './bindings.js';
import { explain } from './explain.js';
import { Presenter } from './items.js';
import { isNode, type Job, type Outcome, type Piece } from './job.js';
import { Outline } from './outline.js';

/** Whether an expression's value is sure to be nodes, so that they can be counted without a list. */
function selectsNodes(expr: Expr): boolean {
  return expr instanceof LocationPath
    ? expr.steps.every(({ axis }) => axis)
    : expr.kind === 'Union' || expr.kind === 'Filter';
}

/** What an expression gave. `results` may be left empty where only their number is printed. */
interface Evaluation {
  readonly results: readonly unknown[];
  readonly count: number;
  readonly isScalar: boolean;
  readonly isMatch: boolean;
}

function evaluate(xpath: BaseXPath<unknown>, context: Context, settings: Settings): Evaluation {
  const expr = xpath.getRootExpr();
  const needsOne = settings.first || settings.filesWithMatches || settings.quiet;
  if (settings.count && !needsOne && selectsNodes(expr)) {
    const count = context.evaluate(new FunctionCall('', 'count', [expr])) as number;
    return { results: [], count, isScalar: false, isMatch: count > 0 };
  }
  const value =
    needsOne && selectsNodes(expr)
      ? [xpath.selectSingleNode(context)].filter(isNode)
      : xpath.evaluate(context);
  if (!Array.isArray(value))
    return { results: [value], count: 1, isScalar: true, isMatch: Boolean(value) || value === 0 };
  const results = needsOne ? value.slice(0, 1) : value;
  return { results, count: results.length, isScalar: false, isMatch: results.length > 0 };
}

/** Parses one input and queries it. Gives its output in pieces, and then how it turned out. */
export function* answer(job: Job, bytes: Uint8Array): Generator<Piece, Outcome> {
  const { name, settings } = job;
  const repairs = new Repairs();
  const document = readInput(job, bytes, repairs);
  const undeclared = new Set<string>();
  const context = contextOf(document, bindingsOf(settings, undeclared));
  const support = context.getContextSupport();
  const printer = new Printer(settings, job.isColoured);
  if (settings.outline) {
    const outline = new Outline();
    outline.add(xpathOf('//* | //@*', support).selectNodes(context), document.navigator);
    yield* printer.print(name, outline.items(settings.json === true));
    return { isMatch: true, hints: [], warnings: describeRepairs(repairs) };
  }

  const xpath = xpathOf(settings.expression, support);
  const { results, count, isScalar, isMatch } = evaluate(xpath, context, settings);
  const presenter = new Presenter(job);
  if (settings.explain) {
    const { steps, text } = explain(xpath, context);
    const values = settings.json ? steps : text.split('\n');
    yield* printer.print(
      name,
      values.map((value) => ({ value })),
    );
  } else if (settings.filesWithMatches)
    yield* printer.print(name, isMatch ? [{ value: name }] : []);
  else if (settings.count) yield* printer.print(name, [{ value: count }], true);
  else yield* printer.print(name, presenter.itemsOf(results, document, support), isScalar);

  let hints: readonly string[] = [];
  if (job.wantsHints && !settings.explain && !settings.filesWithMatches)
    hints = isMatch
      ? presenter.hints(context.duplicate().place(results.slice(0, 1), 1, 1))
      : explain(xpath, context).hints;
  const warnings = [...describeRepairs(repairs), ...presenter.warnings()];
  return { isMatch, hints, warnings, undeclaredPrefixes: [...undeclared] };
}
