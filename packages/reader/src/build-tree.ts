// Other libraries' trees are built from the reader's rows, so that all of them hold the same data.
import type { Dtd } from './general/dtd.js';
import { CDATA, COMMENT, DOCTYPE, DROPPED, TEXT, type RowName } from './names.js';
import type { Rows } from './rows.js';
import type { ReaderState } from './state.js';

/** An attribute or a namespace declaration, as a start tag has it. */
export interface TagAttribute {
  readonly name: string;
  readonly value: string;
  /** Its row, or its element's if it has none. */
  readonly row: number;
}

/** Adds the nodes of one library to a parent of type `P`. */
export interface TreeBuilder<P> {
  /** Gives the parent of the element's children. */
  element(parent: P, name: RowName, attributes: TagAttribute[], row: number): P;
  text(parent: P, text: string, row: number): void;
  cdata(parent: P, text: string, row: number): void;
  comment(parent: P, text: string, row: number): void;
  /** A processing instruction, or the XML declaration. */
  instruction(parent: P, target: string, data: string, row: number): void;
  doctype(parent: P, doctype: Dtd, row: number): void;
}

function attributesOf(rows: Rows, element: number, content: number): TagAttribute[] {
  const attributes: TagAttribute[] = [];
  for (let row = element + 1; row < content; row++) {
    if (rows.name[row] === DROPPED) continue;
    const { type, qName, written } = rows.nameOf(row);
    attributes.push({
      name: type === 'attribute' ? qName : written!.text,
      value: rows.valueOf(row),
      row,
    });
  }
  return attributes;
}

/**
 * Gives the default namespace inside an element. A name that has lost an undeclared prefix is in no
 * namespace, and a tree that knows only what is written needs a declaration to see that.
 */
function settleDefault(
  { qName, uri, localName }: RowName,
  attributes: TagAttribute[],
  outer: string,
  row: number,
): string {
  const at = attributes.findIndex(({ name }) => name === 'xmlns');
  const written = at < 0 ? outer : attributes[at].value;
  if (qName !== localName || uri === written) return written;
  attributes[at < 0 ? attributes.length : at] = { name: 'xmlns', value: uri, row };
  return uri;
}

/** Builds the tree of a document that was read with `keepsMarkup`. */
export function buildTree<P>(
  { rows, doctype, wasRepaired }: ReaderState,
  document: P,
  builder: TreeBuilder<P>,
): P {
  const open = [{ parent: document, end: rows.size, defaultUri: '' }];
  for (let row = 1; row < rows.size;) {
    while (open[open.length - 1].end <= row) open.pop();
    const { parent, defaultUri: outer } = open[open.length - 1];
    const id = rows.name[row];
    const name = rows.names[id];
    if (name.type === 'element') {
      const content = rows.contentOf(row);
      const attributes = attributesOf(rows, row, content);
      const defaultUri = wasRepaired ? settleDefault(name, attributes, outer, row) : '';
      open.push({
        parent: builder.element(parent, name, attributes, row),
        end: rows.end[row],
        defaultUri,
      });
      row = content;
      continue;
    }
    if (id === DOCTYPE) builder.doctype(parent, doctype!, row);
    else if (id === TEXT) builder.text(parent, rows.valueOf(row), row);
    else if (id === CDATA) builder.cdata(parent, rows.valueOf(row), row);
    else if (id === COMMENT) builder.comment(parent, rows.valueOf(row), row);
    else builder.instruction(parent, name.qName, rows.valueOf(row), row);
    row++;
  }
  return document;
}

/** What stands between `<!DOCTYPE` and the internal subset. */
export function doctypeHeader({ name, publicId, systemId }: Dtd): string {
  if (publicId) return `${name} PUBLIC ${publicId} ${systemId}`;
  return systemId ? `${name} SYSTEM ${systemId}` : name;
}
