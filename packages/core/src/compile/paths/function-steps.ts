import { requireNodeSet } from '../../functions/define.js';
import type { Value } from '../../model/values/conversions.js';
import { flatten } from '../../model/values/strings.js';
import type { Run } from '../../runtime/run.js';
import type { FunctionStep } from '../../syntax/step.js';
import type { Compiler, Frequency } from '../compiler.js';
import { TextCounter } from '../text-lists.js';
import { compilePredicates, withPositions, type Stage } from './predicates.js';

/** Calls a step's function for each node of a list. Only node-sets may go through predicates. */
export function compileCalls<N>(
  compiler: Compiler<N>,
  { call, predicates }: FunctionStep,
  frequency: Frequency,
  isLast = false,
): (nodes: N[], run: Run<N>) => Value<N>[] {
  const evaluate = compiler[predicates.length ? 'nodes' : 'value'](call, frequency);
  const filter = compilePredicates(compiler, predicates, 'revisited');
  const keepsRepeats = isLast && compiler.analysis.typeOf(call) !== 'nodes';
  return (nodes, run) => {
    const values: Value<N>[] = [];
    const counter = new TextCounter(nodes, run);
    // Each node is kept once, however many calls give it, or the lists could be quadratic.
    const seen = new Set<N>();
    withPositions(nodes, run, (node) => {
      let value = filter(evaluate(node, run) as N[], run) as Value<N>;
      if (typeof value === 'string') flatten(counter.add(value));
      else if (Array.isArray(value) && !keepsRepeats) {
        value = value.filter((found) => !seen.has(found));
        for (const found of value) seen.add(found);
      }
      values.push(value);
    });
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
