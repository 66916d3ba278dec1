import type { NodeSizes } from '@anyxpath/navigator-parts/memory/tree-budget';

/** The heap that linkedom's nodes take. */
export const SIZES: NodeSizes = { element: 430, attribute: 310, leaf: 290 };

/** The heap for the set of words that its parser makes of a `class`. */
export function classListSize(value: string): number {
  return 160 + 10 * value.length;
}
