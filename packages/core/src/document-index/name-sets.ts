import type { NodeFilter } from '../model/navigator.js';
import { asciiLowerCase } from '../model/values/strings.js';
import { TextMap } from '../model/values/text-map.js';
import type { Name } from './columns.js';

/** As `matchesName` of a navigator, for a name that is known. */
export function isNameMatch({ qName, localName, uri, rule }: Name, filter: NodeFilter): boolean {
  if (filter.isUnprefixed && qName !== localName) return false;
  if (filter.localName !== null && localName !== filter.localName) {
    if (rule !== 'html' || asciiLowerCase(localName) !== asciiLowerCase(filter.localName))
      return false;
  }
  if (filter.uri === null) return true;
  return filter.uri !== '' || rule === 'xml' ? uri === filter.uri : rule === 'html';
}

/** Whether a name passes a filter. `node()` takes in neither attributes nor namespace nodes. */
function passes(name: Name, filter: NodeFilter): boolean {
  if (filter.type === null) return name.type !== 'attribute' && name.type !== 'namespace';
  return name.type === filter.type && isNameMatch(name, filter);
}

/** The names that pass one node test. */
export class NameSet {
  /** For each name, 1 if it passes. */
  accepts = new Uint8Array(0);
  /** How many names pass. */
  count = 0;
  /** The last name that passes. */
  last = 0;
  readonly #filter: NodeFilter;
  #tested = 0;

  constructor(filter: NodeFilter) {
    this.#filter = filter;
  }

  /** Tests the names that have been added to a list since the last call. */
  catchUp(names: readonly Name[]): this {
    if (names.length > this.accepts.length) {
      const longer = new Uint8Array(Math.max(names.length, 2 * this.accepts.length));
      longer.set(this.accepts);
      this.accepts = longer;
    }
    for (; this.#tested < names.length; this.#tested++) {
      if (!passes(names[this.#tested], this.#filter)) continue;
      this.last = this.#tested;
      this.accepts[this.last] = 1;
      this.count++;
    }
    return this;
  }
}

/** Past this many sets that no name passes, all are forgotten, so that made-up names cannot fill the memory. */
const MAX_EMPTY_SETS = 1024;

const SETS_OF_LISTS = new WeakMap<readonly Name[], NameSets>();

/**
 * The sets of one list of names. A stream makes an index for each chunk, all with one list that grows.
 * They share these sets, so that a chunk costs only the names that it adds.
 */
export class NameSets {
  readonly #names: readonly Name[];
  #sets = new TextMap<NameSet>();
  #emptySets = 0;

  constructor(names: readonly Name[]) {
    this.#names = names;
  }

  /** The one instance for a list. */
  static of(names: readonly Name[]): NameSets {
    let sets = SETS_OF_LISTS.get(names);
    if (!sets) SETS_OF_LISTS.set(names, (sets = new NameSets(names)));
    return sets;
  }

  /** The names that pass a filter, whose {@link keyOf} is `key`. */
  passing(filter: NodeFilter, key = keyOf(filter)): NameSet {
    const known = this.#sets.get(key);
    const set = (known ?? new NameSet(filter)).catchUp(this.#names);
    if (known) return set;
    if (set.count === 0 && ++this.#emptySets % MAX_EMPTY_SETS === 0) this.#sets = new TextMap();
    this.#sets.set(key, set);
    return set;
  }
}

/** A text that is equal for equal filters. */
export function keyOf({ type, localName, uri, isUnprefixed }: NodeFilter): string {
  return `${type} ${isUnprefixed} ${localName?.length} ${uri?.length} ${localName}${uri}`;
}
