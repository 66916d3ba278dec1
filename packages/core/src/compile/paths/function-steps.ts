import { requireNodeSet } from '../../functions/define.js';
import type { Value } from '../../model/values/conversions.js';
import type { Evaluator, Run } from '../../runtime/run.js';
import type { FunctionStep } from '../../syntax/step.js';
import type { Compiler, Frequency } from '../compiler.js';
import { compilePredicates, withPositions, type Stage } from './predicates.js';

/** Calls a step's function for each node of a list. Only node-sets may go through predicates. */
export function compileCalls<N>(
  compiler: Compiler<N>,
  { call, predicates }: FunctionStep,
  frequency: Frequency,
): (nodes: N[], run: Run<N>) => Value<N>[] {
  const evaluate = compiler.timed(
    compiler[predicates.length ? 'nodes' : 'value'](call, frequency) as Evaluator<N, Value<N>>,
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
  frequency: Frequency,
): Stage<N> {
  const calls = compileCalls(compiler, step, frequency);
  const what = `the step ${step.call.getText()}, which does not end the whole expression,`;
  return (nodes, run) =>
    run.sort(calls(nodes, run).flatMap((value) => requireNodeSet(value, what)));
}
