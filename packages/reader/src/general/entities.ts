// The caps on entities. All that a reference will grow to is worked out before any of it is made, so
// ten entities that each name the next ten times are refused at once.
import type { Dtd } from './dtd.js';
import type { ReaderState } from '../state.js';
import { PREDEFINED } from '../unescape.js';

/** An entity of the internal subset. */
export interface Entity {
  /** Its reference, such as `&a;` or `%a;`. */
  readonly name: string;
  /** The replacement text, in which other entities may still stand; `undefined` if it is external. */
  readonly text: string | undefined;
  /** The length of its text and of all the texts that it brings in. */
  size?: number;
  /** What it expands to, if that reads the same in content and in an attribute; else `null`. */
  plainText?: string | null;
}

/** The deepest that entities may refer to one another. */
const MAX_DEPTH = 32;

/** Expansion may add this many characters, or this many times the document so far if that is more. */
const MIN_BUDGET = 1_000_000;
const BUDGET_RATIO = 10;

// A reference, and the markup in which one is only text.
const REFERENCE_IN_CONTENT =
  /<!\[CDATA\[[^]*?(?:\]\]>|$)|<!--[^]*?(?:-->|$)|<\?[^]*?(?:\?>|$)|&[^\s#&;]+;/g;

function budgetOf({ dropped, document }: ReaderState): number {
  return Math.max(MIN_BUDGET, BUDGET_RATIO * (dropped + document.end));
}

/** Counts added characters against the cap. `what` names their origin. */
export function spendOnExpansion(
  state: ReaderState,
  what: string,
  size: number,
  offset: number,
  needed = size,
): void {
  const budget = budgetOf(state);
  if (state.expanded + needed > budget)
    throw state.error(
      'ENTITY_LIMIT',
      `${what} takes expansion past the limit of ${budget} characters`,
      offset,
    );
  state.expanded += size;
}

function checkDepth(state: ReaderState, { name }: Entity, depth: number, offset: number): void {
  if (depth < MAX_DEPTH) return;
  throw state.error(
    'ENTITY_LIMIT',
    `the entity ${name} refers to itself, or entities nest over ${MAX_DEPTH} deep`,
    offset,
  );
}

function sizeOf(state: ReaderState, entity: Entity, depth: number, offset: number): number {
  if (entity.size !== undefined) return entity.size;
  checkDepth(state, entity, depth, offset);
  const { text = '' } = entity;
  let size = text.length;
  for (const [reference] of entity.name[0] === '&' ? text.matchAll(REFERENCE_IN_CONTENT) : []) {
    const inner = state.dtd.entities.get(reference);
    if (inner) size += sizeOf(state, inner, depth + 1, offset);
  }
  return (entity.size = size);
}

function plainTextOf(dtd: Dtd, entity: Entity): string | null {
  if (entity.plainText !== undefined) return entity.plainText;
  const { text } = entity;
  // While it is worked out, an entity that refers to itself finds this.
  entity.plainText = null;
  if (text === undefined || entity.size === undefined || /[<\t\n\r]|\]\]>/.test(text)) return null;
  let isPlain = true;
  const expanded = text.replace(/&([^&;]*);?/g, (reference, name: string) => {
    const inner = dtd.entities.get(reference);
    const value =
      (reference.endsWith(';') && PREDEFINED.get(name)) || (inner ? plainTextOf(dtd, inner) : null);
    isPlain &&= value !== null;
    return isPlain ? value! : '';
  });
  return (entity.plainText = isPlain ? expanded : null);
}

/** Counts a reference against the caps. Gives the entity's whole text if that is plain, and else the entity, to be read. */
export function expandEntity(state: ReaderState, entity: Entity, offset: number): string | Entity {
  const what = `the entity ${entity.name}`;
  checkDepth(state, entity, state.expansions.length, offset);
  const size = sizeOf(state, entity, 0, offset);
  spendOnExpansion(state, what, 0, offset, size);
  const plainText = entity.name[0] === '&' ? plainTextOf(state.dtd, entity) : null;
  spendOnExpansion(state, what, plainText === null ? entity.text!.length : size, offset);
  return plainText ?? entity;
}
