import { toDefaultNavigator, type DefaultNavigator } from '../api/default-navigator.js';
import { walkAxis } from '../model/axes.js';
import { prefixDeclaredBy } from '../model/namespace-scopes.js';
import type { Navigator, NodeFilter, NodeType } from '../model/navigator.js';
import { whileOpen } from '../model/node-arguments.js';
import { AXES } from '../syntax/step.js';

const CHILD_TYPES: readonly NodeType[] = ['element', 'text', 'comment', 'processing-instruction'];

/** A walk that meets more nodes than this is taken to be endless. */
const MAX_NODES = 2_000_000;

/** The accelerators that take time for each node are tried on this many. */
const SAMPLE = 50;

/**
 * Walks a sample tree and reports, in words, each rule of the data model that a navigator breaks,
 * with the first place where it does. An empty list means that it keeps them all.
 */
export function checkNavigator<N>(navigator: Navigator<N>, root: unknown): string[] {
  const source = toDefaultNavigator(navigator);
  const node = source.toNode(root);
  if (node === null) return ['toNode does not accept the root'];
  const check = new Check(source);
  try {
    whileOpen(source, [node], () => check.run(node));
  } catch (error) {
    check.report(`the navigator throws: ${String(error)}`);
  }
  return [...check.problems].map(([rule, place]) => `${rule} (at ${place})`);
}

function isSameList<N>(a: readonly N[], b: readonly N[]): boolean {
  return a.length === b.length && a.every((node, i) => node === b[i]);
}

class Check<N> {
  readonly problems = new Map<string, string>();
  readonly #navigator: DefaultNavigator<N>;
  readonly #seen = new Set<N>();
  #place = '/';

  constructor(navigator: DefaultNavigator<N>) {
    this.#navigator = navigator;
  }

  report(rule: string): void {
    if (!this.problems.has(rule)) this.problems.set(rule, this.#place);
  }

  #expect(holds: boolean, rule: string): boolean {
    if (!holds) this.report(rule);
    return holds;
  }

  run(root: N): void {
    const navigator = this.#navigator;
    let top = root;
    for (let moves = 0, parent; (parent = navigator.getParentNode(top)) !== null; top = parent) {
      if (
        !this.#expect(parent !== undefined, 'getParentNode gives undefined where it must give null')
      )
        return;
      if (!this.#expect(++moves < MAX_NODES, 'the parents never end: they form a cycle')) return;
    }
    const sample: [N, string][] = [];
    const pending: [N, string][] = [[top, '']];
    this.#seen.add(top);
    for (let next; (next = pending.pop());) {
      const [node, path] = next;
      this.#place = path || '/';
      if (sample.length < SAMPLE) sample.push([node, this.#place]);
      this.#checkName(node);
      if (navigator.isElement(node)) this.#checkAttached(node);
      const children = this.#checkChildren(node);
      for (let i = children.length - 1; i >= 0; i--)
        pending.push([children[i], `${path}/node()[${i + 1}]`]);
    }
    this.#place = '/';
    this.#expect(
      this.#seen.has(root),
      'parent and child disagree: the given node is not below its own root',
    );
    // These follow links freely, which is safe only once the links are known to be sound.
    if (this.problems.size > 0) return;
    for (const [node, place] of sample) {
      this.#place = place;
      this.#checkAccelerators(node);
    }
  }

  #checkName(node: N): void {
    const navigator = this.#navigator;
    const type = navigator.getNodeType(node);
    const name = navigator.getQName(node);
    if (!this.#expect(typeof name === 'string', 'a name is not a string')) return;
    this.#expect(
      name.endsWith(navigator.getLocalName(node)),
      'a local name is not the end of the written name',
    );
    this.#expect(
      typeof navigator.getNamespaceUri(node) === 'string',
      'a namespace URI is not a string; use "" for none',
    );
    if (type === 'text' || type === 'comment' || type === 'document')
      this.#expect(name === '', `a ${type} node has a name`);
    if (type === 'element' || type === 'document') return;
    this.#expect(typeof navigator.getText(node) === 'string', 'getText does not give a string');
    this.#expect(navigator.getFirstChild(node) === null, `a node of type ${type} has children`);
  }

  #checkChildren(parent: N): N[] {
    const navigator = this.#navigator;
    const children: N[] = [];
    let previous: N | null = null;
    const next = (): N | null =>
      previous === null ? navigator.getFirstChild(parent) : navigator.getNextSibling(previous);
    for (let child; (child = next()) !== null; previous = child) {
      const isSound =
        this.#expect(child !== undefined, 'a move gives undefined where it must give null') &&
        this.#expect(
          child === next(),
          'identity is unstable: the same move gives different objects',
        ) &&
        this.#expect(
          !this.#seen.has(child),
          'a node is reached twice: the links form a cycle, or it is shared',
        );
      if (!isSound) return children;
      this.#seen.add(child);
      if (!this.#expect(this.#seen.size < MAX_NODES, 'the tree never ends')) return [];
      children.push(child);
      const type = navigator.getNodeType(child);
      this.#expect(CHILD_TYPES.includes(type), `a child has the type ${type}`);
      this.#expect(
        navigator.getParentNode(child) === parent,
        "parent and child disagree: a child's parent is another node",
      );
      if (type !== 'text') continue;
      this.#expect(navigator.getText(child) !== '', 'a text node is empty');
      this.#expect(
        previous === null || !navigator.isText(previous),
        'adjacent text nodes are not merged',
      );
    }
    this.#expect(
      navigator.getLastChild(parent) === previous,
      'getLastChild disagrees with the siblings',
    );
    this.#expect(
      children.every(
        (child, i) => navigator.getPreviousSibling(child) === (children[i - 1] ?? null),
      ),
      'getPreviousSibling disagrees with getNextSibling',
    );
    return children;
  }

  #checkAttached(element: N): void {
    const navigator = this.#navigator;
    for (const type of ['attribute', 'namespace'] as const) {
      const list = (): readonly N[] =>
        type === 'attribute' ? navigator.getAttributes(element) : navigator.getNamespaces(element);
      const nodes = list();
      this.#expect(
        isSameList(nodes, list()),
        `identity is unstable: ${type} nodes are different objects each time`,
      );
      const names = new Set(
        nodes.map((node) => `${navigator.getNamespaceUri(node)} ${navigator.getQName(node)}`),
      );
      this.#expect(names.size === nodes.length, `two ${type} nodes have the same name`);
      for (const node of nodes) {
        this.#checkName(node);
        this.#expect(
          navigator.getNodeType(node) === type,
          `an element's ${type} node has another type`,
        );
        this.#expect(
          navigator.getParentNode(node) === element,
          `parent and child disagree: the parent of an ${type} is not its element`,
        );
        if (type === 'namespace') continue;
        this.#expect(
          prefixDeclaredBy(navigator.getQName(node)) === null,
          'a namespace declaration is among the attributes',
        );
        const filter = this.#filterFor(node);
        const first = nodes.find((other) => navigator.matchesName(other, filter)) ?? node;
        this.#expect(
          navigator.getAttributeValue(element, filter) === navigator.getText(first),
          'getAttributeValue disagrees with getAttributes',
        );
      }
    }
  }

  #filterFor(node: N): NodeFilter {
    const navigator = this.#navigator;
    return {
      type: navigator.getNodeType(node),
      localName: navigator.getLocalName(node),
      uri: navigator.getNamespaceUri(node),
    };
  }

  #checkAccelerators(node: N): void {
    const navigator = this.#navigator;
    const below = [...navigator.getDescendantOrSelfAxisIterator(node)];
    if (navigator.isElement(node) || navigator.isDocument(node)) {
      const text = below.map((at) => (navigator.isText(at) ? navigator.getText(at) : '')).join('');
      this.#expect(
        navigator.getStringValue(node) === text,
        'a string value is not the text of the descendants',
      );
    }
    const element = below.findLast((at) => navigator.isElement(at));
    const filters: NodeFilter[] = [null, 'element' as const, 'text' as const].map((type) => ({
      type,
      localName: null,
      uri: null,
    }));
    if (element !== undefined) filters.push(this.#filterFor(element));
    for (const axis of AXES) {
      for (const filter of filters) {
        const passes = (at: N): boolean =>
          (filter.type ?? navigator.getNodeType(at)) === navigator.getNodeType(at) &&
          navigator.matchesName(at, filter);
        const cursor = filter.type === 'element' ? navigator.getElementCursor() : navigator;
        const scanner = navigator.createScanner(axis, filter);
        if (!scanner && cursor === navigator) continue;
        const walks = [
          scanner ?? walkAxis<N, N[]>(navigator, cursor, axis, passes),
          walkAxis<N, N[]>(navigator, navigator, axis, passes),
        ];
        const [fast, plain] = walks.map((walk) => {
          const found: N[] = [];
          walk(node, (at, list) => list.push(at) > MAX_NODES, found);
          return found;
        });
        this.#expect(
          isSameList(fast, plain),
          `the ${scanner ? 'scanner' : 'element cursor'} for the ${axis} axis disagrees with the links`,
        );
      }
    }
  }
}
