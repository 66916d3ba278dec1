// Hashes for the tables of values. Whatever a table finds is tested again, so a collision costs only time.

/** Only this much of a text is hashed, so that the texts of nested elements are not read over and over. */
export const HASHED_LENGTH = 256;

const FLOAT = new Float64Array(1);
const WORDS = new Int32Array(FLOAT.buffer);

/** The hash of what `hash` stands for, followed by one more 32-bit number. */
export function extendHash(hash: number, next: number): number {
  const mixed = Math.imul(hash ^ next, 0x9e3779b1);
  return mixed ^ (mixed >>> 15);
}

/** The hash of a string's start. */
export function hashOfString(text: string): number {
  let hash = 0;
  for (let i = 0; i < text.length && i < HASHED_LENGTH; i++)
    hash = extendHash(hash, text.charCodeAt(i));
  return hash;
}

/** The hash of a number, which is the same for both zeros. */
export function hashOfNumber(value: number): number {
  FLOAT[0] = value + 0;
  return extendHash(extendHash(0, WORDS[0]), WORDS[1]);
}
