import {
  BaseXPath,
  type DefaultNavigator,
  type EvaluationOptions,
  type NamespaceContext,
  type Value,
} from '@anyxpath/core';
import { DocumentNavigator, type DomNode } from '@anyxpath/dom';
import { checkContext } from '../missing-context.js';
import { navigatorFor } from '../navigator-for.js';
import { toNamespaceContext, type XPathNSResolver } from '../resolvers.js';
import { CURRENT, type Version } from '../version.js';
import { domException, toDomError, typeError } from './errors.js';
import { toStandardNamespaceContext } from './namespaces.js';
import { XPathResult } from './xpath-result.js';

/** Whose rules hold where they differ: the DOM standard's, or those of a version of `xpath`. */
export type Dialect = 'w3c' | Version;

/** A compiled expression of DOM XPath. */
export class XPathExpression {
  readonly #text: string;
  readonly #namespaces: NamespaceContext;
  readonly #dialect: Dialect;
  #xpath: BaseXPath<DomNode>;

  /** @internal `owner` is the document whose window the errors belong to. */
  constructor(
    text: string,
    resolver: XPathNSResolver | null | undefined,
    dialect: Dialect,
    owner?: DomNode,
  ) {
    this.#text = String(text);
    this.#dialect = dialect;
    this.#namespaces =
      dialect === 'w3c'
        ? toStandardNamespaceContext(resolver, owner)
        : toNamespaceContext(resolver);
    try {
      this.#xpath = this.#compile(
        dialect === 'w3c' ? DocumentNavigator.getInstance() : dialect.navigators.exact,
      );
      // The standard resolves names when an expression is made. With no node, that is all that happens.
      if (dialect === 'w3c') this.#xpath.booleanValueOf(null);
    } catch (error) {
      const translated = toDomError(error, owner);
      throw dialect === 'w3c'
        ? translated
        : Object.defineProperty(translated, 'code', { value: 51 });
    }
  }

  #compile(
    navigator: DefaultNavigator<DomNode>,
    options?: EvaluationOptions<DomNode>,
  ): BaseXPath<DomNode> {
    return new BaseXPath<DomNode>(this.#text, navigator, {
      ...options,
      namespaces: this.#namespaces,
    });
  }

  /** Evaluates at a node, for one of the types of {@link XPathResult}. `_result` is never reused. */
  evaluate(contextNode: DomNode, type?: number | null, _result?: unknown): XPathResult {
    const wanted = Number(type ?? 0);
    const isStrict = this.#dialect === 'w3c';
    const version = isStrict ? CURRENT : this.#dialect;
    if (isStrict) {
      if (typeof contextNode?.nodeType !== 'number') throw typeError('the context must be a node');
      if (contextNode.nodeType === 10)
        throw domException('NotSupportedError', 'a doctype cannot be the context', contextNode);
      const navigator = navigatorFor(contextNode);
      if (navigator !== this.#xpath.getNavigator()) this.#xpath = this.#compile(navigator);
    } else {
      checkContext(this.#xpath.getRootExpr(), contextNode);
      this.#xpath = this.#compile(version.navigatorAt(contextNode), version.optionsAt(contextNode));
    }
    if (!Number.isInteger(wanted) || wanted < 0 || wanted > 9) {
      throw domException('NotSupportedError', `there is no result type ${wanted}`, contextNode);
    }
    try {
      const value = this.#valueFor(wanted, contextNode ?? null);
      const actual = wanted || ['number', 'string', 'boolean', 'object'].indexOf(typeof value) + 1;
      if (actual > 3 && typeof value !== 'object')
        throw typeError(`the result is a ${typeof value}, not nodes`);
      return new XPathResult(
        actual,
        typeof value === 'object' ? version.toDomNodes(value) : value,
        isStrict ? contextNode : undefined,
      );
    } catch (error) {
      throw toDomError(error, contextNode);
    }
  }

  #valueFor(type: number, node: DomNode | null): Value<DomNode> {
    const xpath = this.#xpath;
    if (type === XPathResult.NUMBER_TYPE) return xpath.numberValueOf(node);
    if (type === XPathResult.STRING_TYPE) return xpath.stringValueOf(node);
    if (type === XPathResult.BOOLEAN_TYPE) return xpath.booleanValueOf(node);
    if (type < XPathResult.ANY_UNORDERED_NODE_TYPE) return xpath.evaluate(node);
    const first = xpath.selectSingleNode(node);
    if (first === null) return [];
    return typeof first === 'object' ? [first] : first;
  }
}
