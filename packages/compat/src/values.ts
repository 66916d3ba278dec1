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
import type { Dom } from './dom-types.js';
import { CURRENT, type Version } from './version.js';

/** The base of the values that evaluators give and custom functions take. */
export abstract class XValue {
  /** @internal The value as the engine has it. */
  abstract unwrap(): Value<DomNode>;

  /** @internal Whose view of the DOM the value has. */
  get version(): Version {
    return CURRENT;
  }

  /** The value as `string()` converts it. */
  stringValue(): string {
    return toStringValue(this.unwrap(), this.version.navigators.exact);
  }

  /** The value as `number()` converts it. */
  numberValue(): number {
    return toNumberValue(this.unwrap(), this.version.navigators.exact);
  }

  /** The value as `boolean()` converts it. */
  booleanValue(): boolean {
    return toBooleanValue(this.unwrap());
  }

  /** As `stringValue`. */
  toString(): string {
    return this.stringValue();
  }

  /** As `stringValue`, but wrapped. */
  string(): XString {
    return new XString(this.stringValue());
  }

  /** As `numberValue`, but wrapped. */
  number(): XNumber {
    return new XNumber(this.numberValue());
  }

  /** As `booleanValue`, but wrapped. */
  bool(): XBoolean {
    return new XBoolean(this.booleanValue());
  }

  /** The value as a node-set. Throws for a scalar. */
  nodeset(): XNodeSet {
    throw new XPathTypeError('WRONG_TYPE', `Cannot convert ${typeof this.unwrap()} to nodeset`);
  }

  /** The value itself, as if it were an expression. */
  evaluate(): this {
    return this;
  }

  /** The operator `=`. */
  equals(other: XValue): XBoolean {
    return operate(this, '=', other).bool();
  }

  /** The operator `!=`. */
  notequal(other: XValue): XBoolean {
    return operate(this, '!=', other).bool();
  }

  /** The operator `<`. */
  lessthan(other: XValue): XBoolean {
    return operate(this, '<', other).bool();
  }

  /** The operator `>`. */
  greaterthan(other: XValue): XBoolean {
    return operate(this, '>', other).bool();
  }

  /** The operator `<=`. */
  lessthanorequal(other: XValue): XBoolean {
    return operate(this, '<=', other).bool();
  }

  /** The operator `>=`. */
  greaterthanorequal(other: XValue): XBoolean {
    return operate(this, '>=', other).bool();
  }
}

function operate(a: XValue, operator: string, b: XValue): XValue {
  const variables = { a: a.unwrap(), b: b.unwrap() };
  const { version } = a instanceof XNodeSet ? a : b;
  const xpath = new BaseXPath<DomNode>(`$a ${operator} $b`, version.navigators.exact, {
    variables,
  });
  return wrap(xpath.evaluate(null), version);
}

/** A string value. */
export class XString extends XValue {
  /** The plain value. */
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
  /** The plain value. */
  num: number;

  constructor(value: unknown) {
    super();
    this.num = typeof value === 'string' ? new XString(value).numberValue() : Number(value);
  }

  /** @internal */
  unwrap(): number {
    return this.num;
  }

  /** Unary minus. */
  negate(): XNumber {
    return new XNumber(-this.num);
  }

  /** The operator `+`. */
  plus(other: XNumber): XNumber {
    return new XNumber(this.num + other.num);
  }

  /** The operator `-`. */
  minus(other: XNumber): XNumber {
    return new XNumber(this.num - other.num);
  }

  /** The operator `*`. */
  multiply(other: XNumber): XNumber {
    return new XNumber(this.num * other.num);
  }

  /** The operator `div`. */
  div(other: XNumber): XNumber {
    return new XNumber(this.num / other.num);
  }

  /** The operator `mod`. */
  mod(other: XNumber): XNumber {
    return new XNumber(this.num % other.num);
  }
}

/** A boolean value. */
export class XBoolean extends XValue {
  /** The value of `true()`. */
  static readonly true_: XBoolean = new XBoolean(true);
  /** The value of `false()`. */
  static readonly false_: XBoolean = new XBoolean(false);
  /** The plain value. */
  b: boolean;

  constructor(value: unknown) {
    super();
    this.b = Boolean(value);
  }

  /** @internal */
  unwrap(): boolean {
    return this.b;
  }

  /** The opposite value. */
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
  #version = CURRENT;

  /** @internal Wraps nodes that are already in document order. */
  static of(nodes: DomNode[], version: Version): XNodeSet {
    const set = Object.assign(new XNodeSet(), { nodes: version.toDomNodes(nodes) });
    set.#ordered = nodes;
    set.#version = version;
    return set;
  }

  /** @internal */
  override get version(): Version {
    return this.#version;
  }

  /** The number of nodes. */
  get size(): number {
    return this.nodes.length;
  }

  /** @internal */
  unwrap(): DomNode[] {
    return (this.#ordered ??= union<DomNode>([this.nodes], this.#version.navigators.exact));
  }

  /** Adds a node, unless it is there already. */
  add(node: DomNode): void {
    if ((this.#members ??= new Set(this.nodes)).has(node)) return;
    this.#ordered = undefined;
    this.#members.add(node);
    this.nodes.push(node);
  }

  /** Adds each of some nodes. */
  addArray(nodes: ArrayLike<DomNode>): void {
    for (const node of Array.from(nodes)) this.add(node);
  }

  /** The first node in document order, or `null`. */
  first(): Dom<'Node'> | null {
    return this.unwrap()[0] ?? null;
  }

  /** The nodes in document order. */
  toArray(): Dom<'Node'>[] {
    return [...this.#version.toDomNodes(this.unwrap())];
  }

  /** A copy of `nodes`. */
  toUnsortedArray(): Dom<'Node'>[] {
    return [...this.nodes];
  }

  /** The string value of one DOM node. */
  stringForNode(node: DomNode): string {
    const navigator = this.#version.navigators.exact;
    return navigator.isText(node) ? (node.nodeValue ?? '') : navigator.getStringValue(node);
  }

  /** The operator `|`. */
  union(other: XNodeSet): XNodeSet {
    return operate(this, '|', other).nodeset();
  }

  /** {@inheritDoc XValue.nodeset} */
  override nodeset(): XNodeSet {
    return this;
  }
}

/** Wraps a value of the engine. */
export function wrap(value: Value<DomNode>, version: Version): XValue {
  if (typeof value === 'object') return XNodeSet.of(value, version);
  if (typeof value === 'string') return new XString(value);
  return typeof value === 'number' ? new XNumber(value) : new XBoolean(value);
}

/** The name that `xpath`'s own types give to {@link XValue}. */
export type XPathEvaluationResult = XValue;

/** The name that `xpath`'s own types give to {@link XNodeSet}. */
export type XPathNodeSet = XNodeSet;
