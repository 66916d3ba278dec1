// This file, `base-xpath.ts` and `context-support.ts` import one another, since Jaxen's `parseXPath`
// makes an XPath object, which needs a navigator. Each uses the others only inside methods.
import { describe, XPathTypeError } from '../errors.js';
import { walkAxis } from '../model/axes.js';
import { CompleteNavigator } from '../model/complete-navigator.js';
import type { Navigator } from '../model/navigator.js';
import type { Axis } from '../syntax/step.js';
import { BaseXPath } from './base-xpath.js';

/**
 * The base class of navigators. From six methods it derives the rest of {@link Navigator}, which is
 * all that the engine calls, and Jaxen's methods for authors of functions, which it never calls.
 */
export abstract class DefaultNavigator<N> extends CompleteNavigator<N> {
  /** Makes an XPath object that uses this navigator. */
  parseXPath(expression: string): BaseXPath<N> {
    return new BaseXPath(expression, this);
  }

  #iterate(axis: Axis, node: N): IterableIterator<N> {
    const nodes: N[] = [];
    const collect = (found: N): boolean => {
      nodes.push(found);
      return false;
    };
    walkAxis(this, this, axis, () => true)(node, collect, null);
    return nodes.values();
  }

  /** The nodes of the ancestor axis, in axis order. */
  getAncestorAxisIterator(node: N): IterableIterator<N> {
    return this.#iterate('ancestor', node);
  }

  /** The nodes of the ancestor-or-self axis, in axis order. */
  getAncestorOrSelfAxisIterator(node: N): IterableIterator<N> {
    return this.#iterate('ancestor-or-self', node);
  }

  /** The nodes of the attribute axis, in axis order. */
  getAttributeAxisIterator(node: N): IterableIterator<N> {
    return this.#iterate('attribute', node);
  }

  /** The nodes of the child axis, in axis order. */
  getChildAxisIterator(node: N): IterableIterator<N> {
    return this.#iterate('child', node);
  }

  /** The nodes of the descendant axis, in axis order. */
  getDescendantAxisIterator(node: N): IterableIterator<N> {
    return this.#iterate('descendant', node);
  }

  /** The nodes of the descendant-or-self axis, in axis order. */
  getDescendantOrSelfAxisIterator(node: N): IterableIterator<N> {
    return this.#iterate('descendant-or-self', node);
  }

  /** The nodes of the following axis, in axis order. */
  getFollowingAxisIterator(node: N): IterableIterator<N> {
    return this.#iterate('following', node);
  }

  /** The nodes of the following-sibling axis, in axis order. */
  getFollowingSiblingAxisIterator(node: N): IterableIterator<N> {
    return this.#iterate('following-sibling', node);
  }

  /** The nodes of the namespace axis, in axis order. */
  getNamespaceAxisIterator(node: N): IterableIterator<N> {
    return this.#iterate('namespace', node);
  }

  /** The nodes of the parent axis, in axis order. */
  getParentAxisIterator(node: N): IterableIterator<N> {
    return this.#iterate('parent', node);
  }

  /** The nodes of the preceding axis, in axis order. */
  getPrecedingAxisIterator(node: N): IterableIterator<N> {
    return this.#iterate('preceding', node);
  }

  /** The nodes of the preceding-sibling axis, in axis order. */
  getPrecedingSiblingAxisIterator(node: N): IterableIterator<N> {
    return this.#iterate('preceding-sibling', node);
  }

  /** The nodes of the self axis, in axis order. */
  getSelfAxisIterator(node: N): IterableIterator<N> {
    return this.#iterate('self', node);
  }

  /** An element's local name. */
  getElementName(node: N): string {
    return this.getLocalName(node);
  }

  /** An element's name with its prefix. */
  getElementQName(node: N): string {
    return this.getQName(node);
  }

  /** An element's namespace URI, or the empty string. */
  getElementNamespaceUri(node: N): string {
    return this.getNamespaceUri(node);
  }

  /** An element's string value. */
  getElementStringValue(node: N): string {
    return this.getStringValue(node);
  }

  /** An attribute's local name. */
  getAttributeName(node: N): string {
    return this.getLocalName(node);
  }

  /** An attribute's name with its prefix. */
  getAttributeQName(node: N): string {
    return this.getQName(node);
  }

  /** An attribute's namespace URI, or the empty string. */
  getAttributeNamespaceUri(node: N): string {
    return this.getNamespaceUri(node);
  }

  /** An attribute's string value. */
  getAttributeStringValue(node: N): string {
    return this.getStringValue(node);
  }

  /** A text node's string value. */
  getTextStringValue(node: N): string {
    return this.getText(node);
  }

  /** A comment's string value. */
  getCommentStringValue(node: N): string {
    return this.getText(node);
  }

  /** A namespace node's URI. */
  getNamespaceStringValue(node: N): string {
    return this.getText(node);
  }

  /** A namespace node's prefix. */
  getNamespacePrefix(node: N): string {
    return this.getLocalName(node);
  }

  /** A processing instruction's target. */
  getProcessingInstructionTarget(node: N): string {
    return this.getLocalName(node);
  }

  /** A processing instruction's data. */
  getProcessingInstructionData(node: N): string {
    return this.getText(node);
  }
}

const completed = new WeakMap<object, unknown>();

/** Gives a navigator that does not extend {@link DefaultNavigator} the methods that it lacks. */
export function toDefaultNavigator<N>(navigator: Navigator<N>): DefaultNavigator<N> {
  if (navigator instanceof DefaultNavigator) return navigator as DefaultNavigator<N>;
  if (typeof navigator?.getFirstChild !== 'function') {
    throw new XPathTypeError('WRONG_TYPE', `expected a navigator but got ${describe(navigator)}`);
  }
  if (!completed.has(navigator)) {
    const whole = Reflect.construct(DefaultNavigator, []) as Record<string, unknown>;
    for (
      let layer = navigator;
      layer && layer !== Object.prototype;
      layer = Object.getPrototypeOf(layer)
    ) {
      for (const name of Object.getOwnPropertyNames(layer)) {
        const member: unknown = Reflect.get(navigator, name);
        if (typeof member === 'function') whole[name] = member.bind(navigator);
      }
    }
    completed.set(navigator, whole);
  }
  return completed.get(navigator) as DefaultNavigator<N>;
}
