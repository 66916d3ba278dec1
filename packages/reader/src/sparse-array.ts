const PAGE_BITS = 7;
const PAGE_SIZE = 1 << PAGE_BITS;
const BYTES_PER_SLOT = 8;

const EMPTY_PAGE = /* @__PURE__ */ Array.from<undefined>({ length: PAGE_SIZE });

/** An array that takes room only around the indexes in use, and is not bound by V8's limits on arrays and maps. */
export class SparseArray<T> {
  /** About how much of the heap it takes, without its values. */
  bytes = 0;
  readonly #pages: (T | undefined)[][] = [];

  get(index: number): T | undefined {
    const page = index >> PAGE_BITS;
    return page < this.#pages.length ? this.#pages[page][index & (PAGE_SIZE - 1)] : undefined;
  }

  set(index: number, value: T): void {
    const pages = this.#pages;
    const page = index >> PAGE_BITS;
    while (pages.length <= page) pages.push(EMPTY_PAGE);
    if (pages[page] === EMPTY_PAGE) {
      pages[page] = EMPTY_PAGE.slice();
      this.bytes += BYTES_PER_SLOT * PAGE_SIZE;
    }
    pages[page][index & (PAGE_SIZE - 1)] = value;
  }
}
