import { toDefaultNavigator, type DefaultNavigator } from '../api/default-navigator.js';
import { XPathTypeError } from '../errors.js';
import type { Navigator, NodeFilter, NodeType } from '../model/navigator.js';
import { requireNode, whileOpen } from '../model/node-arguments.js';
import { isNCName } from '../syntax/lexer.js';
import { quote } from '../syntax/literals.js';

const AXIS_PREFIXES: Partial<Record<NodeType, string>> = {
  attribute: '@',
  namespace: 'namespace::',
};

/**
 * What the name test for a node would match, and how it is `written` if not as the node's own name;
 * nothing if the name cannot be written as a test.
 */
type NameTestOf<N> = (node: N) => (NodeFilter & { readonly written?: string }) | undefined;

/** Without bindings, only a name that has no prefix can be written, and it is in no namespace. */
function unboundNameTests<N>(navigator: DefaultNavigator<N>): NameTestOf<N> {
  return (node) => {
    const localName = navigator.getQName(node);
    return isNCName(localName)
      ? { type: navigator.getNodeType(node), localName, uri: '' }
      : undefined;
  };
}

/** The path to a node, such as `/a/b/@c`, from the root or from `from`. It needs no bindings. */
export function getPath<N>(node: N, navigator: Navigator<N>, from?: N): string {
  return pathsOf([node], toDefaultNavigator(navigator), from, false)[0];
}

/** The path that selects a node and no other: {@link getPath} with a position wherever one is needed. */
export function getUniquePath<N>(node: N, navigator: Navigator<N>, from?: N): string {
  return getUniquePaths([node], navigator, from)[0];
}

/** {@link getUniquePath} for many nodes at once, which counts each row of siblings only once. */
export function getUniquePaths<N>(nodes: Iterable<N>, navigator: Navigator<N>, from?: N): string[] {
  return pathsOf([...nodes], toDefaultNavigator(navigator), from, true);
}

/** {@link getUniquePaths} for a program under whose bindings more names can be written as they are. */
export function uniquePathsWith<N>(
  nodes: Iterable<N>,
  navigator: Navigator<N>,
  nameTestOf: NameTestOf<N>,
): string[] {
  return pathsOf([...nodes], toDefaultNavigator(navigator), undefined, true, nameTestOf);
}

/** A step to a node, and the test that tells which of its siblings the step finds too. */
function stepTo<N>(
  node: N,
  navigator: DefaultNavigator<N>,
  nameTestOf: NameTestOf<N>,
): [string, (other: N) => boolean] {
  const type = navigator.getNodeType(node);
  const name = navigator.getQName(node);
  const hasName = (other: N): boolean => navigator.getQName(other) === name;
  if (type === 'text' || type === 'comment') return [`${type}()`, () => true];
  if (type === 'processing-instruction') return [`${type}(${quote(name)})`, hasName];
  const axis = AXIS_PREFIXES[type] ?? '';
  const test = nameTestOf(node);
  return test && navigator.matchesName(node, test)
    ? [axis + (test.written ?? name), (other) => navigator.matchesName(other, test)]
    : [`${axis}*[name() = ${quote(name)}]`, hasName];
}

/** The children or attributes of a node that one step finds. They are counted only as far as is needed. */
class Siblings<N> {
  readonly #positions = new Map<N, number>();
  readonly #unread: Iterator<N>;

  constructor(nodes: Iterator<N>) {
    this.#unread = nodes;
  }

  /** The predicate that tells a node from the others, which is empty if it is alone. */
  predicateFor(node: N): string {
    const positions = this.#positions;
    while (!positions.has(node) || positions.size < 2) {
      const next = this.#unread.next();
      if (next.done) break;
      positions.set(next.value, positions.size + 1);
    }
    return positions.has(node) && positions.size > 1 ? `[${positions.get(node)}]` : '';
  }
}

function* foundBelow<N>(
  parent: N,
  type: NodeType,
  finds: (node: N) => boolean,
  navigator: DefaultNavigator<N>,
): Generator<N> {
  if (type === 'attribute') return yield* navigator.getAttributes(parent).filter(finds);
  for (let at = navigator.getFirstChild(parent); at !== null; at = navigator.getNextSibling(at))
    if (navigator.getNodeType(at) === type && finds(at)) yield at;
}

function lineageOf<N>(node: N, navigator: DefaultNavigator<N>): N[] {
  return [...navigator.getAncestorOrSelfAxisIterator(node)].reverse();
}

function pathsOf<N>(
  values: N[],
  navigator: DefaultNavigator<N>,
  from: N | undefined,
  isUnique: boolean,
  nameTestOf = unboundNameTests(navigator),
): string[] {
  const nodes = values.map((value) => requireNode(navigator, value, 'the end of a path'));
  const start = from == null ? undefined : requireNode(navigator, from, 'the start of a path');
  const steps = new Map<N, string>();
  const counted = new Map<N, Map<string, Siblings<N>>>();

  const stepOf = (node: N, parent: N): string => {
    if (steps.has(node)) return steps.get(node)!;
    const [step, finds] = stepTo(node, navigator, nameTestOf);
    if (!isUnique || navigator.isNamespace(node)) return step;
    if (!counted.has(parent)) counted.set(parent, new Map());
    const byStep = counted.get(parent)!;
    if (!byStep.has(step))
      byStep.set(
        step,
        new Siblings(foundBelow(parent, navigator.getNodeType(node), finds, navigator)),
      );
    steps.set(node, step + byStep.get(step)!.predicateFor(node));
    return steps.get(node)!;
  };

  return whileOpen(navigator, start === undefined ? nodes : [start, ...nodes], () => {
    const origin = start === undefined ? undefined : lineageOf(start, navigator);
    return nodes.map((node) => {
      const lineage = lineageOf(node, navigator);
      let shared = origin ? 0 : 1;
      while (origin && shared < origin.length && origin[shared] === lineage[shared]) shared++;
      if (shared === 0)
        throw new XPathTypeError('NO_PATH', 'no path joins nodes of different trees');
      const down = lineage.slice(shared).map((at, i) => stepOf(at, lineage[shared + i - 1]));
      if (!origin) return `/${down.join('/')}`;
      return [...origin.slice(shared).map(() => '..'), ...down].join('/') || '.';
    });
  });
}
