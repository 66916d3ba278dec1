import type { Scalar } from '@anyxpath/core';
import type { DomNode } from '@anyxpath/dom';
import type { Dom } from '../dom-types.js';
import { watchChanges } from './changes.js';
import { domException, typeError } from './errors.js';

/** The result types of the DOM standard, by name. */
const RESULT_TYPES = {
  ANY_TYPE: 0,
  NUMBER_TYPE: 1,
  STRING_TYPE: 2,
  BOOLEAN_TYPE: 3,
  UNORDERED_NODE_ITERATOR_TYPE: 4,
  ORDERED_NODE_ITERATOR_TYPE: 5,
  UNORDERED_NODE_SNAPSHOT_TYPE: 6,
  ORDERED_NODE_SNAPSHOT_TYPE: 7,
  ANY_UNORDERED_NODE_TYPE: 8,
  FIRST_ORDERED_NODE_TYPE: 9,
} as const;

/** The ten result types, which the DOM puts on the class and on its instances alike. */
export const ResultTypes = class {} as (new () => typeof RESULT_TYPES) & typeof RESULT_TYPES;
Object.assign(ResultTypes, RESULT_TYPES);
Object.assign(ResultTypes.prototype as object, RESULT_TYPES);

/** The result of `evaluate`. Only the members that suit its `resultType` can be used. */
export class XPathResult extends ResultTypes {
  /** One of the result types, other than `ANY_TYPE`. */
  readonly resultType: number;
  readonly #value: Scalar | DomNode[];
  /** The context node if the DOM standard's rules hold; without it, those of `xpath` do. */
  readonly #strictFor: DomNode | undefined;
  readonly #hasChanged: (() => boolean) | undefined;
  #next = 0;

  /** @internal */
  constructor(resultType: number, value: Scalar | DomNode[], strictFor?: DomNode) {
    super();
    this.resultType = resultType;
    this.#value = value;
    this.#strictFor = strictFor;
    if (strictFor && (resultType === 4 || resultType === 5))
      this.#hasChanged = watchChanges(strictFor);
  }

  /** The value if the type is among `types`. Otherwise `xpath` gives nothing for a property. */
  #read<T>(member: string, ...types: number[]): T {
    if (types.includes(this.resultType)) return this.#value as T;
    if (!this.#strictFor && !member.endsWith(')')) return undefined as T;
    throw typeError(
      `${member} does not suit a result of ${Object.keys(RESULT_TYPES)[this.resultType]}`,
    );
  }

  /** The value of a `NUMBER_TYPE` result. */
  get numberValue(): number {
    return this.#read('numberValue', 1);
  }

  /** The value of a `STRING_TYPE` result. */
  get stringValue(): string {
    return this.#read('stringValue', 2);
  }

  /** The value of a `BOOLEAN_TYPE` result. */
  get booleanValue(): boolean {
    return this.#read('booleanValue', 3);
  }

  /** The node of a single-node result, or `null`. */
  get singleNodeValue(): Dom<'Node'> | null {
    const nodes = this.#read<DomNode[]>('singleNodeValue', 8, 9);
    return nodes && (nodes[0] ?? null);
  }

  /** The number of nodes in a snapshot. */
  get snapshotLength(): number {
    return this.#read<DomNode[]>('snapshotLength', 6, 7)?.length;
  }

  /** The nodes of an iterator or a snapshot, as `xpath` offers them. The DOM standard has no such member. */
  get nodes(): Dom<'Node'>[] | undefined {
    const isList = this.resultType >= 4 && this.resultType <= 7;
    return isList && !this.#strictFor ? (this.#value as DomNode[]) : undefined;
  }

  /** Whether this is an iterator whose document has changed. */
  get invalidIteratorState(): boolean {
    return this.#hasChanged?.() ?? false;
  }

  /** A node of a snapshot, counted from 0, or `null`. */
  snapshotItem(index: number): Dom<'Node'> | null {
    return this.#read<DomNode[]>('snapshotItem()', 6, 7)[index >>> 0] ?? null;
  }

  /** The next node of an iterator, or `null` at its end. */
  iterateNext(): Dom<'Node'> | null {
    const nodes = this.#read<DomNode[]>('iterateNext()', 4, 5);
    if (this.invalidIteratorState)
      throw domException(
        'InvalidStateError',
        'the document has changed since the evaluation',
        this.#strictFor,
      );
    return nodes[this.#next++] ?? null;
  }
}
