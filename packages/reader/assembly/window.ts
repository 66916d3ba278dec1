// The host copies the document here, a window at a time, and puts a zero after it. XML allows a zero
// nowhere, so every loop of the kernel stops there, and none needs another bound.

/** The most bytes in a window. It fits the processor's first cache, and no length in it is too long for a row. */
export const WINDOW_LENGTH: i32 = 1 << 15;

/** SIMD reads this many bytes at once. */
export const BLOCK: usize = 16;

/** The address of the window. A block may be read across either of its ends. */
export const WINDOW: usize = memory.data(WINDOW_LENGTH + 3 * <i32>BLOCK, 16) + BLOCK;

/** Given in place of an address where the kernel leaves a piece of markup to the general reader. */
export const DOUBT: usize = 0;
