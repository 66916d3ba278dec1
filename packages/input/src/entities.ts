/** The entities that XML defines itself. */
export const PREDEFINED: ReadonlyMap<string, string> = new Map([
  ['lt', '<'],
  ['gt', '>'],
  ['amp', '&'],
  ['quot', '"'],
  ['apos', "'"],
]);

/** The deepest that entities may refer to one another. */
const MAX_DEPTH = 32;

/** Expansion may add this many characters, or this many times the document if that is more. */
const MIN_BUDGET = 1_000_000;
const BUDGET_RATIO = 10;

// What matters in an internal subset, and the comments, instructions and strings that can hide it.
const DECLARATION =
  /<!ENTITY\s+(%\s+)?(\S+)\s+(?:"([^"]*)"|'([^']*)')?|%([^\s;%]+);|<!--[^]*?-->|<\?[^]*?\?>|"[^"]*"|'[^']*'/g;

/** Replaces character references, and the predefined entities too if `withEntities`. */
export function decodeReferences(text: string, withEntities = true): string {
  if (!text.includes('&')) return text;
  return text.replace(
    /&(?:#(\d+|x[\da-fA-F]+)|(\w+));/g,
    (reference, digits?: string, name?: string) => {
      if (name) return (withEntities && PREDEFINED.get(name)) || reference;
      const code = Number(`0${digits}`);
      return code <= 0x10ffff ? String.fromCodePoint(code) : reference;
    },
  );
}

/** The entities of an internal DTD subset. Nothing outside the document is ever read. */
export class Entities {
  /** Replacement texts, or `null` for an external entity. A parameter entity's name starts with `%`. */
  readonly #texts = new Map<string, string | null>();
  readonly #sizes = new Map<string, number>();
  readonly #fail: (code: string, reason: string) => never;
  readonly #budget: number;
  #spent = 0;

  constructor(documentLength: number, fail: (code: string, reason: string) => never) {
    this.#budget = Math.max(MIN_BUDGET, BUDGET_RATIO * documentLength);
    this.#fail = fail;
  }

  /** Takes in the declarations of a subset. The first of a name counts. */
  declare(subset: string, depth = 0): void {
    for (const [, percent, declared, double, single, used] of subset.matchAll(DECLARATION)) {
      const name = declared && (percent ? `%${declared}` : declared);
      const value = (double ?? single) as string | undefined;
      if (name && !this.#texts.has(name))
        this.#texts.set(name, value === undefined ? null : decodeReferences(value, false));
      const included = used && this.#texts.get(`%${used}`);
      if (!included) continue;
      this.#checkDepth(`%${used}`, depth);
      this.#spend(`%${used}`, included.length);
      this.declare(included, depth + 1);
    }
  }

  /** The replacement text of an entity, in which other entities may still stand. */
  textOf(name: string): string {
    const text = this.#texts.get(name);
    if (text === undefined)
      this.#fail(
        'UNKNOWN_ENTITY',
        `the entity &${name}; is not declared in the document, and external DTDs are never read`,
      );
    if (text === null)
      this.#fail(
        'UNKNOWN_ENTITY',
        `the entity &${name}; is external, and external entities are never read`,
      );
    return text;
  }

  /** Counts all that a reference will grow to against the cap, before any of it is made. */
  reserve(name: string): void {
    this.#spend(name, this.#sizeOf(name, 0));
  }

  #sizeOf(name: string, depth: number): number {
    let size = this.#sizes.get(name);
    if (size !== undefined) return size;
    this.#checkDepth(name, depth);
    const text = this.#texts.get(name) ?? '';
    size = text.length;
    for (const [, inner] of text.matchAll(/<!\[CDATA\[[^]*?\]\]>|<!--[^]*?-->|&([^\s#&;]+);/g)) {
      if (inner) size += this.#sizeOf(inner, depth + 1);
    }
    this.#sizes.set(name, size);
    return size;
  }

  #checkDepth(name: string, depth: number): void {
    if (depth >= MAX_DEPTH)
      this.#fail(
        'ENTITY_LIMIT',
        `the entity ${name} refers to itself, or entities nest over ${MAX_DEPTH} deep`,
      );
  }

  #spend(name: string, size: number): void {
    if ((this.#spent += size) > this.#budget)
      this.#fail(
        'ENTITY_LIMIT',
        `the entity ${name} takes expansion past the limit of ${this.#budget} characters`,
      );
  }
}
