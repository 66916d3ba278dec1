import { parseExpression, type XPathSyntaxError } from '@anyxpath/core';
import { acceptCompletion, autocompletion, type CompletionSource } from '@codemirror/autocomplete';
import { history, historyKeymap, standardKeymap } from '@codemirror/commands';
import { Decoration, EditorView, keymap, placeholder, type DecorationSet } from '@codemirror/view';
import type { Range } from '../protocol.js';

/** A syntax error, in words and as a range of the expression. */
export interface SyntaxFault extends Range {
  readonly message: string;
}

/** The syntax error of an expression, if it has one. */
export function findSyntaxFault(text: string): SyntaxFault | undefined {
  try {
    if (text.trim()) parseExpression(text, { extendedSyntax: true });
    return undefined;
  } catch (error) {
    const { position = 0, hint = '', message } = error as XPathSyntaxError;
    // Where the expression ends too soon, its last character is marked.
    const from = Math.min(position, text.trimEnd().length - 1);
    const to = from + (/^[\w-]+/.exec(text.slice(from))?.[0].length ?? 1);
    const [reason] = message.split('\n');
    return { from, to, message: `${reason[0].toUpperCase()}${reason.slice(1)}. ${hint}`.trim() };
  }
}

const underline = EditorView.decorations.compute(['doc'], (state): DecorationSet => {
  const fault = findSyntaxFault(state.doc.toString());
  if (!fault) return Decoration.none;
  return Decoration.set(
    Decoration.mark({ class: 'syntax-error', attributes: { title: fault.message } }).range(
      fault.from,
      fault.to,
    ),
  );
});

/** The expression field. */
export class ExpressionEditor {
  readonly #view: EditorView;

  constructor(parent: HTMLElement, complete: CompletionSource, onChange: () => void) {
    this.#view = new EditorView({
      parent,
      extensions: [
        history(),
        autocompletion({ override: [complete], icons: false }),
        // Results need no Enter. Tab moves on, unless it takes a completion.
        keymap.of([
          { key: 'Enter', run: () => true },
          { key: 'Tab', run: acceptCompletion },
          ...standardKeymap,
          ...historyKeymap,
        ]),
        placeholder('//book[price > 30]/title'),
        underline,
        EditorView.lineWrapping,
        EditorView.contentAttributes.of({
          'aria-label': 'XPath expression',
          'aria-describedby': 'syntax',
        }),
        EditorView.updateListener.of(({ docChanged }) => docChanged && onChange()),
      ],
    });
  }

  get text(): string {
    return this.#view.state.doc.toString();
  }

  set text(insert: string) {
    const changes = this.#view.state.changes({ from: 0, to: this.#view.state.doc.length, insert });
    this.#view.dispatch({ changes, selection: { anchor: changes.newLength } });
  }

  focus(): void {
    this.#view.focus();
  }
}
