// Templates and their records.
import type { ParsedDocument } from '@anyxpath/documents/document';
import { textOf, type Cell } from '@anyxpath/documents/tables';
import { spell } from '../language/names.js';
import type { Pairs, Table } from '../protocol.js';
import { nameOf } from './names.js';

const MAX_SUGGESTED_FIELDS = 20;

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** The cells of a record. An object inside it gets a column for each key, and a list stays one cell. */
function cellsOf(value: unknown, column = ''): [column: string, cell: string | null][] {
  if (isRecord(value))
    return Object.entries(value).flatMap(([key, inner]) =>
      cellsOf(inner, column ? `${column}.${key}` : key),
    );
  const text = Array.isArray(value) ? JSON.stringify(value) : textOf(value as Cell);
  return [[column || 'value', value === null ? null : text]];
}

/** Records as a table. All that one template makes have the same keys. */
export function tableOf(records: readonly unknown[]): Table {
  const rows = records.map((record) => cellsOf(record));
  return {
    columns: rows[0]?.map(([column]) => column) ?? [],
    rows: rows.map((row) => row.map(([, cell]) => cell)),
  };
}

/** A field for each attribute and each kind of child of a node. Children that repeat make a list. */
export function suggestFields(
  node: unknown,
  document: ParsedDocument,
  namespaces: Pairs,
): Record<string, string | [string]> {
  const { navigator } = document;
  const fields = new Map<string, string | [string]>();
  const attributes = navigator.isElement(node) ? navigator.getAttributes(node) : [];
  const children = [...navigator.getChildAxisIterator(node)].filter((child) =>
    navigator.isElement(child),
  );
  for (const part of [...attributes, ...children]) {
    const name = nameOf(part, document);
    const { test, needs } = spell(name, namespaces);
    const step = (name.isAttribute ? '@' : '') + (needs.length > 0 ? `*:${name.localName}` : test);
    let key = name.localName;
    // Different nodes may share a local name, as `@id` and `id` do.
    while (fields.has(key) && String(fields.get(key)) !== step) key += '_';
    fields.set(key, fields.has(key) ? [step] : step);
    if (fields.size === MAX_SUGGESTED_FIELDS) break;
  }
  if (children.length === 0) fields.set(fields.has('text') ? '#text' : 'text', '.');
  return Object.fromEntries(fields);
}
