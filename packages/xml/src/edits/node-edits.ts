// Checks the edits of nodes, and logs them. An edit that is refused has logged nothing.
import { prefixDeclaredBy } from '@anyxpath/core';
import { LESS_THAN } from '@anyxpath/reader/bytes';
import { shorten } from '@anyxpath/reader/faults';
import type { Rows } from '@anyxpath/reader/rows';
import { removeAttribute, renameAttribute, setAttributeValue } from './attribute-edits.js';
import { APPEND, Form, NAME, PREPEND, REMOVE, REPLACE, SAME_VALUE, VALUE } from './change-log.js';
import { withCharacterReferences } from './character-references.js';
import type { EditedDocument } from './edited-document.js';
import { hasLooseText, outlineOf, type Fragment } from './fragments.js';
import { refusal } from './refusal.js';
import {
  contentRange,
  describeNode,
  hasValue,
  requireWritten,
  sourceOf,
  textOf,
  type Range,
} from './source-ranges.js';

function isOneCdataSection(rows: Rows, range: Range | undefined): boolean {
  if (!range || rows.source.bytes[range.start] !== LESS_THAN) return false;
  const opening = { start: range.start, stop: Math.min(range.start + 9, range.stop) };
  if (sourceOf(rows, opening) !== '<![CDATA[') return false;
  const source = sourceOf(rows, range);
  return source.indexOf(']]>') === source.length - ']]>'.length;
}

/** Replaces the content of an element, or the value of any other node. */
export function setValue(document: EditedDocument, row: number, text: string): void {
  const { rows, log, escaper } = document;
  const { type } = rows.nameOf(row);
  if (type === 'attribute') return setAttributeValue(document, row, text);
  if (hasValue(rows, row, text)) return log.add(row, SAME_VALUE);
  requireWritten(rows, row);
  if (type === 'comment')
    return log.add(row, VALUE, escaper.literal(text, 'a comment', /--|-$|\r/));
  if (type === 'processing-instruction')
    return log.add(row, VALUE, escaper.literal(text, 'a processing instruction', /\?>|^\s|\r/));
  const old =
    type === 'text' ? { start: rows.start[row], stop: rows.stopOf(row) } : contentRange(rows, row);
  const escaped = isOneCdataSection(rows, old) ? escaper.cdata(text) : escaper.content(text);
  log.add(row, VALUE, escaped, escaped === '' ? Form.Plain : Form.Text);
}

const isRoot = ({ rows, index }: EditedDocument, row: number): boolean =>
  index.parent[row] === 0 && rows.nameOf(row).type === 'element';

/** Removes a node. */
export function remove(document: EditedDocument, row: number): void {
  requireWritten(document.rows, row);
  if (isRoot(document, row)) throw refusal('a document must keep its root element');
  if (document.rows.isInTag(row)) removeAttribute(document, row);
  else document.log.add(row, REMOVE);
}

function renameElement(document: EditedDocument, element: number, name: string): void {
  const { rows, log, escaper, fragments } = document;
  escaper.requireName(name, 'an element');
  if (name.includes(':')) document.requirePrefixOf(name, element);
  const oldName = rows.nameOf(element).qName;
  // Defaults follow the name, and the other edits were checked with the namespaces as they are.
  for (const owner of name === oldName ? [] : [oldName, name]) {
    for (const attribute of fragments.defaultsOf(owner).keys()) {
      const isDeclaration = prefixDeclaredBy(attribute) !== null;
      if (isDeclaration && !document.tags.isWrittenOn(element, attribute))
        throw refusal(`the DTD declares a namespace on each ${shorten(owner)}, by a default`);
      if (!isDeclaration && attribute.includes(':')) document.requirePrefixOf(attribute, element);
    }
  }
  log.add(element, NAME, name);
}

/** Renames an element, an attribute or a processing instruction. */
export function rename(document: EditedDocument, row: number, name: string): void {
  const { rows, log, escaper } = document;
  const { type } = rows.nameOf(row);
  requireWritten(rows, row);
  if (type === 'element') return renameElement(document, row, name);
  if (type === 'attribute') return renameAttribute(document, row, name);
  if (type !== 'processing-instruction') throw refusal(`${describeNode(rows, row)} has no name`);
  escaper.requireName(name, 'a processing instruction');
  if (/:|^xml$/i.test(name))
    throw refusal(`"${shorten(name)}" is no name for a processing instruction`);
  log.add(row, NAME, name);
}

/** XML 1.0 §2.1: around the one root element stand only comments, processing instructions and white space. */
function checkOutsideRoot(fragment: Fragment, replacesRoot: boolean): void {
  const { rows, parent } = fragment;
  let elements = 0;
  for (let row = rows.contentOf(parent); row < rows.end[parent]; row = rows.end[row])
    if (rows.nameOf(row).type === 'element') elements++;
  if (elements > (replacesRoot ? 1 : 0))
    throw refusal('a document cannot have a second root element');
  if (elements === 0 && replacesRoot) throw refusal('a document must keep its root element');
  if (hasLooseText(fragment)) throw refusal('text cannot stand outside the root element');
}

function formOf(fragment: Fragment, markup: string): Form {
  const { rows, parent } = fragment;
  if (hasLooseText(fragment) || markup.trim() === '') return Form.Text;
  const isOneNode = rows.end[rows.contentOf(parent)] === rows.end[parent];
  return isOneNode && !/[\r\n]/.test(markup) ? Form.Plain : Form.Lines;
}

/** Adds markup before or after a node, in its place, or as its first or last children. */
export function insert(document: EditedDocument, row: number, kind: number, markup: string): void {
  const { index, rows, log, tags, escaper } = document;
  const { type } = rows.nameOf(row);
  const isInside = kind === PREPEND || kind === APPEND;
  if (isInside && type !== 'element' && type !== 'document')
    throw refusal(`${describeNode(rows, row)} cannot have children`);
  if (type === 'attribute')
    throw refusal(`markup cannot stand beside ${describeNode(rows, row)}, or in its place`);
  requireWritten(rows, row);
  if (markup === '') return kind === REPLACE ? remove(document, row) : undefined;

  const parent = isInside ? row : index.parent[row];
  const isWritable = escaper.findUnwritable(markup) === undefined;
  const fragment = document.fragments.read(
    isWritable ? outlineOf(markup) : markup,
    rows.nameOf(parent).qName || 'document',
    (prefix) => tags.uriOf(prefix, parent),
  );
  if (parent === 0) checkOutsideRoot(fragment, kind === REPLACE && isRoot(document, row));
  let written = markup;
  if (!isWritable) {
    const content = contentRange(fragment.rows, fragment.parent)!;
    written = textOf(withCharacterReferences(fragment.rows, content, escaper));
  }
  log.add(row, kind, escaper.withLineEnds(written), formOf(fragment, markup));
  document.notePrefixesOf(fragment.rows);
}
