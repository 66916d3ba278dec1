import type { DocumentSource, Query } from '../../protocol.js';
import { show } from '../dialog.js';
import { byId, createNotice } from '../elements.js';
import { SAMPLES } from './samples.js';
import { fromFragment } from './share-link.js';
import { forget, keep, load } from './storage.js';
import { NO_WORK, type Work } from './work.js';

/** A document is written once it has stayed the same for this long. */
const PAUSE_MS = 300;

const MAX_SET_ASIDE = 5;

/** How the keeper reads and fills the page. */
export interface KeeperHost {
  source(): DocumentSource;
  query(): Query;
  show(work: Work, fileName?: string): void;
}

function isOwn({ text }: Work): boolean {
  return text !== '' && !Object.values(SAMPLES).some((sample) => sample.text === text);
}

function isSame(a: Work, b: Work): boolean {
  return a.text === b.text && a.expression === b.expression && a.template === b.template;
}

/** Keeps the work through a reload, and sets it aside when a sample, a file or a link replaces it. */
export class Keeper {
  readonly #host: KeeperHost;
  #setAside: Work[] = [];
  #timer: ReturnType<typeof setTimeout> | undefined;
  /** Whether the keeper is itself filling the page with what needs no saving. */
  #isQuiet = true;
  /** Whether the storage may hold another document than the page, as it does after `clear`. */
  #isDocumentUnsaved = true;
  #hasFailed = false;

  constructor(host: KeeperHost) {
    this.#host = host;
    addEventListener('hashchange', () => this.#followLink());
    addEventListener('pagehide', () => this.#timer !== undefined && this.#saveDocument());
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
    this.#timer = isTyped ? setTimeout(() => this.#saveDocument(), PAUSE_MS) : undefined;
    this.queryChanged();
  }

  queryChanged(): void {
    if (this.#isQuiet) return;
    // A reload must not bring back a link that the work has moved on from.
    if (location.hash) history.replaceState(null, '', location.pathname + location.search);
    this.#watch(keep('query', this.#host.query()));
    if (this.#isDocumentUnsaved && this.#timer === undefined) this.#saveDocument();
  }

  /** Shows other work. A document of the user's own is set aside first. */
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
    this.#showQuietly(NO_WORK);
    this.#watch(forget());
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
    this.#watch(keep('setAside', this.#setAside));
    this.#showNotices();
  }

  #saveDocument(): void {
    this.#timer = undefined;
    this.#isDocumentUnsaved = false;
    this.#watch(keep('document', this.#host.source()));
  }

  #watch(writing: Promise<void>): void {
    writing.catch(() => {
      this.#hasFailed = true;
      this.#showNotices();
    });
  }

  #showNotices(): void {
    const notices: HTMLElement[] = [];
    if (this.#hasFailed)
      notices.push(
        createNotice('error', 'This browser cannot keep your work, so a reload loses it.'),
      );
    if (this.#setAside.length > 0)
      notices.push(
        createNotice(
          'hint',
          'Your earlier document and its query are set aside.',
          ['Bring them back', () => this.#goBack()],
          ['Discard them', () => this.#keepAside([])],
        ),
      );
    byId('work-notices').replaceChildren(...notices);
  }
}
