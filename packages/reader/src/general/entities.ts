// Internal entities. All that a reference will grow to is worked out before any of it is made, so
// ten entities that each name the next ten times are refused at once.
import { ByteSource } from '../byte-source.js';
import { encodeUtf8, Utf8Text } from '../encoding/utf8.js';
import { shorten } from '../faults.js';
import type { ReaderState } from '../state.js';
import { checkRoom } from './expansion-budget.js';

/** An entity of the internal subset. */
export interface Entity {
  /** Its reference, such as `&a;` or `%a;`. */
  readonly name: string;
  /** The replacement text, in which other entities may still stand; `undefined` if it is external. */
  readonly text: string | undefined;
  /** Worked out at the first reference. */
  extent?: Extent;
}

/** What an entity grows to. */
interface Extent {
  /** The length of its text and of all the texts that it brings in. */
  readonly length: number;
  /** Whether any of them holds a `<`. */
  readonly hasMarkup: boolean;
  /** Its text as UTF-8, unless that is its value as it stands, in content and in an attribute alike. */
  readonly source: Utf8Text | undefined;
}

/** The deepest that entities may refer to one another. */
const MAX_DEPTH = 32;

// A reference, and the markup in which one is only text.
const REFERENCE_IN_CONTENT =
  /<!\[CDATA\[[^]*?(?:\]\]>|$)|<!--[^]*?(?:-->|$)|<\?[^]*?(?:\?>|$)|&[^ \t\r\n#&;<]+;/g;

const NEEDS_READING = /[<&\t\n\r]|\]\]>/;

function checkDepth(state: ReaderState, entity: Entity, depth: number, offset: number): void {
  if (depth < MAX_DEPTH) return;
  const reason = `the entity ${shorten(entity.name)} refers to itself, or entities nest over ${MAX_DEPTH} deep`;
  throw state.error('ENTITY_LIMIT', reason, offset);
}

function extentOf(state: ReaderState, entity: Entity, depth: number, offset: number): Extent {
  if (entity.extent) return entity.extent;
  checkDepth(state, entity, depth, offset);
  const { text = '' } = entity;
  const isGeneral = entity.name[0] === '&';
  let { length } = text;
  let hasMarkup = text.includes('<');
  for (const [reference] of isGeneral ? text.matchAll(REFERENCE_IN_CONTENT) : []) {
    const inner = state.dtd.entities.get(reference);
    if (!inner) continue;
    const extent = extentOf(state, inner, depth + 1, offset);
    length += extent.length;
    hasMarkup ||= extent.hasMarkup;
  }
  const isPlain = isGeneral && !NEEDS_READING.test(text);
  const source = isPlain ? undefined : new Utf8Text(encodeUtf8(text));
  return (entity.extent = { length, hasMarkup, source });
}

/**
 * Counts a reference to an internal entity against the caps, and gives the entity's text if that needs
 * no reading. Otherwise its text becomes the current source, which the caller reads and then leaves.
 */
export function expandEntity(
  state: ReaderState,
  entity: Entity,
  referenceStart: number,
): string | undefined {
  checkDepth(state, entity, state.expansions.length, referenceStart);
  const { length, hasMarkup, source } = extentOf(state, entity, 0, referenceStart);
  checkRoom(state, 'the entity', entity.name, length, referenceStart);
  state.addedCharacters += entity.text!.length;
  if (!source) return entity.text;
  const bytes = new ByteSource(source, source.bytes.length, true);
  state.enter({ name: entity.name, source: bytes, owner: state.open, hasMarkup }, referenceStart);
  return undefined;
}
