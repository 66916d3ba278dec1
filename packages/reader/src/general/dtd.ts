import { TextMap } from '@anyxpath/core/internal';
import type { Entity } from './entities.js';
import { checkRoom, countAddedNode } from './expansion-budget.js';
import { DROPPED, type WrittenName } from '../names.js';
import { IMPLIED, IS_ID } from '../rows.js';
import type { ReaderState } from '../state.js';
import { replaceEach } from '../text-builder.js';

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
  /** Kept only for building other libraries' trees. */
  internalSubset = '';
  /** XML 1.0 §5.1: whether declarations are passed over, since an entity that was not read may have overridden them. */
  isSkipping = false;
  /** By their references, such as `&a;` and `%a;`. */
  readonly entities = new TextMap<Entity>();
  /** By the element's name. */
  readonly attributeLists = new Map<WrittenName, AttributeList>();

  /** Takes in an entity. The first of a name counts. */
  declare(entity: Entity): void {
    if (!this.isSkipping) this.entities.add(entity.name, entity);
  }

  /** Takes in the definition of an attribute. The first of a name counts. */
  define(element: WrittenName, attribute: WrittenName, definition: AttributeDefinition): void {
    if (this.isSkipping) return;
    let list = this.attributeLists.get(element);
    if (!list)
      this.attributeLists.set(element, (list = { definitions: new Map(), withDefaults: [] }));
    if (list.definitions.has(attribute)) return;
    list.definitions.set(attribute, definition);
    if (definition.defaultValue !== undefined) list.withDefaults.push(attribute);
  }

  /** The names that it holds. */
  *names(): Iterable<WrittenName> {
    for (const [element, { definitions }] of this.attributeLists) {
      yield element;
      yield* definitions.keys();
    }
  }
}

/** XML 1.0 §3.3.3: in a value of any type but CDATA, spaces only separate words. */
function normalizeTokens(value: string): string {
  if (!value.includes(' ')) return value;
  return replaceEach(value, /(?<! ) +/g, () => ' ').replace(/^ | $/g, '');
}

/** Adds the defaults of an element whose attributes are the last rows, and applies their types. */
export function applyAttributeList(
  state: ReaderState,
  element: number,
  { definitions, withDefaults }: AttributeList,
): void {
  const { rows, names, attributeNames } = state;
  for (const name of withDefaults) {
    if (name.lastTag === state.tagCount) continue;
    const value = definitions.get(name)!.defaultValue!;
    const length = name.text.length + value.length;
    checkRoom(state, 'the default of', name.text, length, state.source.position);
    state.addedCharacters += length;
    countAddedNode(state);
    attributeNames[rows.size - element - 1] = name;
    const id = name.isPlain ? names.attributeId(name) : DROPPED;
    rows.store(rows.add(id, rows.start[element], rows.stopOf(element), IMPLIED), value);
  }
  for (let row = element + 1; row < rows.size; row++) {
    const type = definitions.get(attributeNames[row - element - 1])?.type ?? 'CDATA';
    if (type === 'CDATA') continue;
    if (type === 'ID') rows.flags[row] |= IS_ID;
    const value = rows.valueOf(row);
    const normalized = normalizeTokens(value);
    if (normalized !== value) rows.store(row, normalized);
  }
}
