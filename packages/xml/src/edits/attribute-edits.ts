// Checks the edits of attributes and namespace declarations, and logs them.
import { prefixDeclaredBy, XML_NAMESPACE } from '@anyxpath/core';
import { NONE } from '@anyxpath/core/internal';
import { shorten } from '@anyxpath/reader/faults';
import { XMLNS_NAMESPACE } from '@anyxpath/reader/namespaces';
import { IMPLIED, type Rows } from '@anyxpath/reader/rows';
import { Form, NAME, NEW_ATTRIBUTE, REMOVE, SAME_VALUE, VALUE } from './change-log.js';
import type { EditedDocument } from './edited-document.js';
import { refusal } from './refusal.js';
import { describeNode, requireWritten } from './source-ranges.js';
import { prefixOf } from './start-tags.js';

const isDefault = (rows: Rows, row: number): boolean =>
  row !== NONE && (rows.flags[row] & IMPLIED) !== 0;

/** Namespaces in XML 1.0 §3: the prefixes `xml` and `xmlns` and their URIs are reserved. */
function checkDeclaration(name: string, prefix: string, uri: string): void {
  const isReserved =
    (prefix === 'xml') !== (uri === XML_NAMESPACE) || prefix === 'xmlns' || uri === XMLNS_NAMESPACE;
  if (isReserved) throw refusal(`${shorten(name)} cannot be "${shorten(uri)}"`);
  if (prefix && !uri) throw refusal(`${shorten(name)} cannot be empty`);
}

/** Refuses a name that an element's attribute has already, under this prefix or another. */
function checkNewName(document: EditedDocument, element: number, name: string, own = NONE): void {
  const { rows, tags } = document;
  if (prefixDeclaredBy(name) !== null) return;
  const namespaceOf = (written: string): string | undefined =>
    written.includes(':') ? tags.uriOf(prefixOf(written), element) : '';
  const uri = name.includes(':') ? document.requirePrefixOf(name, element) : '';
  for (const other of tags.of(element).withLocalNameOf(name)) {
    const isOverridden = other.name === name && isDefault(rows, other.row);
    if ((own !== NONE && other.row === own) || isOverridden) continue;
    if (namespaceOf(other.name) === uri)
      throw refusal(
        `${describeNode(rows, element)} has the attribute ${shorten(other.name)} already`,
      );
  }
  if (uri) document.notePrefix(prefixOf(name), uri);
}

function replaceValue(document: EditedDocument, row: number, text: string): void {
  const { rows, log, escaper, style } = document;
  if (rows.valueOf(row) === text) log.add(row, SAME_VALUE);
  else log.add(row, VALUE, escaper.value(text, style.quoteOf(row)));
}

function addAttribute(document: EditedDocument, element: number, name: string, text: string): void {
  const { rows, log, tags, escaper } = document;
  escaper.requireName(name, 'an attribute');
  checkNewName(document, element, name);
  const tag = tags.of(element);
  const byDefault = tag.find(name);
  const form = byDefault && rows.valueOf(byDefault.row) === text ? Form.Default : Form.Plain;
  const quote = (tag.quote ??= document.style.quoteAt(element));
  log.add(element, NEW_ATTRIBUTE, `${name}=${quote}${escaper.value(text, quote)}${quote}`, form);
  tag.add({ name, row: NONE, value: text });
}

/** Sets the attribute or the declaration that is written with a name, and adds it if it is missing. */
export function setAttribute(
  document: EditedDocument,
  element: number,
  name: string,
  text: string,
): void {
  const { rows, log, tags } = document;
  const found = tags.of(element).find(name);
  if (found?.row === NONE) throw log.overlap(element);
  if (found && isDefault(rows, element) && rows.valueOf(found.row) === text) return;
  requireWritten(rows, element);
  const prefix = prefixDeclaredBy(name);
  if (prefix !== null) checkDeclaration(name, prefix, text);
  const oldUri = prefix ? tags.uriOf(prefix, element) : undefined;

  const size = log.size;
  if (found && !isDefault(rows, found.row)) replaceValue(document, found.row, text);
  else addAttribute(document, element, name, text);
  tags.noteChangeOf(name);
  if (!prefix || oldUri === text) return;

  // With its new URI, an attribute anywhere below may come out the same as one with another prefix.
  if (oldUri !== undefined && document.hasOtherPrefix(prefix, text))
    document.takeBackIfRefused(size, () => document.toCheckedUtf8());
  document.notePrefix(prefix, text);
}

/** Sets the value of an attribute's node. */
export function setAttributeValue(document: EditedDocument, row: number, text: string): void {
  const name = document.tags.nameOf(row);
  if (isDefault(document.rows, row))
    return setAttribute(document, document.index.parent[row], name, text);
  replaceValue(document, row, text);
  document.tags.noteChangeOf(name);
}

/** Removes an attribute. */
export function removeAttribute(document: EditedDocument, row: number): void {
  const { index, log, tags } = document;
  const name = tags.nameOf(row);
  const tag = tags.of(index.parent[row]);
  log.add(row, REMOVE);
  tag.delete(name);
  tags.noteChangeOf(name);
}

/** Renames an attribute. */
export function renameAttribute(document: EditedDocument, row: number, name: string): void {
  const { index, log, tags, escaper } = document;
  const element = index.parent[row];
  const oldName = tags.nameOf(row);
  escaper.requireName(name, 'an attribute');
  if (prefixDeclaredBy(name) !== null)
    throw refusal('an attribute cannot become a namespace declaration');
  checkNewName(document, element, name, row);
  const tag = tags.of(element);
  log.add(row, NAME, name);
  tag.delete(oldName);
  tag.add({ name, row });
  tags.noteChangeOf(oldName);
  tags.noteChangeOf(name);
}
