import { FAULTS, type FaultCode, type ParseWarning } from './faults.js';
import type { Locator } from './places.js';

/** One piece of markup has at most this many different reasons. Further faults are told by their code alone. */
const MAX_REASONS = 1000;

/** More than the reasons and the codes together. */
const KINDS = 2048;

const NONE = /* @__PURE__ */ new Float64Array(0);

/**
 * The warnings of the piece of markup that is being read. They wait, since it may have to be read again.
 * One piece can have millions, so each is one number: its offset times `KINDS`, plus its kind.
 */
export class PendingWarnings {
  count = 0;
  #entries = NONE;
  readonly #kinds: [code: FaultCode, reason: string][] = [];
  readonly #kindByText = new Map<string, number>();

  constructor(readonly onWarning: (warning: ParseWarning) => void) {}

  add(code: FaultCode, reason: string, offset: number): void {
    if (this.count === this.#entries.length) {
      const larger = new Float64Array(2 * this.count + 8);
      larger.set(this.#entries);
      this.#entries = larger;
    }
    this.#entries[this.count++] = offset * KINDS + this.#kindOf(code, reason);
  }

  #kindOf(code: FaultCode, reason: string): number {
    const told = this.#kinds.length < MAX_REASONS ? reason : `a further fault of the kind ${code}`;
    let kind = this.#kindByText.get(told);
    if (kind === undefined) {
      kind = this.#kinds.push([code, told]) - 1;
      this.#kindByText.set(told, kind);
    }
    return kind;
  }

  clear(): void {
    if (this.count === 0) return;
    this.count = this.#kinds.length = 0;
    this.#kindByText.clear();
  }

  /** Passes them on, in the order of the document. */
  flush(locator: Locator): void {
    const { onWarning } = this;
    if (this.count > 1) this.#entries.subarray(0, this.count).sort();
    for (let i = 0; i < this.count; i++) {
      const entry = this.#entries[i];
      const [code, reason] = this.#kinds[entry % KINDS];
      const { line, column } = locator.locate(Math.floor(entry / KINDS));
      const message = `${reason}; ${FAULTS[code].repair} (line ${line}, column ${column})`;
      // The reason is not enumerable, so users who print or compare a warning do not meet it.
      const warning = Object.defineProperty({ code, message, line, column }, 'reason', {
        value: reason,
      });
      onWarning(warning as typeof warning & { reason: string });
    }
    this.clear();
  }
}
