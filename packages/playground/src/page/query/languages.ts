import {
  acceptCompletion,
  autocompletion,
  currentCompletions,
  type CompletionSource,
} from '@codemirror/autocomplete';
import { javascriptLanguage } from '@codemirror/lang-javascript';
import { Decoration, EditorView, keymap } from '@codemirror/view';
import { findExpressionFault, findTemplateFault } from '../../language/faults.js';
import { partsOf, type Role } from '../../language/tokens.js';
import { colours } from '../editors.js';
import type { QueryLanguage } from './query-editor.js';

/** The class of the style sheet for each part of an expression. */
export const CLASSES: Readonly<Record<Role, string>> = {
  name: 'syntax-name',
  attribute: 'syntax-attribute',
  variable: 'syntax-attribute',
  axis: 'syntax-function',
  function: 'syntax-function',
  operator: 'syntax-operator',
  punctuation: 'syntax-quiet',
  literal: 'syntax-value',
  number: 'syntax-value',
};

const expressionColours = EditorView.decorations.compute(['doc'], ({ doc }) =>
  Decoration.set(
    partsOf(doc.toString()).map(({ text, from, role }) =>
      Decoration.mark({ class: CLASSES[role] }).range(from, from + text.length),
    ),
  ),
);

/** Tells assistive technology that the list of completions is worked from the field. */
const asCombobox = EditorView.contentAttributes.of(({ state }) => ({
  role: 'combobox',
  'aria-multiline': 'false',
  'aria-expanded': String(currentCompletions(state).length > 0),
}));

/** XPath, with colours and completion. */
export function expressionLanguage(complete: CompletionSource): QueryLanguage {
  return {
    label: 'XPath expression',
    example: '//book[price > 30]/title',
    findFault: findExpressionFault,
    extension: [
      expressionColours,
      asCombobox,
      autocompletion({
        override: [complete],
        icons: false,
        activateOnCompletion: ({ type }) => type === 'axis',
      }),
      // Results need no Enter. Tab moves on, unless it takes a completion.
      keymap.of([
        { key: 'Enter', run: () => true },
        { key: 'Tab', run: acceptCompletion },
      ]),
    ],
  };
}

/** The templates of `extract`, written as in JavaScript. */
export const TEMPLATE_LANGUAGE: QueryLanguage = {
  label: 'Template for records',
  example: "['//book', { title: 'title', price: 'number(price)' }]",
  findFault: findTemplateFault,
  extension: [javascriptLanguage.configure({ top: 'SingleExpression' }), colours],
};
