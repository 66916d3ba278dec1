// A string that is made by `+` or by `replace` keeps an object for each of its parts. Millions of
// short parts, such as references or line ends, would take thirty times the room of their text.

const PARTS_PER_BLOCK = 1024;

/** Up to this length, a text has too few parts to matter. */
const SHORT = 64;

/** Joins any number of parts, in about the room of their text. */
export class TextBuilder {
  length = 0;
  readonly #blocks: string[] = [];
  #parts: string[] = [];

  add(part: string): void {
    this.length += part.length;
    if (this.#parts.push(part) < PARTS_PER_BLOCK) return;
    this.#blocks.push(this.#parts.join(''));
    this.#parts = [];
  }

  toString(): string {
    return this.#blocks.join('') + this.#parts.join('');
  }
}

/** As `text.replace(pattern, replacer)`, for a global pattern that never matches the empty string. */
export function replaceEach(
  text: string,
  pattern: RegExp,
  replacer: (match: string) => string,
): string {
  if (text.search(pattern) < 0) return text;
  if (text.length <= SHORT) return text.replace(pattern, replacer);
  const result = new TextBuilder();
  let done = (pattern.lastIndex = 0);
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    result.add(text.slice(done, match.index));
    done = pattern.lastIndex;
    result.add(replacer(match[0]));
  }
  result.add(text.slice(done));
  return result.toString();
}
