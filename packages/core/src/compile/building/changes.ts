// The changes of one evaluation, which are all taken back if it fails.
import { XPathTypeError } from '../../errors.js';
import type { CompleteNavigator } from '../../model/complete-navigator.js';
import type { MutableNavigator } from '../../model/navigator.js';
import type { Evaluation } from '../../runtime/run.js';

type Builder<N> = CompleteNavigator<N> & MutableNavigator<N>;

/** Throws unless a navigator can change its tree. */
export function requireMutable<N>(navigator: CompleteNavigator<N>): Builder<N> {
  if ('createElement' in navigator) return navigator as Builder<N>;
  throw new XPathTypeError(
    'READ_ONLY',
    'building by path needs a live tree and a MutableNavigator',
  );
}

/** Refuses a change. */
export function cannot(what: string): never {
  throw new XPathTypeError('CANNOT_CREATE', `cannot ${what}`);
}

/** Notes how to take a change back, and makes the navigator forget the tree as it was. */
export function recordChange<N>(
  navigator: Builder<N>,
  evaluation: Evaluation<unknown>,
  undo: () => void,
): void {
  (evaluation.shared.undo ??= []).push(undo);
  navigator.open([]);
  navigator.close();
  navigator.dropCaches();
}

/** Takes back all changes but the first `kept`. */
export function rollBack(evaluation: Evaluation<unknown>, kept = 0): void {
  for (const undo of evaluation.shared.undo?.splice(kept).reverse() ?? []) undo();
}
