import {
  BaseXPath,
  toBooleanValue,
  toNumberValue,
  toStringValue,
  union,
  XPathTypeError,
  type Value,
} from '@anyxpath/core';
import type { DomNode } from '@anyxpath/dom';
import { navigators, toDomNodes } from './compat-navigator.js';
import type { Dom } from './dom-types.js';

const navigator = navigators.exact;

/** The base of the values that evaluators give and custom functions take. */
export abstract class XValue {
  /** @internal The value as the engine has it. */
  abstract unwrap(): Value<DomNode>;

  stringValue(): string {
    return toStringValue(this.unwrap(), navigator);
  }

  numberValue(): number {
    return toNumberValue(this.unwrap(), navigator);
  }

  booleanValue(): boolean {
    return toBooleanValue(this.unwrap());
  }

  toString(): string {
    return this.stringValue();
  }

  string(): XString {
    return new XString(this.stringValue());
  }

  number(): XNumber {
    return new XNumber(this.numberValue());
  }

  bool(): XBoolean {
    return new XBoolean(this.booleanValue());
  }

  nodeset(): XNodeSet {
    throw new XPathTypeError('WRONG_TYPE', `Cannot convert ${typeof this.unwrap()} to nodeset`);
  }

  evaluate(): this {
    return this;
  }

  equals(other: XValue): XBoolean {
    return operate(this, '=', other).bool();
  }

  notequal(other: XValue): XBoolean {
    return operate(this, '!=', other).bool();
  }

  lessthan(other: XValue): XBoolean {
    return operate(this, '<', other).bool();
  }

  greaterthan(other: XValue): XBoolean {
    return operate(this, '>', other).bool();
  }

  lessthanorequal(other: XValue): XBoolean {
    return operate(this, '<=', other).bool();
  }

  greaterthanorequal(other: XValue): XBoolean {
    return operate(this, '>=', other).bool();
  }
}

function operate(a: XValue, operator: string, b: XValue): XValue {
  const variables = { a: a.unwrap(), b: b.unwrap() };
  return wrap(new BaseXPath<DomNode>(`$a ${operator} $b`, navigator, { variables }).evaluate(null));
}

/** A string value. */
export class XString extends XValue {
  str: string;

  constructor(value: unknown) {
    super();
    this.str = String(value);
  }

  /** @internal */
  unwrap(): string {
    return this.str;
  }
}

/** A number value. */
export class XNumber extends XValue {
  num: number;

  constructor(value: unknown) {
    super();
    this.num = typeof value === 'string' ? toNumberValue(value, navigator) : Number(value);
  }

  /** @internal */
  unwrap(): number {
    return this.num;
  }

  negate(): XNumber {
    return new XNumber(-this.num);
  }

  plus(other: XNumber): XNumber {
    return new XNumber(this.num + other.num);
  }

  minus(other: XNumber): XNumber {
    return new XNumber(this.num - other.num);
  }

  multiply(other: XNumber): XNumber {
    return new XNumber(this.num * other.num);
  }

  div(other: XNumber): XNumber {
    return new XNumber(this.num / other.num);
  }

  mod(other: XNumber): XNumber {
    return new XNumber(this.num % other.num);
  }
}

/** A boolean value. */
export class XBoolean extends XValue {
  static readonly true_: XBoolean = new XBoolean(true);
  static readonly false_: XBoolean = new XBoolean(false);
  b: boolean;

  constructor(value: unknown) {
    super();
    this.b = Boolean(value);
  }

  /** @internal */
  unwrap(): boolean {
    return this.b;
  }

  not(): XBoolean {
    return new XBoolean(!this.b);
  }
}

/** A node-set value. */
export class XNodeSet extends XValue {
  /** The nodes in the order in which they were added. */
  readonly nodes: Dom<'Node'>[] = [];
  #members: Set<DomNode> | undefined;
  #ordered: DomNode[] | undefined;

  /** @internal Wraps nodes that are already in document order. */
  static of(nodes: DomNode[]): XNodeSet {
    const set = Object.assign(new XNodeSet(), { nodes: toDomNodes(nodes) });
    set.#ordered = nodes;
    return set;
  }

  get size(): number {
    return this.nodes.length;
  }

  /** @internal */
  unwrap(): DomNode[] {
    return (this.#ordered ??= union<DomNode>([this.nodes], navigator));
  }

  add(node: DomNode): void {
    if ((this.#members ??= new Set(this.nodes)).has(node)) return;
    this.#ordered = undefined;
    this.#members.add(node);
    this.nodes.push(node);
  }

  addArray(nodes: ArrayLike<DomNode>): void {
    for (const node of Array.from(nodes)) this.add(node);
  }

  /** The first node in document order, or `null`. */
  first(): Dom<'Node'> | null {
    return this.unwrap()[0] ?? null;
  }

  /** The nodes in document order. */
  toArray(): Dom<'Node'>[] {
    return [...toDomNodes(this.unwrap())];
  }

  toUnsortedArray(): Dom<'Node'>[] {
    return [...this.nodes];
  }

  /** The string value of one DOM node. */
  stringForNode(node: DomNode): string {
    return navigator.isText(node) ? (node.nodeValue ?? '') : navigator.getStringValue(node);
  }

  union(other: XNodeSet): XNodeSet {
    return operate(this, '|', other).nodeset();
  }

  override nodeset(): XNodeSet {
    return this;
  }
}

/** Wraps a value of the engine. */
export function wrap(value: Value<DomNode>): XValue {
  if (typeof value === 'object') return XNodeSet.of(value);
  return typeof value === 'string'
    ? new XString(value)
    : typeof value === 'number'
      ? new XNumber(value)
      : new XBoolean(value);
}
