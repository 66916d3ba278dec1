import type { DomNode } from '@anyxpath/dom';
import { createNSResolver, type XPathNSResolver } from '../resolvers.js';
import { typeError } from './errors.js';
import { XPathExpression } from './xpath-expression.js';
import { XPathResult } from './xpath-result.js';

/** Installed on a document, the evaluator's methods are called with that document as `this`. */
function ownerOf(evaluator: object): DomNode | undefined {
  return 'nodeType' in evaluator ? (evaluator as DomNode) : undefined;
}

/** The DOM standard's `XPathEvaluator`. */
export class XPathEvaluator {
  /** Compiles an expression, and resolves its prefixes. */
  createExpression(expression: string, resolver?: XPathNSResolver | null): XPathExpression {
    return new XPathExpression(expression, resolver, 'w3c', ownerOf(this));
  }

  /** Makes a resolver for the prefixes in scope at a node. */
  createNSResolver(node: DomNode): ReturnType<typeof createNSResolver> {
    return createNSResolver(node);
  }

  /** Evaluates an expression at a node, for one of the types of {@link XPathResult}. */
  evaluate(
    expression: string,
    contextNode: DomNode,
    resolver?: XPathNSResolver | null,
    type?: number | null,
    result?: unknown,
  ): XPathResult {
    const compiled = new XPathExpression(expression, resolver, 'w3c', ownerOf(this) ?? contextNode);
    return compiled.evaluate(contextNode, type, result);
  }
}

/** The prototype that all documents of a DOM share. `window.Document` is a subclass in happy-dom. */
function documentPrototype(document: object): object | undefined {
  let shared;
  for (
    let at: object | null = document;
    at && 'createElement' in at;
    at = Object.getPrototypeOf(at)
  )
    shared = at;
  return shared;
}

function define(target: object, name: string, value: unknown): void {
  if (!Reflect.set(target, name, value))
    Object.defineProperty(target, name, { value, writable: true, configurable: true });
}

/**
 * Gives a document `evaluate`, `createExpression` and `createNSResolver`, in place of any it has.
 * A window also gets the three classes, and the methods on its other documents.
 */
export function installXPath<T extends object>(
  windowOrDocument: T,
): T extends { document: unknown } ? T : T & XPathEvaluator {
  const window = windowOrDocument as { document?: DomNode };
  const isDocument = (windowOrDocument as Partial<DomNode>)?.nodeType === 9;
  if (!isDocument && window?.document?.nodeType !== 9)
    throw typeError('installXPath needs a window or a document');
  for (const target of isDocument
    ? [windowOrDocument]
    : [window.document, documentPrototype(window.document!)]) {
    for (const name of ['evaluate', 'createExpression', 'createNSResolver'] as const) {
      if (target) define(target, name, XPathEvaluator.prototype[name]);
    }
  }
  if (!isDocument)
    for (const [name, value] of Object.entries({ XPathEvaluator, XPathExpression, XPathResult }))
      define(window, name, value);
  return windowOrDocument as never;
}
