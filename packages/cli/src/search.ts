import { encodeName } from './input/file-names.js';
import { listFiles } from './input/files.js';
import { Output, OutputError } from './output/output.js';
import { Printer } from './output/printer.js';
import { complain, Progress, report } from './output/terminal.js';
import { unboundPrefixError } from './query/bindings.js';
import { answerFile } from './query/dispatch.js';
import type { Outcome, Piece } from './query/job.js';
import { Runner } from './runner.js';
import { hasSeveralInputs, isEditing, type Settings } from './settings.js';

const MATCH = 0;
const NO_MATCH = 1;

/** The exit status after any error. */
export const ERROR = 2;

/** A query is dropped once nobody reads its results. It had some, or nothing would have been written. */
const CUT_SHORT: Outcome = { isMatch: true, hints: [], warnings: [] };

/** One run of the command over all its inputs. */
class Search {
  readonly #output: Output;
  readonly #runner = new Runner(process.stderr.isTTY);
  readonly #outcomes: Outcome[] = [];
  #hasFailed = false;

  constructor(readonly settings: Settings) {
    this.#output = new Output(settings);
  }

  /** Gives the exit status. */
  async run(): Promise<number> {
    const { settings } = this;
    const output = this.#output;
    const files = await listFiles(settings, (error, path) => this.#fail(error, path));
    try {
      await output.write(new Printer(settings, false).header());
      for (const [i, file] of files.entries()) {
        await this.#answer(file, `${i + 1} of ${files.length}`);
        if (this.#hasEnough()) break;
      }
      if (!this.#hasEnough()) this.#checkPrefixes();
      if (!settings.quiet) await output.end(this.#outcomes.length > 0 || files.length === 0);
    } finally {
      await this.#runner.close();
    }
    return this.#status();
  }

  #fail(error: unknown, subject?: string): void {
    complain(error, subject);
    this.#hasFailed = true;
  }

  async #answer(file: string, place: string): Promise<void> {
    const name = file === '-' ? '(standard input)' : file;
    const progress = new Progress(`${name} (${place})`);
    try {
      const pieces = answerFile(file, name, this.settings, this.#runner, progress);
      this.#note(name, await this.#deliver(name, pieces, progress));
    } catch (error) {
      if (error instanceof OutputError) throw error;
      this.#fail(error, name);
    }
  }

  /** Writes the pieces of one file's answer, and gives how it turned out. */
  async #deliver(
    name: string,
    pieces: AsyncGenerator<Piece, Outcome>,
    progress: Progress,
  ): Promise<Outcome> {
    const { settings } = this;
    const hasRawName = encodeName(name) !== name && !settings.json;
    try {
      for (;;) {
        const { done, value } = await pieces.next();
        if (done) return value;
        progress.clear();
        await this.#output.write(
          hasRawName && typeof value === 'string' ? encodeName(value) : value,
        );
        if (this.#output.isClosed && !isEditing(settings)) return CUT_SHORT;
      }
    } finally {
      progress.stop();
      await pieces.return(undefined as never);
    }
  }

  #note(name: string, outcome: Outcome): void {
    this.#outcomes.push(outcome);
    for (const warning of outcome.warnings) report('warning:', 'yellow', warning, name);
    const subject = hasSeveralInputs(this.settings) ? name : undefined;
    for (const hint of outcome.hints) report('hint:', 'yellow', hint, subject);
    if (outcome.isWritten && subject && !this.settings.quiet) report('changed', 'green', name);
  }

  /** Whether the files that are left can make no difference. */
  #hasEnough(): boolean {
    const { settings } = this;
    const isAnswered = settings.quiet && !isEditing(settings) && this.#outcomes.at(-1)?.isMatch;
    return this.#output.isClosed || isAnswered === true;
  }

  /** A prefix that some files lack matches nothing there. One that all of them lack is a mistake. */
  #checkPrefixes(): void {
    const lists = this.#outcomes.map(({ undeclaredPrefixes = [] }) => undeclaredPrefixes);
    for (const prefix of lists[0] ?? [])
      if (lists.every((list) => list.includes(prefix))) this.#fail(unboundPrefixError(prefix));
  }

  #status(): number {
    if (this.#hasFailed) return ERROR;
    const { hasExpressionOption, allowEmpty } = this.settings;
    const matches = this.#outcomes.map(({ isMatch }) => isMatch);
    // Edits that start with `-e` must fit every file. All else is a search, for which one is enough.
    const needsAll = hasExpressionOption && isEditing(this.settings);
    const isMatch = matches.includes(true) && !(needsAll && matches.includes(false));
    return isMatch || allowEmpty ? MATCH : NO_MATCH;
  }
}

/** Answers a command line for each of its inputs, and gives the exit status. */
export function search(settings: Settings): Promise<number> {
  return new Search(settings).run();
}
