// `//a[@k = 'v']`, for as long as there is no table of values. One loop over the columns passes over the
// nodes whose keys plainly differ, and only the others reach the predicates.
import { NONE, type LookupKey, type Sieve } from '@anyxpath/core/internal';
import { encodeUtf8 } from '@anyxpath/reader/encoding/utf8';
import { TEXT } from '@anyxpath/reader/names';
import { ESCAPED, NARROW_LIMIT, STORED } from '@anyxpath/reader/rows';
import type { CompactIndex } from '../compact-index.js';

/** A step from a node towards its keys. */
interface KeyStep {
  readonly accepts: Uint8Array;
  readonly isAttribute: boolean;
  readonly next: KeyStep | undefined;
}

/** The sieve of a compact document, which compares the bytes of its source. */
export class ValueSieve implements Sieve {
  readonly #index: CompactIndex;
  readonly #accepts: Uint8Array;
  readonly #isChildAxis: boolean;
  readonly #path: KeyStep | undefined;
  /** Whether the keys are known to hold their texts themselves. */
  readonly #areLeaves: boolean;
  #value: string | undefined;
  #bytes: Uint8Array = new Uint8Array(0);

  constructor(index: CompactIndex, { axis, filter, path }: LookupKey) {
    this.#index = index;
    this.#accepts = index.select(filter).accepts;
    this.#isChildAxis = axis === 'child';
    this.#path = path.reduceRight<KeyStep | undefined>(
      (next, step) => ({
        accepts: index.select(step).accepts,
        isAttribute: step.type === 'attribute',
        next,
      }),
      undefined,
    );
    const { type } = path.at(-1) ?? filter;
    this.#areLeaves = type !== 'element' && type !== null;
  }

  find(from: number, to: number, value: string): number {
    if (value !== this.#value) this.#bytes = encodeUtf8((this.#value = value));
    const { name, end } = this.#index;
    const accepts = this.#accepts;
    const path = this.#path;
    const isChildAxis = this.#isChildAxis;
    for (let row = from; row < to; row = isChildAxis ? end[row] : row + 1) {
      if (accepts[name[row]] !== 1) continue;
      if (path === undefined ? this.#mayEqual(row) : this.#mayHaveKey(row, path)) return row;
    }
    return NONE;
  }

  #mayHaveKey(node: number, { accepts, isAttribute, next }: KeyStep): boolean {
    const { name, end, links } = this.#index;
    for (let row = node + 1, past = end[node]; row < past; row = end[row]) {
      const id = name[row];
      if (accepts[id] === 1) {
        if (next === undefined ? this.#mayEqual(row) : this.#mayHaveKey(row, next)) return true;
      } else if (isAttribute && links.contentNames[id] === 1) break;
    }
    return false;
  }

  /** False only for a key whose text stands in one piece of the source, and differs. */
  #mayEqual(key: number): boolean {
    const { rows, name, end } = this.#index;
    let row = key;
    if (!this.#areLeaves && (end[key] !== key + 2 || name[++row] !== TEXT)) return true;
    if ((rows.flags[row] & (ESCAPED | STORED)) !== 0) return true;
    const wanted = this.#bytes;
    if (rows.length[row] !== wanted.length) return rows.length[row] === NARROW_LIMIT;
    const { bytes } = rows.source;
    // From the end, since IDs and paths tend to start alike.
    for (let i = wanted.length - 1, start = rows.start[row]; i >= 0; i--)
      if (bytes[start + i] !== wanted[i]) return false;
    return true;
  }
}
