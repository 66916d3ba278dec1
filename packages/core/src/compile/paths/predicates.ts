import { tick } from '../../model/clock.js';
import { toBooleanValue, type Value } from '../../model/values/conversions.js';
import { FALLIBLE, NESTED, SIZE } from '../../rewrite/analysis.js';
import type { Evaluator, Run } from '../../runtime/run.js';
import type { Expr } from '../../syntax/expr.js';
import { isComparison } from '../../syntax/forms.js';
import type { Compiler, Frequency } from '../compiler.js';

/** Makes one list of nodes from another, which it leaves unchanged. */
export type Stage<N> = (nodes: N[], run: Run<N>) => N[];

/** Evaluates for each node of a list, with its position in that list. */
export function withPositions<N>(
  nodes: readonly N[],
  run: Run<N>,
  evaluate: (node: N) => void,
): void {
  const { position, size } = run;
  run.size = nodes.length;
  for (let i = 0; i < nodes.length; i++) {
    tick();
    run.position = i + 1;
    evaluate(nodes[i]);
  }
  run.position = position;
  run.size = size;
}

/** Runs stages one after another. */
export function pipeline<N>(stages: readonly Stage<N>[]): Stage<N> {
  if (stages.length === 1) return stages[0];
  return (nodes, run) => {
    for (const stage of stages) {
      nodes = stage(nodes, run);
      tick(nodes.length);
    }
    return nodes;
  };
}

/** XPath 1.0 §2.4: filters a list that is in axis order. */
export function compilePredicates<N>(
  compiler: Compiler<N>,
  predicates: readonly Expr[],
  frequency: Frequency,
): Stage<N> {
  return pipeline(predicates.map((predicate) => compilePredicate(compiler, predicate, frequency)));
}

function compilePredicate<N>(
  compiler: Compiler<N>,
  predicate: Expr,
  frequency: Frequency,
): Stage<N> {
  const { analysis } = compiler;
  const mode = analysis.typeOf(predicate) === 'nodes' ? 'boolean' : 'value';
  const evaluate = compiler[mode](predicate, frequency) as Evaluator<N, Value<N>>;
  if (compiler.optimizes && analysis.isPick(predicate)) {
    return (nodes, run) => {
      if (nodes.length === 0) return nodes;
      const { size } = run;
      run.size = nodes.length;
      const picked = nodes[(evaluate(nodes[0], run) as number) - 1];
      run.size = size;
      if (picked === undefined) return [];
      return nodes.length === 1 ? nodes : [picked];
    };
  }
  return (nodes, run) => {
    const kept: N[] = [];
    withPositions(nodes, run, (node) => {
      const value = evaluate(node, run);
      if (typeof value === 'number' ? value === run.position : toBooleanValue(value))
        kept.push(node);
    });
    return kept;
  };
}

/**
 * How many nodes a predicate such as `[3]` or `[position() < 4]` needs to see; 0 for all of them.
 * Valid because no later node can pass, and the predicate never asks for the size.
 */
export function compileLimit<N>(
  compiler: Compiler<N>,
  predicate: Expr | undefined,
): Evaluator<N, number> {
  const { analysis } = compiler;
  if (!predicate || !compiler.optimizes || analysis.has(predicate, SIZE | NESTED | FALLIBLE))
    return () => 0;
  const isUpperBound =
    isComparison(predicate, '<', '<=') && analysis.isCall(predicate.operands[0], 'position');
  const bound = isUpperBound ? predicate.operands[1] : predicate;
  if (!analysis.isPick(bound)) return () => 0;
  const evaluate = compiler.number(bound, 'many');
  return (context, run) => {
    const limit = evaluate(context, run);
    return limit < 2 ** 30 ? Math.max(1, Math.floor(limit)) | 0 : 0;
  };
}
