// A result that is made value by value, as a template's is, can be quadratic in the document though
// each list in it is not. So all of it is weighed, in characters, against the size of the document.
import { tick } from '../model/clock.js';
import { nextInOrder } from '../model/cursors.js';
import { checkStringLength, MAX_STRING_LENGTH } from '../model/values/string-limit.js';
import { flatten } from '../model/values/strings.js';
import { HeapWatch } from './heap-watch.js';
import type { Run } from './run.js';

const SCALAR_WEIGHT = 16;
const OBJECT_WEIGHT = 64;

/** Beyond the limit on strings, a result may hold the document's text this many times over. */
const MAX_REPEATS = 4;

/** Each node is allowed this, and an object for each part of the template, which only a join can exceed. */
const ALLOWANCE_PER_NODE = 128;

function allowanceFor<N>(run: Run<N>): number {
  const { navigator } = run;
  const loaded = run.index ? [] : (run.shared.documents?.values() ?? []);
  const variables = run.variables.filter((value) => Array.isArray(value));
  const nodes = [run.start, ...variables, ...loaded].flat() as N[];
  let allowance = MAX_STRING_LENGTH;
  const roots =
    run.resultScope === undefined ? nodes.map((node) => run.rootOf(node)) : [run.resultScope];
  for (const root of new Set(roots)) {
    for (let at: N | null = root; at !== null; at = nextInOrder(navigator, at, root)) {
      tick();
      allowance += ALLOWANCE_PER_NODE + OBJECT_WEIGHT * run.resultWidth;
      if (navigator.isDocument(at)) continue;
      for (const leaf of navigator.isElement(at) ? navigator.getAttributes(at) : [at])
        allowance += MAX_REPEATS * navigator.getText(leaf).length;
    }
  }
  return allowance;
}

/** The watch over an evaluation's result. It is made here, so that a bundle without templates leaves it out. */
export function heapWatchOf<N>(run: Run<N>): HeapWatch {
  return (run.heapWatch ??= new HeapWatch());
}

function weightOf(value: unknown): number {
  if (typeof value === 'string') return SCALAR_WEIGHT + flatten(value).length;
  return typeof value === 'object' && value ? OBJECT_WEIGHT : SCALAR_WEIGHT;
}

/**
 * Counts a value that becomes part of an evaluation's result, and gives it back. A list or a record
 * counts without its content. Throws `TOO_LARGE` once the result is out of proportion to the document,
 * or is about to fill the heap.
 */
export function keepInResult<N, T>(value: T, run: Run<N>): T {
  const weight = weightOf(value);
  run.resultWeight += weight;
  heapWatchOf(run).add(weight);
  tick();
  if (run.resultWeight > MAX_STRING_LENGTH)
    checkStringLength(run.resultWeight, (run.resultAllowance ??= allowanceFor(run)));
  return value;
}
