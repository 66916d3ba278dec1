import { XPathLimitError } from '@anyxpath/core';
import { TextMap } from '@anyxpath/core/internal';

/** V8 hashes a longer string by its length alone. */
const MAX_HASHED_LENGTH = 16_383;

/** So many keys that collide take about half a second. */
const MAX_LONG_KEYS = 1000;

/** Watches the names that a library will use as property keys, where very long ones take quadratic time. */
export class PropertyKeys {
  readonly #long = new TextMap<true>();
  #count = 0;

  /** Notes a name, or throws `NAMES_TOO_LONG`. */
  add(name: string): void {
    if (name.length <= MAX_HASHED_LENGTH || !this.#long.add(name, true)) return;
    if (++this.#count <= MAX_LONG_KEYS) return;
    throw new XPathLimitError(
      'NAMES_TOO_LONG',
      `this kind of tree cannot hold over ${MAX_LONG_KEYS} names of more than ${MAX_HASHED_LENGTH} characters`,
    );
  }
}
