import type { EvaluationOptions } from '@anyxpath/core';
import { DocumentNavigator, type DomNode } from '@anyxpath/dom';
import { CompatNavigator, type NameMatching } from './compat-navigator.js';
import { AnyCaseLegacyNavigator, claimsHtml, LegacyNavigator } from './legacy-navigator.js';

/** What sets one version of the package `xpath` apart from another. */
export interface Version {
  readonly navigators: Readonly<Record<NameMatching, DocumentNavigator>>;
  /** The navigator of `select` and `evaluate`, which have no option for it. */
  navigatorAt(node: DomNode | null): DocumentNavigator;
  /** What `select1` gives for no match. Up to 0.0.35 it is `undefined`, although the types say `null`. */
  readonly noMatch: null;
  /** The DOM nodes that a result lists. */
  toDomNodes(nodes: DomNode[]): DomNode[];
  /** The options of an evaluation at a node. */
  optionsAt(node: DomNode | null): EvaluationOptions<DomNode>;
}

interface Linked extends DomNode {
  readonly nextSibling: Linked | null;
  readonly data?: string;
}

function isText(node: DomNode | null): boolean {
  return node?.nodeType === 3 || node?.nodeType === 4;
}

/** A text gives all its pieces, since each `nodeValue` holds only one. */
function withAllPieces(nodes: DomNode[]): DomNode[] {
  if (!nodes.some((node) => isText(node) && isText((node as Linked).nextSibling))) return nodes;
  const pieces = new Set<DomNode>();
  for (const node of nodes) {
    pieces.add(node);
    for (let at = node as Linked | null; isText(at); at = at!.nextSibling)
      if (at!.data) pieces.add(at!);
  }
  return [...pieces];
}

function isDetached(node: DomNode | null): boolean {
  const navigator = DocumentNavigator.getInstance();
  const own = navigator.toNode(node);
  return own !== null && !navigator.isDocument(navigator.getDocumentNode(own));
}

function navigatorsOf(Class: typeof CompatNavigator): Version['navigators'] {
  return {
    exact: new Class('exact'),
    anyNamespace: new Class('anyNamespace'),
    anyCase: new Class('anyCase'),
  };
}

/** The main entry: the API of 0.1.0, on the XPath data model. */
export const CURRENT: Version = {
  navigators: navigatorsOf(CompatNavigator),
  navigatorAt: () => CURRENT.navigators.exact,
  noMatch: null,
  toDomNodes: withAllPieces,
  optionsAt: () => ({}),
};

const anyCaseLegacy = new AnyCaseLegacyNavigator('exact');

/** Versions 0.0.32 to 0.0.35. */
export const LEGACY: Version = {
  navigators: navigatorsOf(LegacyNavigator),
  navigatorAt: (node) => (node && claimsHtml(node) ? anyCaseLegacy : LEGACY.navigators.exact),
  noMatch: undefined as unknown as null,
  toDomNodes: (nodes) => nodes,
  // Fast paths take `/` to be above the context node, which a detached node's owner document is not.
  optionsAt: (node) => ({ optimize: !isDetached(node) }),
};

/**
 * The one DOM node to give for the first result. Of a text in several pieces, that is the piece
 * which `firstIn` selects where each piece is a node, as in `text()[normalize-space()]`.
 */
export function chooseFirst<T>(
  version: Version,
  firstIn: (version: Version) => T | null,
): T | null {
  const first = firstIn(version);
  if (first === null) return version.noMatch;
  const pieces: unknown[] = version.toDomNodes([first as DomNode]);
  if (pieces.length === 1) return first;
  const piece = firstIn(LEGACY);
  return pieces.includes(piece) ? piece : first;
}
