import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { html } from '@codemirror/lang-html';
import { json } from '@codemirror/lang-json';
import { xml } from '@codemirror/lang-xml';
import { openSearchPanel, search, searchKeymap } from '@codemirror/search';
import {
  Compartment,
  EditorState,
  StateEffect,
  StateField,
  type Extension,
} from '@codemirror/state';
import {
  Decoration,
  EditorView,
  keymap,
  lineNumbers,
  placeholder,
  type DecorationSet,
} from '@codemirror/view';
import type { Format, Range } from '../../protocol.js';
import { colours, replaceText } from '../editors.js';

/** A longer text is shown without colours and without wrapping, which would slow typing. */
const MAX_RICH_LENGTH = 1_000_000;

const isLong = (length: number): boolean => length > MAX_RICH_LENGTH;

const LANGUAGES: Record<Format, () => Extension> = { xml, html, json };

const setMarks = StateEffect.define<DecorationSet>();

const marks = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (old, { effects, changes }) =>
    effects.find((effect) => effect.is(setMarks))?.value ?? old.map(changes),
  provide: (field) => EditorView.decorations.from(field),
});

const MATCH = Decoration.mark({ class: 'match' });
const CURRENT = Decoration.mark({ class: 'match current' });
const FAULT = Decoration.line({ class: 'fault' });

/** What the editor tells its pane. */
export interface DocumentListener {
  /** `isReplaced` tells that the user has pasted over all of it. */
  onEdit(isReplaced: boolean): void;
  onCursor(offset: number): void;
}

/** The editor of the document, which marks results and faults in it. */
export class DocumentEditor {
  readonly #view: EditorView;
  readonly #language = new Compartment();
  #format: Format = 'xml';
  #ranges: readonly Range[] = [];
  #faultLine: number | undefined;

  constructor(parent: HTMLElement, listener: DocumentListener) {
    const notify = EditorView.updateListener.of(
      ({ transactions, changes, docChanged, startState, state }) => {
        const isByUser = (event: string): boolean =>
          transactions.some((transaction) => transaction.isUserEvent(event));
        if (isByUser('select')) listener.onCursor(state.selection.main.head);
        if (!docChanged || isByUser('load')) return;
        let removed = 0;
        changes.iterChangedRanges((from, to) => (removed += to - from));
        listener.onEdit(isByUser('input.paste') && removed === startState.doc.length);
      },
    );
    this.#view = new EditorView({
      parent,
      extensions: [
        lineNumbers(),
        history(),
        keymap.of([...defaultKeymap, ...historyKeymap, ...searchKeymap]),
        placeholder('Paste XML, HTML or JSON, or drop a file.'),
        colours,
        search({ top: true }),
        this.#language.of([]),
        // A long text that is pasted must not meet the colours and the wrapping of a short one.
        EditorState.transactionExtender.of(({ startState, newDoc }) =>
          isLong(startState.doc.length) === isLong(newDoc.length)
            ? null
            : { effects: this.#languageFor(newDoc.length) },
        ),
        marks,
        notify,
        EditorView.contentAttributes.of({ 'aria-label': 'Document', tabindex: '0' }),
        // The page opens a dropped file, in its own encoding.
        EditorView.domEventHandlers({
          drop: ({ dataTransfer }) => Boolean(dataTransfer?.files.length),
        }),
      ],
    });
  }

  get text(): string {
    return this.#view.state.doc.toString();
  }

  get length(): number {
    return this.#view.state.doc.length;
  }

  get format(): Format {
    return this.#format;
  }

  #languageFor(length: number): StateEffect<unknown> {
    return this.#language.reconfigure(
      isLong(length) ? [] : [LANGUAGES[this.#format](), EditorView.lineWrapping],
    );
  }

  setFormat(format: Format): void {
    this.#format = format;
    this.#view.dispatch({ effects: this.#languageFor(this.#view.state.doc.length) });
  }

  load(text: string, format: Format): void {
    this.#format = format;
    this.#view.dispatch({
      changes: { from: 0, to: this.#view.state.doc.length, insert: text },
      effects: [this.#languageFor(text.length), setMarks.of(Decoration.none)],
      selection: { anchor: 0 },
      scrollIntoView: true,
      userEvent: 'load',
    });
  }

  /** Replaces the text as the user might have, so that it can be undone. */
  rewrite(text: string): void {
    replaceText(this.#view, text, 0);
  }

  openSearch(): void {
    openSearchPanel(this.#view);
  }

  markResults(ranges: readonly Range[]): void {
    this.#ranges = ranges;
    this.#mark();
  }

  markFault(line: number | undefined): void {
    this.#faultLine = line;
    this.#mark();
  }

  /** Scrolls to a result, and sets it off from the others. */
  reveal(range: Range): void {
    this.#mark(range);
    this.#scrollTo(range.from);
  }

  revealLine(line: number): void {
    this.#scrollTo(this.#startOfLine(line));
    this.#view.focus();
  }

  #startOfLine(line: number): number {
    const { doc } = this.#view.state;
    return doc.line(Math.min(line, doc.lines)).from;
  }

  #scrollTo(offset: number): void {
    const anchor = Math.min(offset, this.#view.state.doc.length);
    this.#view.dispatch({
      selection: { anchor },
      effects: EditorView.scrollIntoView(anchor, { x: 'center', y: 'center' }),
    });
  }

  #mark(current?: Range): void {
    const { length } = this.#view.state.doc;
    const decorations = this.#ranges
      .filter(({ from, to }) => from < to && to <= length)
      .map((range) => (range === current ? CURRENT : MATCH).range(range.from, range.to));
    if (this.#faultLine) decorations.push(FAULT.range(this.#startOfLine(this.#faultLine)));
    this.#view.dispatch({ effects: setMarks.of(Decoration.set(decorations, true)) });
  }
}
