// What the three editors share.
import { syntaxHighlighting } from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import type { EditorView } from '@codemirror/view';
import { tagHighlighter, tags } from '@lezer/highlight';

/** Gives the tokens of CodeMirror's languages the classes of the page's style sheet. */
export const colours: Extension = syntaxHighlighting(
  tagHighlighter([
    { tag: [tags.tagName, tags.propertyName, tags.keyword], class: 'syntax-name' },
    {
      tag: [tags.attributeName, tags.number, tags.bool, tags.null, tags.character],
      class: 'syntax-attribute',
    },
    { tag: [tags.attributeValue, tags.string], class: 'syntax-value' },
    {
      tag: [tags.comment, tags.meta, tags.angleBracket, tags.processingInstruction],
      class: 'syntax-quiet',
    },
  ]),
);

/** Replaces all of an editor's text. The cursor goes to the end, unless it is given. */
export function replaceText(view: EditorView, insert: string, cursor?: number): void {
  const changes = view.state.changes({ from: 0, to: view.state.doc.length, insert });
  const selection = { anchor: cursor ?? changes.newLength };
  view.dispatch({ changes, selection, scrollIntoView: cursor !== undefined });
}
