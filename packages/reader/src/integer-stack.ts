const NONE = /* @__PURE__ */ new Int32Array(0);

/** V8 makes a typed array of up to this length without a call into the runtime. */
const FIRST_CAPACITY = 16;

/** A stack of 32-bit integers. It stands outside the heap, since a small document can be millions of levels deep. */
export class IntegerStack {
  length = 0;
  #items = NONE;

  /** The last item. There must be one. */
  get top(): number {
    return this.#items[this.length - 1];
  }

  push(item: number): void {
    if (this.length === this.#items.length) {
      const larger = new Int32Array(2 * this.length || FIRST_CAPACITY);
      larger.set(this.#items);
      this.#items = larger;
    }
    this.#items[this.length++] = item;
  }

  /** Takes the last item. There must be one. */
  pop(): number {
    return this.#items[--this.length];
  }
}
