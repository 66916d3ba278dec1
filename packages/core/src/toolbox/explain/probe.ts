import type { DefaultNavigator } from '../../api/default-navigator.js';
import type { Advice } from '../../errors.js';
import { FunctionCall, LocationPath, type Expr } from '../../syntax/expr.js';

/** Words the advice of a hint as a sentence. `remedy` is that sentence in the library's words. */
export type Wording = (advice: Advice, remedy: string) => string;

/** Tries out expressions in the context that is being explained. */
export interface Probe<N> {
  readonly navigator: DefaultNavigator<N>;
  readonly word: Wording;
  select(expr: Expr): N[];
}

/** The nodes that a path finds, from all of `candidates` or else from the context. */
export function nodesAt<N>(path: LocationPath, candidates: Expr | undefined, probe: Probe<N>): N[] {
  const isRelative = candidates && path.start === 'context';
  return probe.select(isRelative ? new LocationPath(candidates, path.steps) : path);
}

/** Whether an expression calls a function of one of some names. */
export function isCallOf(expr: Expr, ...names: string[]): expr is FunctionCall {
  return expr instanceof FunctionCall && !expr.prefix && names.includes(expr.localName);
}
