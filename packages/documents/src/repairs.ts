import type { ParseWarning } from '@anyxpath/reader/faults';

const MAX_KEPT = 5;

/** Counts the repairs of one document, and keeps the first few. */
export class Repairs {
  readonly firstMessages: string[] = [];
  count = 0;

  /** To be passed as the reader's option of this name. */
  readonly onWarning = (warning: ParseWarning): void => {
    if (this.count++ < MAX_KEPT) this.firstMessages.push(warning.message);
  };
}
