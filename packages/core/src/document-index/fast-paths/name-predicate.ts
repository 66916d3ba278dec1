// `//*[starts-with(name(), 'h')]` has one answer for all nodes of a name, so it is evaluated once for each name.
import type { Compiler, Frequency } from '../../compile/compiler.js';
import { EFFECTS, NODE, POSITION, ROOT, SIZE, type Analysis } from '../../rewrite/analysis.js';
import type { Sink } from '../../runtime/run.js';
import { FunctionCall, type Expr } from '../../syntax/expr.js';
import { isContextNode } from '../../syntax/forms.js';
import type { BaseIndex } from '../base-index.js';

const NAME_FUNCTIONS = ['name', 'local-name', 'namespace-uri'];

/** Whether an expression asks nothing of the context node but its name. */
function needsOnlyName(expr: Expr, analysis: Analysis): boolean {
  if (!analysis.has(expr, NODE)) return true;
  if (analysis.typeOf(expr) === 'nodes') return false;
  if (expr instanceof FunctionCall) {
    const { localName, args } = expr;
    if (NAME_FUNCTIONS.includes(localName) && analysis.isCall(expr, localName, args.length))
      return args.every(isContextNode);
    // Some functions read the context node without an argument that says so.
    if (args.length === 0 || analysis.names.signatureOf(expr)?.parameters.includes('#node'))
      return false;
  }
  return expr.getChildren().every((child) => needsOnlyName(child, analysis));
}

/** Valid for a test whose type is boolean, and which depends on nothing else that changes within an evaluation. */
export function compileNamePredicate(
  compiler: Compiler<number>,
  index: BaseIndex<unknown>,
  expr: Expr,
  frequency: Frequency,
): Sink<number> | undefined {
  const { analysis } = compiler;
  if (frequency === 'once' || analysis.typeOf(expr) !== 'boolean' || !analysis.has(expr, NODE))
    return undefined;
  if (analysis.has(expr, EFFECTS | POSITION | SIZE | ROOT) || !needsOnlyName(expr, analysis))
    return undefined;
  const test = compiler.value(expr, frequency) as Sink<number>;
  const slot = compiler.newSlot();
  return (row, run) => {
    if (row >= index.size) return test(row, run);
    const answers = (run.tables[slot] ??= []) as (boolean | undefined)[];
    return (answers[index.name[row]] ??= test(row, run));
  };
}
