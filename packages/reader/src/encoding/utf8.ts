// UTF-8 to strings and back: by Node's `Buffer` where there is one, since it is faster on short
// texts and Jest's jsdom environment has nothing else, and otherwise by the web's classes.
import { XPathLimitError } from '@anyxpath/core';

interface NodeBuffer extends Uint8Array {
  indexOf(part: Uint8Array | number, from?: number): number;
  toString(encoding?: string, start?: number, end?: number): string;
}

const { Buffer: NodeBufferClass } = globalThis as {
  Buffer?: { from(source: ArrayBufferLike | string, offset?: number, length?: number): NodeBuffer };
};

/** No UTF-8 holds this byte. It stands for what could not be decoded, so that the reader finds the place. */
export const INVALID_BYTE = 0xff;

/** V8's limit, which is the lowest of the engines'. */
const MAX_STRING_LENGTH = 2 ** 29 - 24;

/** Up to this length, a loop is faster than a call into the runtime. */
const SHORT = 12;

/** A list of each short length, which is used again for every text of that length. */
const CODES_BY_LENGTH = /* @__PURE__ */ Array.from({ length: SHORT + 1 }, (_, length) =>
  Array.from({ length }, () => 0),
);

/** A search looks this far by a loop, before it calls into the runtime. */
const NEAR = 16;

let webDecoder: InstanceType<typeof TextDecoder> | undefined;

/** A plain view of some bytes. Loops stay fast if they never meet a subclass, such as `Buffer`. */
export function plainView(bytes: ArrayBufferView): Uint8Array {
  return new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

/** Makes strings from ranges of UTF-8. None of them keeps the bytes alive. */
export class Utf8Text {
  #buffer: NodeBuffer | undefined;

  #view: DataView | undefined;

  constructor(readonly bytes: Uint8Array) {}

  /** The same bytes, for reading several at once. */
  get view(): DataView {
    return (this.#view ??= new DataView(
      this.bytes.buffer,
      this.bytes.byteOffset,
      this.bytes.length,
    ));
  }

  /** The offset at which some bytes first stand within a range, or -1. */
  indexOf(part: Uint8Array, start: number, stop: number): number {
    const { bytes } = this;
    const nearStop = Math.min(stop, start + NEAR + part.length);
    const near = findBytes(bytes, start, nearStop, part);
    if (near >= 0 || nearStop === stop) return near;
    if (!NodeBufferClass) return findBytes(bytes, start, stop, part);
    const at = NodeBufferClass.from(bytes.buffer, bytes.byteOffset + start, stop - start).indexOf(
      part,
    );
    return at < 0 ? at : start + at;
  }

  /** The text of a range. Invalid bytes give U+FFFD. */
  decode(start: number, stop: number, isAscii = false): string {
    const { bytes } = this;
    if (isAscii && stop - start <= SHORT) {
      const codes = CODES_BY_LENGTH[stop - start];
      for (let i = 0; i < codes.length; i++) codes[i] = bytes[start + i];
      return String.fromCharCode(...codes);
    }
    if (stop - start > MAX_STRING_LENGTH)
      throw new XPathLimitError('TOO_LARGE', `one text is over ${MAX_STRING_LENGTH} bytes long`);
    if (!NodeBufferClass) {
      webDecoder ??= new TextDecoder('utf-8', { ignoreBOM: true });
      return webDecoder.decode(bytes.subarray(start, stop));
    }
    this.#buffer ??= NodeBufferClass.from(bytes.buffer, bytes.byteOffset, bytes.length);
    return this.#buffer.toString(isAscii ? 'latin1' : 'utf8', start, stop);
  }
}

/** Encodes a text. A lone surrogate becomes U+FFFD. */
export function encodeUtf8(text: string): Uint8Array {
  return plainView(NodeBufferClass ? NodeBufferClass.from(text) : new TextEncoder().encode(text));
}

/** Joins bytes, with `separator` between them. */
export function joinBytes(parts: readonly Uint8Array[], separator?: number): Uint8Array {
  if (parts.length === 1) return parts[0];
  const gap = separator === undefined ? 0 : 1;
  const joined = new Uint8Array(
    Math.max(
      0,
      parts.reduce((length, part) => length + part.length + gap, -gap),
    ),
  );
  let at = 0;
  for (const part of parts) {
    joined.set(part, at);
    at += part.length;
    if (separator !== undefined && at < joined.length) joined[at++] = separator;
  }
  return joined;
}

/** The length of the character of several bytes at an offset, or 0 if it is not valid or not whole before `end`. */
export function sequenceLength(bytes: Uint8Array, at: number, end: number): number {
  const lead = bytes[at];
  if (at + 1 >= end || (bytes[at + 1] & 0xc0) !== 0x80) return 0;
  if (lead < 0xe0) return lead >= 0xc2 ? 2 : 0;
  if (at + 2 >= end || (bytes[at + 2] & 0xc0) !== 0x80) return 0;
  const second = bytes[at + 1];
  if (lead < 0xf0) {
    const isOverlong = lead === 0xe0 && second < 0xa0;
    const isSurrogate = lead === 0xed && second >= 0xa0;
    return isOverlong || isSurrogate ? 0 : 3;
  }
  if (at + 3 >= end || (bytes[at + 3] & 0xc0) !== 0x80) return 0;
  const isOverlong = lead === 0xf0 && second < 0x90;
  const isPastUnicode = lead > 0xf4 || (lead === 0xf4 && second >= 0x90);
  return isOverlong || isPastUnicode ? 0 : 4;
}

/** Whether a range of bytes is all ASCII. */
export function isAscii(bytes: Uint8Array, start = 0, stop = bytes.length): boolean {
  for (let at = start; at < stop; at++) if (bytes[at] >= 0x80) return false;
  return true;
}

/** The offset of the first byte that is not valid UTF-8, or -1. */
export function findInvalid(bytes: Uint8Array, start = 0, end = bytes.length): number {
  for (let at = start; at < end;) {
    const length = bytes[at] < 0x80 ? 1 : sequenceLength(bytes, at, end);
    if (length === 0) return at;
    at += length;
  }
  return -1;
}

/** The offset at which some bytes first stand within a range, or -1. The part must be short, or this is slow. */
export function findBytes(
  bytes: Uint8Array,
  start: number,
  stop: number,
  part: Uint8Array,
): number {
  const { length } = part;
  if (length === 0) return start;
  const first = part[0];
  for (let at = start; at <= stop - length; at++) {
    if (bytes[at] !== first) continue;
    let same = 1;
    while (same < length && bytes[at + same] === part[same]) same++;
    if (same === length) return at;
  }
  return -1;
}
