import { history, historyKeymap, standardKeymap } from '@codemirror/commands';
import type { Extension } from '@codemirror/state';
import { Decoration, EditorView, keymap, placeholder } from '@codemirror/view';
import type { SyntaxFault } from '../../language/faults.js';
import { replaceText } from '../editors.js';
import { create } from '../elements.js';

/** What sets the field for expressions apart from that for templates. */
export interface QueryLanguage {
  readonly label: string;
  readonly example: string;
  readonly extension: Extension;
  findFault(text: string): SyntaxFault | undefined;
}

/** A field for a query, which underlines its syntax error. */
export class QueryEditor {
  readonly #view: EditorView;
  readonly #language: QueryLanguage;

  constructor(parent: HTMLElement, language: QueryLanguage, onChange: () => void) {
    const underline = EditorView.decorations.compute(['doc'], ({ doc }) => {
      const fault = language.findFault(doc.toString());
      if (!fault) return Decoration.none;
      const mark = Decoration.mark({ class: 'syntax-error' });
      return Decoration.set(mark.range(fault.from, fault.to));
    });
    this.#language = language;
    this.#view = new EditorView({
      parent,
      extensions: [
        language.extension,
        history(),
        keymap.of([...standardKeymap, ...historyKeymap]),
        // As a string it would add aria-placeholder, which a combobox may not have.
        placeholder(create('span', {}, language.example)),
        underline,
        EditorView.lineWrapping,
        EditorView.contentAttributes.of({
          'aria-label': language.label,
          'aria-describedby': 'syntax',
          tabindex: '0',
        }),
        EditorView.updateListener.of(({ docChanged }) => docChanged && onChange()),
      ],
    });
  }

  get text(): string {
    return this.#view.state.doc.toString();
  }

  set text(text: string) {
    replaceText(this.#view, text);
  }

  get fault(): SyntaxFault | undefined {
    return this.#language.findFault(this.text);
  }

  focus(): void {
    this.#view.focus();
  }
}
