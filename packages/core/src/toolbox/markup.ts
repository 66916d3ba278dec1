import type { CompleteNavigator } from '../model/complete-navigator.js';

/** How nodes are spelt. Its methods are called in the order of the output, so it may keep state. */
export interface Notation<N> {
  startTag(element: N, isEmpty: boolean): string;
  endTag(element: N, isEmpty: boolean): string;
  /** A node that is neither an element nor a document. */
  leaf(node: N): string;
}

/** A piece of output ends once it is this long. */
const PIECE_LENGTH = 1 << 16;

/** Writes a node of any depth in pieces, since its markup may be too long for one string. */
export function* writeMarkup<N>(
  top: N,
  navigator: CompleteNavigator<N>,
  notation: Notation<N>,
): Generator<string, void> {
  const open: N[] = [];
  let markup = '';
  for (let at = top; ;) {
    let next = navigator.getFirstChild(at);
    if (navigator.isElement(at)) {
      markup += notation.startTag(at, next === null);
      if (next === null) markup += notation.endTag(at, true);
    } else if (!navigator.isDocument(at)) markup += notation.leaf(at);
    if (next !== null) open.push(at);

    while (next === null && open.length > 0) {
      next = navigator.getNextSibling(at);
      if (next !== null) break;
      at = open.pop()!;
      if (navigator.isElement(at)) markup += notation.endTag(at, false);
    }
    if (next === null || markup.length >= PIECE_LENGTH) {
      yield markup;
      markup = '';
    }
    if (next === null) return;
    at = next;
  }
}
