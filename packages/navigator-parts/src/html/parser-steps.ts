import { XPathLimitError } from '@anyxpath/core';

/** A few seconds of work, beyond what is in proportion to the page. */
const FREE_STEPS = 3e8;
const STEPS_PER_CHARACTER = 5;

/**
 * Counts the work of an HTML parser. For each tag it may look at every open element, and for each
 * attribute at all those before it, so a few megabytes could otherwise keep it busy for hours.
 */
export class ParserSteps {
  #left: number;

  constructor(characters: number) {
    this.#left = FREE_STEPS + STEPS_PER_CHARACTER * characters;
  }

  /** Counts some steps, or throws `HTML_TOO_COMPLEX`. */
  take(steps: number): void {
    this.#left -= steps;
    if (this.#left >= 0) return;
    throw new XPathLimitError(
      'HTML_TOO_COMPLEX',
      'the page would take too long to parse: its elements nest too deeply, or a tag has too many attributes',
    );
  }
}
