import { tick } from '../../model/clock.js';
import { toBooleanValue } from '../../model/values/conversions.js';
import { rangeOf } from '../../rewrite/positions.js';
import type { Run } from '../../runtime/run.js';
import type { Expr } from '../../syntax/expr.js';
import type { Compiler, Frequency } from '../compiler.js';
import { compileSpan } from './spans.js';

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
  const range = compiler.optimizes ? rangeOf(predicate, analysis) : undefined;
  if (range?.isExact) {
    const spanOf = compileSpan(compiler, [range]);
    return (nodes, run) => {
      const [first, last] = spanOf(nodes[0], run, nodes.length);
      return last - first + 1 === nodes.length ? nodes : nodes.slice(first - 1, last);
    };
  }
  const mode = analysis.typeOf(predicate) === 'nodes' ? 'boolean' : 'value';
  const evaluate = compiler[mode](predicate, frequency);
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
