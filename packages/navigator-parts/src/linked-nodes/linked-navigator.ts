import {
  DefaultNavigator,
  type Axis,
  type Cursor,
  type NodeFilter,
  type Scanner,
  type Visit,
} from '@anyxpath/core';

/**
 * A navigator for trees whose nodes link to their siblings, as the DOM's do. It steps over the nodes
 * that XPath does not see, and shows a run of text and CDATA as one node: the first that has text.
 */
export abstract class LinkedNavigator<N> extends DefaultNavigator<N> {
  #elementCursor: Cursor<N> | undefined;

  /** @internal The tree's own first child. */
  protected abstract firstOf(node: N): N | null;
  /** @internal The tree's own last child. */
  protected abstract lastOf(node: N): N | null;
  /** @internal The tree's own next sibling. */
  protected abstract nextOf(node: N): N | null;
  /** @internal The tree's own previous sibling. */
  protected abstract previousOf(node: N): N | null;
  /** @internal The text of this one node, without the rest of its run. */
  protected abstract dataOf(node: N): string;
  /** @internal Whether a child is no part of the data model, as a doctype or an empty text is not. */
  protected abstract isHidden(child: N): boolean;

  /** {@inheritDoc @anyxpath/core#Navigator.getFirstChild} */
  getFirstChild(node: N): N | null {
    let at = this.firstOf(node);
    while (at !== null && this.isHidden(at)) at = this.nextOf(at);
    return at;
  }

  /** {@inheritDoc @anyxpath/core#Navigator.getNextSibling} */
  getNextSibling(node: N): N | null {
    const isText = this.isText(node);
    let at = this.nextOf(node);
    while (at !== null && ((isText && this.isText(at)) || this.isHidden(at))) at = this.nextOf(at);
    return at;
  }

  /** {@inheritDoc @anyxpath/core#Navigator.getLastChild} */
  override getLastChild(node: N): N | null {
    return this.shownAtOrBefore(this.lastOf(node));
  }

  /** {@inheritDoc @anyxpath/core#Navigator.getPreviousSibling} */
  override getPreviousSibling(node: N): N | null {
    return this.shownAtOrBefore(this.previousOf(node));
  }

  /** @internal The nearest child, going backwards from `start`, that stands for a node of the data model. */
  protected shownAtOrBefore(start: N | null): N | null {
    let text = null;
    for (let at = start; at !== null; at = this.previousOf(at)) {
      if (this.isHidden(at)) continue;
      if (!this.isText(at)) return text ?? at;
      text = at;
    }
    return text;
  }

  /** @internal The node that stands for a piece of text: the first of its run. */
  protected runOf(piece: N): N {
    let shown = this.shownAtOrBefore(piece);
    if (shown === null || !this.isText(shown))
      shown = this.isHidden(piece) ? this.#shownAfter(piece) : piece;
    return shown !== null && this.isText(shown) ? shown : piece;
  }

  #shownAfter(hidden: N | null): N | null {
    while (hidden !== null && this.isHidden(hidden)) hidden = this.nextOf(hidden);
    return hidden;
  }

  /** {@inheritDoc @anyxpath/core#Navigator.getText} */
  getText(node: N): string {
    let text = this.dataOf(node);
    if (!this.isText(node)) return text;
    for (let at = this.nextOf(node); at !== null; at = this.nextOf(at)) {
      if (!this.isText(at) && !this.isHidden(at)) break;
      if (!this.isHidden(at)) text += this.dataOf(at);
    }
    return text;
  }

  /** {@inheritDoc @anyxpath/core#Navigator.getStringValue} */
  override getStringValue(node: N): string {
    if (!this.isElement(node)) return super.getStringValue(node);
    // Below an element no text is hidden, so the pieces can be joined without minding their runs.
    let text = '';
    for (let at = this.firstOf(node); at !== null; at = this.#following(at, node)) {
      if (this.isText(at)) text += this.dataOf(at);
    }
    return text;
  }

  /** The next of the tree's own nodes in document order, below `top`. */
  #following(node: N, top: N): N | null {
    let next = this.isElement(node) ? this.firstOf(node) : null;
    while (next === null && node !== top) {
      next = this.nextOf(node);
      if (next === null) node = this.getParentNode(node) ?? top;
    }
    return next;
  }

  /** A search for elements has no need to look at text, let alone to merge it. */
  override getElementCursor(): Cursor<N> {
    const onwards = (node: N | null): N | null => {
      while (node !== null && !this.isElement(node)) node = this.nextOf(node);
      return node;
    };
    const backwards = (node: N | null): N | null => {
      while (node !== null && !this.isElement(node)) node = this.previousOf(node);
      return node;
    };
    return (this.#elementCursor ??= {
      getParentNode: (node) => this.getParentNode(node),
      getFirstChild: (node) => onwards(this.firstOf(node)),
      getLastChild: (node) => backwards(this.lastOf(node)),
      getNextSibling: (node) => onwards(this.nextOf(node)),
      getPreviousSibling: (node) => backwards(this.previousOf(node)),
    });
  }

  /** @internal Visits the tree's own nodes below `top` in document order: the elements alone, or all. */
  protected walkBelow<S>(top: N, elementsOnly: boolean, visit: Visit<N, S>, state: S): boolean {
    for (let at = this.firstOf(top); at !== null; at = this.#following(at, top)) {
      if ((!elementsOnly || this.isElement(at)) && visit(at, state)) return true;
    }
    return false;
  }

  #startsRun(node: N): boolean {
    if (this.isHidden(node)) return false;
    let before = this.previousOf(node);
    while (before !== null && this.isHidden(before)) before = this.previousOf(before);
    return before === null || !this.isText(before);
  }

  /** {@inheritDoc @anyxpath/core#Navigator.createScanner} */
  override createScanner(axis: Axis, filter: NodeFilter): Scanner<N> | undefined {
    if (axis === 'descendant' && (filter.type === 'text' || filter.type === null)) {
      const isShown = (at: N): boolean =>
        this.isText(at) ? this.#startsRun(at) : filter.type === null && !this.isHidden(at);
      return (node, visit, state) =>
        this.walkBelow(node, false, (at) => isShown(at) && visit(at, state), state);
    }
    if (filter.type !== 'element') return undefined;
    if (axis === 'child') {
      return (node, visit, state) => {
        for (let at = this.firstOf(node); at !== null; at = this.nextOf(at)) {
          if (this.isElement(at) && this.matchesName(at, filter) && visit(at, state)) return true;
        }
        return false;
      };
    }
    if (axis !== 'descendant' && axis !== 'descendant-or-self') return undefined;
    return (node, visit, state) => {
      const test = (at: N): boolean => this.matchesName(at, filter) && visit(at, state);
      return (
        (axis !== 'descendant' && this.isElement(node) && test(node)) ||
        this.walkBelow(node, true, test, state)
      );
    };
  }
}
