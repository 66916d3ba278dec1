/** V8 hashes a longer string by its length alone, so long keys of one length would all collide. */
const MAX_HASHED_LENGTH = 16_383;

/** Stands for a long text, or for the start of one. */
class LongKey {
  /** The longer texts, by their next piece. */
  readonly longer = new Map<string, LongKey>();
}

/** A map whose keys come from a document. Unlike a `Map`, it stays fast however long they are. */
export class TextMap<V, K extends string | number = string> {
  readonly #values = new Map<K | LongKey, V>();
  #longKeys: LongKey | undefined;

  /** The value of a key. */
  get(key: K): V | undefined {
    return this.#values.get(this.#hashable(key, false)!);
  }

  /** Gives a key a value, in the place of any that it has. */
  set(key: K, value: V): void {
    this.#values.set(this.#hashable(key, true)!, value);
  }

  /** Gives a key a value unless it has one, and says whether it was new. */
  add(key: K, value: V): boolean {
    const hashable = this.#hashable(key, true)!;
    const isNew = !this.#values.has(hashable);
    if (isNew) this.#values.set(hashable, value);
    return isNew;
  }

  #hashable(key: K, creates: boolean): K | LongKey | undefined {
    if (typeof key !== 'string' || key.length <= MAX_HASHED_LENGTH) return key;
    let found: LongKey | undefined = (this.#longKeys ??= new LongKey());
    for (let start = 0; found && start < key.length; start += MAX_HASHED_LENGTH) {
      const piece = key.slice(start, start + MAX_HASHED_LENGTH);
      if (creates && !found.longer.has(piece)) found.longer.set(piece, new LongKey());
      found = found.longer.get(piece);
    }
    return found;
  }
}
