import type { DomNode } from '@anyxpath/dom';
import { documentOf } from '@anyxpath/navigator-parts/dom/document-of';
import { viewOf } from './errors.js';

const counters = new WeakMap<DomNode, () => unknown>();

function createCounter(document: DomNode): () => unknown {
  const Observer = viewOf(document)?.MutationObserver;
  // xmldom has no observer, but counts the nodes inserted and removed.
  if (!Observer) return () => (document as { _inc?: number })._inc;
  let changes = 0;
  const observer = new Observer(() => changes++);
  observer.observe(document, {
    subtree: true,
    childList: true,
    attributes: true,
    characterData: true,
  });
  return () => (changes += observer.takeRecords().length);
}

/** Gives a function that tells whether a node's document has changed since now. */
export function watchChanges(node: DomNode): () => boolean {
  const document = documentOf(node);
  if (!counters.has(document)) counters.set(document, createCounter(document));
  const count = counters.get(document)!;
  const before = count();
  return () => count() !== before;
}
