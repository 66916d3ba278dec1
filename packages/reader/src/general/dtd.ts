import { spendOnExpansion, type Entity } from './entities.js';
import type { WrittenName } from '../names.js';
import { IMPLIED, IS_ID } from '../rows.js';
import type { ReaderState } from '../state.js';

/** What an attribute-list declaration says of one attribute. */
export interface AttributeDefinition {
  /** The keyword of its type, or `(` for an enumeration. */
  readonly type: string;
  readonly defaultValue: string | undefined;
}

/** The declared attributes of an element. */
export interface AttributeList {
  readonly definitions: Map<WrittenName, AttributeDefinition>;
  readonly withDefaults: WrittenName[];
}

/** A document type declaration. Only its internal subset is ever read. */
export class Dtd {
  name = '';
  /** The two identifiers as they are written, with their quotes. */
  publicId = '';
  systemId = '';
  internalSubset = '';
  /** By their references, such as `&a;` and `%a;`. The first declaration of a name counts. */
  readonly entities = new Map<string, Entity>();
  /** By the element's name. */
  readonly attributeLists = new Map<WrittenName, AttributeList>();

  /** Takes in the definition of an attribute. The first of a name counts. */
  define(element: WrittenName, attribute: WrittenName, definition: AttributeDefinition): void {
    let list = this.attributeLists.get(element);
    if (!list)
      this.attributeLists.set(element, (list = { definitions: new Map(), withDefaults: [] }));
    if (list.definitions.has(attribute)) return;
    list.definitions.set(attribute, definition);
    if (definition.defaultValue !== undefined) list.withDefaults.push(attribute);
  }
}

/** XML 1.0 §3.3.3: in a value of any type but CDATA, spaces only separate words. */
function normalizeTokens(value: string): string {
  return value.includes(' ') ? value.split(' ').filter(Boolean).join(' ') : value;
}

/** Adds the defaults of the open element, whose attributes are the last rows, and applies their types. */
export function applyAttributeList(
  state: ReaderState,
  { definitions, withDefaults }: AttributeList,
): void {
  const { rows, open } = state;
  for (const name of withDefaults) {
    if (name.lastTag === state.tagCount) continue;
    const value = definitions.get(name)!.defaultValue!;
    spendOnExpansion(
      state,
      `the default of ${name.text}`,
      name.text.length + value.length,
      state.source.position,
    );
    rows.store(
      rows.add(state.names.attributeId(name), rows.start[open], rows.stopOf(open), IMPLIED),
      value,
    );
  }
  for (let row = open + 1; row < rows.size; row++) {
    const type = definitions.get(rows.nameOf(row).written!)?.type ?? 'CDATA';
    if (type === 'CDATA') continue;
    if (type === 'ID') rows.flags[row] |= IS_ID;
    const value = rows.valueOf(row);
    const normalized = normalizeTokens(value);
    if (normalized !== value) rows.store(row, normalized);
  }
}
