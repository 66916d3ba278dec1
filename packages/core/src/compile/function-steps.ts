import type { FunctionStep } from '../expr/step.js';
import { requireNodeSet } from '../functions/define.js';
import type { Value } from '../values/conversions.js';
import type { Compiler } from './compiler.js';
import type { Scope } from './memo.js';
import { compilePredicates, withPositions, type Stage } from './predicates.js';
import type { Evaluator, Run } from './run.js';

/** Calls a step's function for each node of a list. Only node-sets may go through predicates. */
export function compileCalls<N>(
  compiler: Compiler<N>,
  { call, predicates }: FunctionStep,
  scope: Scope,
): (nodes: N[], run: Run<N>) => Value<N>[] {
  const evaluate = compiler.timed(
    compiler[predicates.length ? 'nodes' : 'value'](call, scope) as Evaluator<N, Value<N>>,
  );
  const filter = compilePredicates(compiler, predicates, 'revisited');
  return (nodes, run) => {
    const values: Value<N>[] = [];
    withPositions(nodes, run, (node) => values.push(filter(evaluate(node, run) as N[], run)));
    return values;
  };
}

/** A function call as a step within a path, where it must give nodes. */
export function compileFunctionStep<N>(
  compiler: Compiler<N>,
  step: FunctionStep,
  scope: Scope,
): Stage<N> {
  const calls = compileCalls(compiler, step, scope);
  const what = `the step ${step.call.getText()}, which does not end the whole expression,`;
  return (nodes, run) =>
    run.sort(calls(nodes, run).flatMap((value) => requireNodeSet(value, what)));
}
