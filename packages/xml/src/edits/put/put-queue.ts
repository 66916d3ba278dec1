// Puts run after all other edits, whatever the order of the calls. Yet one that cannot be made must be
// refused at its call, and so must a later edit that takes away what it needs. So puts are run early
// where they could fail, and again whenever the other edits have changed, as far as that stays cheap.
import { XPathError } from '@anyxpath/core';
import { isNameMatch, type Name } from '@anyxpath/core/internal';
import { NAME, REPLACE } from '../change-log.js';
import type { EditedDocument } from '../edited-document.js';
import { rootOf } from '../fragments.js';
import { localNameOf, prefixOf } from '../start-tags.js';
import type { PutCall } from './put-call.js';
import { readPut, type Put } from './put-path.js';
import { PutRunner, reread } from './put-runner.js';

/**
 * The bytes that may be read again in all, to see whether later edits spoil a put. Past that, many edits
 * after one put would take quadratic time, so the check is left to the end.
 */
const RECHECK_BYTES = 64_000_000;

/** What one put, or starting to run any, costs in the same unit. */
const BYTES_PER_PUT = 20_000;

/** The puts of one document. */
export class PutQueue {
  readonly #document: EditedDocument;
  readonly #root: number;
  readonly #puts: PutCall[] = [];
  /** Whether any put could fail though its first step names the root element. */
  #mayFail = false;
  #runner: PutRunner | undefined;
  /** Whether other edits have come since the runner read the document. */
  #isRunnerBehind = false;
  #rechecked = 0;

  constructor(document: EditedDocument) {
    this.#document = document;
    this.#root = rootOf(document.rows);
  }

  /** Adds a put, or refuses it. */
  add(call: PutCall): void {
    const put = readPut(call, this.#document.escaper);
    const { steps } = put;
    const mayFail =
      this.#document.fragments.hasEntities ||
      steps[0].syntax.predicates.length > 0 ||
      steps.some(({ obstacle }) => obstacle !== undefined);
    const root = this.#rootName();
    const matchesRoot = root !== undefined && isNameMatch(root, steps[0].name.filter);
    if (mayFail || !matchesRoot || this.#runner) this.#tryOut(put);
    this.#puts.push(call);
    this.#mayFail ||= mayFail;
  }

  /** Makes an edit of a node, unless a put would then fail. */
  editNode(row: number, edit: () => void): void {
    const document = this.#document;
    const { size } = document.log;
    const mayRenameRoot = row === this.#root && this.#puts.length > 0;
    const rootBefore = mayRenameRoot ? JSON.stringify(this.#rootName()) : '';
    edit();
    if (document.log.size === size) return;
    if (this.#mayFail) this.#isRunnerBehind = true;
    else this.#runner = undefined;
    const renamesRoot = mayRenameRoot && JSON.stringify(this.#rootName()) !== rootBefore;
    if (!renamesRoot && (!this.#mayFail || this.#rechecked > RECHECK_BYTES)) return;
    this.#rechecked += document.rows.source.bytes.length + BYTES_PER_PUT * (this.#puts.length + 1);
    document.takeBackIfRefused(size, () => this.#currentRunner());
  }

  /** The document with all edits and puts, as UTF-8. */
  toUtf8(): Uint8Array {
    const edits = this.#puts.length === 0 ? this.#document : this.#currentRunner().toEdits();
    return edits.toCheckedUtf8();
  }

  /** Runs a put to see whether it is refused. Only the document with all edits can refuse it. */
  #tryOut(put: Put): void {
    if (this.#runner && this.#isRunnerBehind) {
      try {
        return this.#runner.run(put);
      } catch (error) {
        if (!(error instanceof XPathError)) throw error;
      }
    }
    this.#currentRunner().run(put);
  }

  #currentRunner(): PutRunner {
    if (this.#runner && !this.#isRunnerBehind) return this.#runner;
    this.#runner = undefined;
    const { escaper } = this.#document;
    const runner = new PutRunner(reread(this.#document), escaper.encoder);
    for (const call of this.#puts) runner.run(readPut(call, escaper));
    this.#isRunnerBehind = false;
    return (this.#runner = runner);
  }

  /** The name that the root element has now, unless it has been replaced. */
  #rootName(): Name | undefined {
    const { rows, log, tags } = this.#document;
    if (log.has(this.#root, REPLACE)) return undefined;
    const qName = log.textOf(this.#root, NAME) ?? rows.nameOf(this.#root).qName;
    const uri = tags.uriOf(prefixOf(qName), this.#root) ?? '';
    return { type: 'element', qName, localName: localNameOf(qName), uri, rule: 'xml' };
  }
}
