import { UnresolvableError, XPathError, XPathLimitError, XPathTypeError } from '@anyxpath/core';
import type { DomNode } from '@anyxpath/dom';
import { documentOf } from '@anyxpath/navigator-parts/dom/document-of';

/** The window of a node's document, as far as it is needed. */
export interface View {
  DOMException?: new (message: string, name: string) => Error;
  ErrorEvent?: new (type: string, init: object) => object;
  TypeError?: TypeErrorConstructor;
  dispatchEvent?(event: object): boolean;
  MutationObserver?: new (callback: () => void) => {
    observe(target: DomNode, options: object): void;
    takeRecords(): unknown[];
  };
}

/** The window that a node belongs to, if any. */
export function viewOf(node: DomNode | undefined): View | undefined {
  if (!node) return undefined;
  const document = documentOf(node) as { defaultView?: View | null };
  if (document.defaultView) return document.defaultView;
  // A document from `DOMParser` has no view. jsdom keeps its window with the implementation.
  const key = Object.getOwnPropertySymbols(document).find(
    ({ description }) => description === 'impl',
  );
  if (key) return (Reflect.get(document, key) as { _globalObject?: View })._globalObject;
  const { Document } = globalThis as { Document?: new () => object };
  return Document && document instanceof Document ? (globalThis as View) : undefined;
}

/** Tells a node's window of an error in a callback, as a browser does. */
export function reportToWindow(error: unknown, node: DomNode | undefined): void {
  const view = viewOf(node);
  if (!view?.ErrorEvent) return;
  const message = error instanceof Error ? error.message : 'the resolver threw';
  // A page knows only its own window's classes.
  const isForeign = error instanceof TypeError && view.TypeError && view.TypeError !== TypeError;
  const reported = isForeign ? new view.TypeError!(message) : error;
  view.dispatchEvent?.(
    new view.ErrorEvent('error', { error: reported, message, cancelable: true }),
  );
}

/** A `DOMException` of the node's own window, so that `instanceof` holds in a page. */
export function domException(name: string, message: string, node?: DomNode): Error {
  const Exception = viewOf(node)?.DOMException ?? DOMException;
  return new Exception(message, name);
}

/** The DOM standard's `TypeError`, with the code by which users of `xpath` know it. */
export function typeError(message: string): TypeError {
  return Object.assign(new TypeError(message), { code: 52 });
}

/** The error that the DOM standard has for one of the engine's. */
export function toDomError(error: unknown, node?: DomNode): unknown {
  if (!(error instanceof XPathError) || error instanceof XPathLimitError) return error;
  if (error instanceof XPathTypeError) return typeError(error.message);
  const isPrefix = error instanceof UnresolvableError && error.code === 'UNBOUND_PREFIX';
  return domException(isPrefix ? 'NamespaceError' : 'SyntaxError', error.message, node);
}
