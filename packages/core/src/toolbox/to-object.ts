import { toDefaultNavigator } from '../api/default-navigator.js';
import { XPathTypeError } from '../errors.js';
import type { CompleteNavigator } from '../model/complete-navigator.js';
import type { Navigator } from '../model/navigator.js';
import { requireNode, whileOpen } from '../model/node-arguments.js';
import { setOwn } from '../model/values/records.js';
import { HeapWatch } from '../runtime/heap-watch.js';
import type { Index } from '../runtime/index-interface.js';

/** The options of {@link toObject}. */
export interface ToObjectOptions {
  /** The names of elements, as the document writes them, that give an array even where there is only one. */
  arrays?: readonly string[];
}

/** About the least heap that the data of one node takes. */
const BYTES_PER_NODE = 64;

/** What has been read of an element whose end is still to come. */
class Content<N> {
  readonly #members: Record<string, unknown> = {};
  #hasAttributes = false;
  #hasElements = false;
  text = '';

  constructor(
    readonly node: N,
    navigator: CompleteNavigator<N>,
  ) {
    if (!navigator.isElement(node)) return;
    for (const attribute of navigator.getAttributes(node)) {
      this.#members[`@${navigator.getQName(attribute)}`] = navigator.getText(attribute);
      this.#hasAttributes = true;
    }
  }

  addElement(name: string, value: unknown, isAlwaysArray: boolean): void {
    const members = this.#members;
    const earlier = Object.hasOwn(members, name) ? members[name] : undefined;
    if (Array.isArray(earlier)) earlier.push(value);
    else if (earlier !== undefined) setOwn(members, name, [earlier, value]);
    else setOwn(members, name, isAlwaysArray ? [value] : value);
    this.#hasElements = true;
  }

  finish(): unknown {
    const { text } = this;
    if (!this.#hasAttributes && !this.#hasElements) return text;
    const isOnlyIndentation = this.#hasElements && !/[^ \t\r\n]/.test(text);
    if (text !== '' && !isOnlyIndentation) this.#members['#text'] = text;
    return this.#members;
  }
}

/** Walks without recursion, so that a tree of any depth can be read. */
function contentOf<N>(
  top: N,
  navigator: CompleteNavigator<N>,
  arrays: ReadonlySet<string>,
): unknown {
  if (!navigator.isElement(top) && !navigator.isDocument(top)) return navigator.getText(top);
  const outer: Content<N>[] = [];
  let content = new Content(top, navigator);
  let next = navigator.getFirstChild(top);
  const heap = new HeapWatch();
  for (;;) {
    heap.add(BYTES_PER_NODE);
    if (next === null) {
      const parent = outer.pop();
      if (!parent) return content.finish();
      const name = navigator.getQName(content.node);
      parent.addElement(name, content.finish(), arrays.has(name));
      next = navigator.getNextSibling(content.node);
      content = parent;
    } else if (navigator.isElement(next)) {
      outer.push(content);
      content = new Content(next, navigator);
      next = navigator.getFirstChild(next);
    } else {
      if (navigator.isText(next)) content.text += navigator.getText(next);
      next = navigator.getNextSibling(next);
    }
  }
}

/**
 * Gives an element's content as plain data: attributes as `@name`, child elements by their names,
 * repeated ones as arrays, and text beside them as `#text`. An element of text alone gives its string,
 * as does any node that has no children. On plain data it gives the data itself.
 */
export function toObject<N>(
  node: N,
  navigator: Navigator<N>,
  { arrays = [] }: ToObjectOptions = {},
): unknown {
  if (!Array.isArray(arrays))
    throw new XPathTypeError('WRONG_TYPE', 'the option arrays must be an array of element names');
  const source = toDefaultNavigator(navigator);
  const top = requireNode(source, node, 'what is to be converted');
  if (source.hasIdElements) return (top as { value: unknown }).value;
  const names = new Set<string>(arrays);
  // The rows of a compact document are read without making a node for each.
  const index = source.indexHolding(top) as Index<N> | undefined;
  if (index) return contentOf(index.idOf(top), index.navigator, names);
  return whileOpen(source, [top], () => contentOf(top, source, names));
}
