// A hash table of names. Unlike a `Map`, it finds an ASCII name from its bytes without making a string,
// takes a third of the memory, and hashes all of a long name.
import { standsAt } from './bytes.js';

/** Chosen anew in each process, so that no document can be made of names that collide. */
const SEED = /* @__PURE__ */ Math.floor(Math.random() * 2 ** 30);

/** Multiplying by this spreads all bits into the highest ones. */
const SPREAD = 0x9e3779b1 | 0;

const FIRST_CAPACITY = 64;

function mix(hash: number, code: number): number {
  const product = Math.imul(hash ^ code, SPREAD);
  return product ^ (product >>> 16);
}

function hashOf(text: string): number {
  let hash = SEED;
  for (let i = 0; i < text.length; i++) hash = mix(hash, text.charCodeAt(i));
  return hash;
}

/** Names by their text. At most half of the slots are in use, and a name stands in the first free one from its hash on. */
export class NameTable<Name extends { readonly text: string }> {
  #slots = new Array<Name | undefined>(FIRST_CAPACITY).fill(undefined);
  #size = 0;

  get(text: string): Name | undefined {
    return this.#slots[this.#slotOf(text)];
  }

  /** The name in a range of bytes, if it is known and all ASCII. */
  getAscii(bytes: Uint8Array, start: number, stop: number): Name | undefined {
    let hash = SEED;
    for (let at = start; at < stop; at++) {
      if (bytes[at] >= 0x80) return undefined;
      hash = mix(hash, bytes[at]);
    }
    const slots = this.#slots;
    for (; ; hash++) {
      const name = slots[hash & (slots.length - 1)];
      if (name === undefined) return undefined;
      if (name.text.length === stop - start && standsAt(name.text, bytes, start)) return name;
    }
  }

  /** Adds a name that is not there yet. */
  add(name: Name): void {
    if (2 * ++this.#size > this.#slots.length) {
      const before = this.#slots;
      this.#slots = new Array<Name | undefined>(2 * before.length).fill(undefined);
      for (const known of before) if (known) this.#slots[this.#slotOf(known.text)] = known;
    }
    this.#slots[this.#slotOf(name.text)] = name;
  }

  #slotOf(text: string): number {
    const slots = this.#slots;
    const mask = slots.length - 1;
    let slot = hashOf(text) & mask;
    while (slots[slot] !== undefined && slots[slot]!.text !== text) slot = (slot + 1) & mask;
    return slot;
  }
}
