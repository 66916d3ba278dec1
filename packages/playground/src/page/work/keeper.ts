import { TOPICS } from '../../language/examples.js';
import type { DocumentSource, Query } from '../../protocol.js';
import { show } from '../dialog.js';
import { byId, createNotice } from '../elements.js';
import { SAMPLES } from './samples.js';
import { fromFragment } from './share-link.js';
import { forget, keep, listenToOtherTabs, load, loadSetAside, type Kept } from './storage.js';
import { NO_WORK, type Work } from './work.js';

/** A longer document is not written at each keystroke, but once the typing pauses. */
const MAX_SHORT_LENGTH = 100_000;
const PAUSE_MS = 300;

const MAX_SET_ASIDE = 5;

/** How the keeper reads and fills the page. */
export interface KeeperHost {
  source(): DocumentSource;
  /** The length of the document, which costs nothing to ask for. */
  length(): number;
  query(): Query;
  show(work: Work, fileName?: string): void;
}

/** The documents and templates that the page itself offers, which need no keeping. */
const OFFERED = [
  ...[NO_WORK, ...Object.values(SAMPLES)].flatMap(({ text, template }) => [text, template]),
  ...TOPICS.flatMap(({ entries }) => entries.map(([example]) => example)),
];

function isOwn({ text, template }: Work): boolean {
  return !OFFERED.includes(text) || !OFFERED.includes(template);
}

function isSame(a: Work, b: Work): boolean {
  const queryOf = ({ expression, template, namespaces, variables }: Work): string =>
    JSON.stringify([expression, template, namespaces, variables]);
  return a.text === b.text && queryOf(a) === queryOf(b);
}

/** Keeps the work through a reload, and sets it aside when a sample, a file or a link replaces it. */
export class Keeper {
  readonly #host: KeeperHost;
  #setAside: Work[] = [];
  #timer: ReturnType<typeof setTimeout> | undefined;
  /** Whether the keeper is itself filling the page with what needs no saving. */
  #isQuiet = true;
  /** Whether the storage may hold another document than the page, as after `clear` or a change in another tab. */
  #isDocumentUnsaved = true;
  #longWritesUnderWay = 0;
  /** The keys whose last write failed. */
  readonly #failed = new Set<keyof Kept>();

  constructor(host: KeeperHost) {
    this.#host = host;
    addEventListener('hashchange', () => this.#followLink());
    addEventListener('beforeunload', (event) => {
      if (this.#timer !== undefined) this.#saveDocument();
      if (this.#longWritesUnderWay > 0) event.preventDefault();
    });
    listenToOtherTabs(async (key) => {
      if (key === 'document') this.#isDocumentUnsaved = true;
      if (key !== 'setAside') return;
      this.#setAside = await loadSetAside();
      this.#showNotices();
    });
  }

  get work(): Work {
    return { ...this.#host.source(), ...this.#host.query() };
  }

  /** Shows the work of the link in the address, or else what was kept, or else a sample. */
  async start(): Promise<void> {
    const { work = SAMPLES.Books, setAside } = await load();
    this.#setAside = setAside;
    this.#showQuietly(work);
    await this.#followLink();
  }

  documentChanged(isTyped: boolean): void {
    if (this.#isQuiet) return;
    this.#isDocumentUnsaved = true;
    clearTimeout(this.#timer);
    const canWait = isTyped && this.#host.length() > MAX_SHORT_LENGTH;
    this.#timer = canWait ? setTimeout(() => this.#saveDocument(), PAUSE_MS) : undefined;
    this.queryChanged();
  }

  queryChanged(): void {
    if (this.#isQuiet) return;
    // A reload must not bring back a link that the work has moved on from.
    if (location.hash) history.replaceState(null, '', location.pathname + location.search);
    void this.#keep('query', this.#host.query());
    if (this.#isDocumentUnsaved && this.#timer === undefined) this.#saveDocument();
  }

  /** Shows other work. A document or a template of the user's own is set aside first. */
  replace(work: Work, fileName?: string): void {
    const current = this.work;
    if (isOwn(current) && !isSame(current, work)) this.#keepAside([...this.#setAside, current]);
    this.#host.show(work, fileName);
  }

  /** Empties the page and the storage. */
  clear(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#setAside = [];
    history.replaceState(null, '', location.pathname + location.search);
    this.#failed.clear();
    this.#showQuietly(NO_WORK);
    // Where the browser forbids storage, there is nothing to delete.
    forget().catch(() => undefined);
  }

  #showQuietly(work: Work): void {
    this.#isQuiet = true;
    this.#host.show(work);
    this.#isQuiet = false;
    this.#isDocumentUnsaved = true;
    this.#showNotices();
  }

  async #followLink(): Promise<void> {
    if (!location.hash) return;
    const work = await fromFragment(location.hash);
    if (work) this.replace(work);
    else show('This link is damaged', 'It may have been cut off on its way.');
  }

  /** What is on show goes to the far end of the line, so that going back loses nothing either. */
  #goBack(): void {
    const current = this.work;
    const earlier = this.#setAside.at(-1)!;
    this.#keepAside([...(isOwn(current) ? [current] : []), ...this.#setAside.slice(0, -1)]);
    this.#host.show(earlier);
  }

  #keepAside(works: Work[]): void {
    this.#setAside = works.slice(-MAX_SET_ASIDE);
    void this.#keep('setAside', this.#setAside);
    this.#showNotices();
  }

  #saveDocument(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#isDocumentUnsaved = false;
    const writing = this.#keep('document', this.#host.source());
    if (this.#host.length() <= MAX_SHORT_LENGTH) return;
    this.#longWritesUnderWay++;
    void writing.then(() => this.#longWritesUnderWay--);
  }

  /** Writes one part. A notice tells of a failure, until a later write of that part succeeds. */
  async #keep<K extends keyof Kept>(key: K, value: Kept[K]): Promise<void> {
    const failuresBefore = this.#failed.size;
    try {
      await keep(key, value);
      this.#failed.delete(key);
    } catch {
      this.#failed.add(key);
    }
    if (this.#failed.size !== failuresBefore) this.#showNotices();
  }

  #showNotices(): void {
    const notices: HTMLElement[] = [];
    if (this.#failed.size > 0)
      notices.push(
        createNotice('error', 'This browser cannot keep your work, so a reload loses it.'),
      );
    const { length } = this.#setAside;
    if (length > 0)
      notices.push(
        createNotice(
          'hint',
          length === 1
            ? 'Your earlier document and its query are set aside.'
            : `${length} earlier documents and their queries are set aside.`,
          [length === 1 ? 'Bring them back' : 'Bring back the last', () => this.#goBack()],
          [length === 1 ? 'Discard them' : 'Discard all', () => this.#keepAside([])],
        ),
      );
    byId('work-notices').replaceChildren(...notices);
  }
}
