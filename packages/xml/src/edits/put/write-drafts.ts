// Turns drafts into ordinary edits, so that a put is laid out as any other edit is.
import { NONE } from '@anyxpath/core/internal';
import { setAttribute } from '../attribute-edits.js';
import { APPEND } from '../change-log.js';
import type { EditedDocument } from '../edited-document.js';
import { indentOf } from '../layout/lines.js';
import { insert, setValue } from '../node-edits.js';
import type { Draft, Drafts } from './drafts.js';

/** The declarations and attributes that are to be written, by their names. */
function attributesOf({ declarations, attributes }: Draft): [name: string, value: string][] {
  const written: [string, string][] = [];
  for (const [prefix, uri] of declarations ?? [])
    written.push([prefix ? `xmlns:${prefix}` : 'xmlns', uri]);
  for (const { name, value, isDefault } of attributes)
    if (!isDefault) written.push([name.qName, value]);
  return written;
}

/** What precedes the first attribute and the later ones of a model, as if it had no indentation. */
function separatorsOf({ rows, style }: EditedDocument, model: number): [string, string] {
  const last = style.lastAttributeOf(model);
  const indent = last === NONE ? undefined : indentOf(rows, model);
  if (indent === undefined) return [' ', ' '];
  const separatorBefore = (attribute: number): string => {
    const [, ownIndent] = style.separatorBefore(attribute).split(/[\r\n]+/);
    return ownIndent === undefined ? ' ' : `\n${ownIndent.slice(indent.length)}`;
  };
  return [separatorBefore(model + 1), separatorBefore(last)];
}

/** The markup of a new element. With a step of indentation, its children get lines of their own. */
function markupOf(document: EditedDocument, draft: Draft, step?: string, indent = ''): string {
  const { escaper, style } = document;
  const { name, model, text = '', children } = draft;
  const quote = style.quoteAt(model);
  const [first, later] = step === undefined ? [' ', ' '] : separatorsOf(document, model);
  const attributes = attributesOf(draft);
  let markup = `<${name.qName}`;
  attributes.forEach(([qName, value], i) => {
    markup += `${i === 0 ? first : later}${qName}=${quote}${escaper.value(value, quote)}${quote}`;
  });
  if (text === '' && children.length === 0) return markup + style.emptyTagEndAt(model);

  // A line end in white space alone would be taken for layout, and be indented.
  markup += `>${text.trim() === '' ? escaper.value(text, quote) : escaper.content(text)}`;
  const preserves = attributes.some(
    ([qName, value]) => qName === 'xml:space' && value === 'preserve',
  );
  const isIndented = step !== undefined && text === '' && !preserves;
  for (const child of children)
    markup += isIndented
      ? `\n${indent}${step}${markupOf(document, child, step, indent + step)}`
      : markupOf(document, child);
  return `${markup}${isIndented ? `\n${indent}` : ''}</${name.qName}>`;
}

function isInsideNewText(drafts: Drafts, { parent }: Draft): boolean {
  for (let above = parent; above !== 0; above = drafts.parentOf(above))
    if (!drafts.keepsChildren(above)) return true;
  return false;
}

/** Makes the edits that some drafts stand for. */
export function writeDrafts(document: EditedDocument, drafts: Drafts): void {
  const { layout } = document;
  const changed = [...drafts.all.values()].filter(
    (draft) => !drafts.isNew(draft.element) && !isInsideNewText(drafts, draft),
  );
  for (const draft of changed) {
    for (const [name, value] of attributesOf(draft))
      setAttribute(document, draft.element, name, value);
    if (draft.text !== undefined) setValue(document, draft.element, draft.text);
  }
  // The layout depends on texts and on `xml:space`, so those come first.
  for (const { element, children } of changed) {
    if (children.length === 0) continue;
    const hasLines = layout.last(element).indent !== undefined;
    const step = hasLines ? layout.indentStepIn(element) : undefined;
    for (const child of children)
      insert(document, element, APPEND, markupOf(document, child, step));
  }
}
