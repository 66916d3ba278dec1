import { formatOf } from '../../formats.js';
import type { DocumentSource, Format, Reading } from '../../protocol.js';
import { byId, createNotice, type Action } from '../elements.js';
import { DocumentEditor } from './document-editor.js';

/** What the document pane tells the page. */
export interface DocumentHost {
  /** `isTyped` tells that more changes are likely to follow at once. */
  onChange(isTyped: boolean): void;
  onCursor(offset: number): void;
}

/** The document's editor, the choice of how to read it, and what reading it showed. */
export class DocumentPane {
  readonly editor: DocumentEditor;
  /** The name of the file, for as long as the document is that file's. */
  fileName: string | undefined;
  readonly #formatMenu = byId<HTMLSelectElement>('format');
  readonly #recoverBox = byId<HTMLInputElement>('recover');
  readonly #host: DocumentHost;

  constructor(host: DocumentHost) {
    this.#host = host;
    this.editor = new DocumentEditor(byId('document'), {
      onEdit: (isReplaced) => {
        this.fileName = undefined;
        // The editor takes no change while it tells of one.
        queueMicrotask(() => {
          if (isReplaced) this.#setFormat(formatOf(this.editor.text));
          else this.#changed(true);
        });
      },
      onCursor: host.onCursor,
    });
    this.#formatMenu.onchange = () => this.#setFormat(this.#formatMenu.value as Format);
    this.#recoverBox.onchange = () => this.#changed(false);
    byId('find').onclick = () => this.editor.openSearch();
  }

  get source(): DocumentSource {
    const { text, format } = this.editor;
    return { text, format, recover: format === 'xml' && this.#recoverBox.checked };
  }

  load({ text, format, recover }: DocumentSource, fileName?: string): void {
    this.fileName = fileName;
    this.#recoverBox.checked = recover;
    this.editor.load(text, format);
    // What was wrong with the last document must not stand over this one while it is read.
    this.showReading({ names: [], warnings: [], repairCount: 0 });
    this.#setFormat(format);
  }

  showReading({ fault, warnings, repairCount }: Reading): void {
    const { editor } = this;
    const notices: HTMLElement[] = [];
    // An empty pane has its placeholder, and needs no error.
    const shown = editor.length === 0 ? undefined : fault;
    if (shown) notices.push(createNotice('error', shown.message, ...this.#actionsFor(shown)));
    if (repairCount > 0) {
      const count = repairCount === 1 ? '1 fault was' : `${repairCount} faults were`;
      notices.push(createNotice('hint', `${count} repaired: ${warnings.join('. ')}`));
    }
    byId('reading').replaceChildren(...notices);
    byId<HTMLButtonElement>('indent').disabled = fault !== undefined;
    editor.markFault(shown?.line);
  }

  showPath(path: string | undefined): void {
    byId('path').textContent = path ?? '';
    byId('use-path').hidden = !path;
  }

  #actionsFor({ line, canRecover }: NonNullable<Reading['fault']>): Action[] {
    const actions: Action[] = [];
    if (line) actions.push([`Go to line ${line}`, () => this.editor.revealLine(line)]);
    if (canRecover) actions.push(['Recover', () => this.#recoverBox.click()]);
    if (this.editor.format === 'xml') actions.push(['Read as HTML', () => this.#setFormat('html')]);
    return actions;
  }

  #setFormat(format: Format): void {
    if (format !== this.editor.format) this.editor.setFormat(format);
    this.#formatMenu.value = format;
    byId('recover-label').hidden = format !== 'xml';
    this.#changed(false);
  }

  #changed(isTyped: boolean): void {
    this.showPath(undefined);
    this.#host.onChange(isTyped);
  }
}
