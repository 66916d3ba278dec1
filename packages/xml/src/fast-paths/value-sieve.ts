// `//a[@k = 'v']`, for as long as there is no table of values. One loop over the columns passes over the
// nodes whose keys plainly differ, and only the others reach the predicates.
import type { NodeFilter } from '@anyxpath/core';
import { NONE, type LookupKey, type Sieve } from '@anyxpath/core/internal';
import { encodeUtf8 } from '@anyxpath/reader/encoding/utf8';
import { TEXT } from '@anyxpath/reader/names';
import { ESCAPED, NARROW_LIMIT, STORED } from '@anyxpath/reader/rows';
import type { CompactIndex } from '../compact-index.js';

/** The sieve of a compact document. It passes over a key whose text stands in one piece of the source, and differs. */
export class ValueSieve implements Sieve {
  readonly #index: CompactIndex;
  readonly #accepts: Uint8Array;
  readonly #axis: LookupKey['axis'];
  /** For a key that is more than one step down, the sieve of the first step. */
  readonly #below: ValueSieve | undefined;
  readonly #keyDepth: number;
  readonly #keyNames: Uint8Array;
  readonly #keyType: NodeFilter['type'];
  #value: string | undefined;
  #bytes: Uint8Array | undefined;

  constructor(index: CompactIndex, key: LookupKey) {
    const [step = key.filter, ...path] = key.path;
    this.#index = index;
    this.#accepts = index.select(key.filter).accepts;
    this.#axis = key.axis;
    if (path.length > 0)
      this.#below = new ValueSieve(index, { ...key, axis: 'child', filter: step, path });
    this.#keyDepth = key.path.length;
    this.#keyNames = index.select(step).accepts;
    this.#keyType = step.type;
  }

  find(from: number, to: number, value: string): number {
    const below = this.#below;
    if (!below) {
      if (value !== this.#value) this.#bytes = encodeUtf8((this.#value = value));
      return this.#findByKey(from, to, this.#bytes!);
    }
    const { name, end } = this.#index;
    for (let row = from; row < to; row = this.#axis === 'child' ? end[row] : row + 1)
      if (this.#accepts[name[row]] === 1 && below.find(row + 1, end[row], value) !== NONE)
        return row;
    return NONE;
  }

  // The loops stand in one function and call no other, so that V8 loads the columns only once.
  #findByKey(from: number, to: number, wanted: Uint8Array): number {
    const { name, end, rows, links } = this.#index;
    const { flags, start, length } = rows;
    const source = rows.source.bytes;
    const { contentNames } = links;
    const accepts = this.#accepts;
    const keyNames = this.#keyNames;
    const isChildAxis = this.#axis === 'child';
    const isOwnKey = this.#keyDepth === 0;
    const isAttribute = this.#keyType === 'attribute';
    const isLeaf = this.#keyType !== 'element' && this.#keyType !== null;
    for (let row = from; row < to; row = isChildAxis ? end[row] : row + 1) {
      if (accepts[name[row]] !== 1) continue;
      const past = end[row];
      for (let key = isOwnKey ? row : row + 1; key < past; key = end[key]) {
        const id = name[key];
        if (keyNames[id] !== 1) {
          if (isAttribute && contentNames[id] === 1) break;
          continue;
        }
        const text = isLeaf ? key : key + 1;
        if (end[key] !== text + 1 || (!isLeaf && name[text] !== TEXT)) return row;
        if ((flags[text] & (ESCAPED | STORED)) !== 0 || length[text] === NARROW_LIMIT) return row;
        if (length[text] !== wanted.length) continue;
        // From the end, since IDs and paths tend to start alike.
        let i = wanted.length - 1;
        while (i >= 0 && source[start[text] + i] === wanted[i]) i--;
        if (i < 0) return row;
      }
    }
    return NONE;
  }
}
