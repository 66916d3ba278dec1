import { prefixDeclaredBy } from '@anyxpath/core';
import { decode, normalizeLineEnds, type Source } from './decode.js';
import { Entities, PREDEFINED } from './entities.js';
import { errorAt } from './errors.js';
import { loadSaxes } from './libraries/saxes.js';

/** A well-formed document that any parser reads alike: no CR, no internal subset, no custom entity. */
export interface CleanXml {
  readonly text: string;
  /** The internal DTD subset that was taken out. */
  readonly internalSubset: string;
}

/** A stretch of the text, and what takes its place. */
type Edit = readonly [start: number, end: number, replacement: string];

// An ampersand that starts no reference, and the markup in which one may stand as it is.
const BARE_AMPERSAND =
  /<!--[^]*?(?:-->|$)|<!\[CDATA\[[^]*?(?:\]\]>|$)|<\?[^]*?(?:\?>|$)|<!DOCTYPE[^>]*|&(?![^\s<&"';]+;)/g;

function declaredEncoding(bytes: Uint8Array): string {
  const head = String.fromCharCode(...bytes.subarray(0, 1024));
  const label = /^\s*<\?xml\s[^>]*?encoding\s*=\s*["']([^"']+)/.exec(head)?.[1] ?? 'utf-8';
  // A declaration that can be read one byte at a time is not in UTF-16, whatever it says.
  return /^(utf-?16|ucs-?2|unicode$)/i.test(label) ? 'utf-8' : label;
}

/** Decodes a document, checks that it is well-formed, and expands the entities that it declares. */
export function readXml(source: Source): CleanXml {
  // White space before the declaration moves behind it, so that later lines keep their numbers.
  let text = normalizeLineEnds(decode(source, declaredEncoding, true)).replace(
    /^([ \t\n]+)(<\?xml\s[^>]*>)/,
    '$2$1',
  );
  const check = new WellFormedness(text.length);
  // Each round replaces one level of references, and the last one checks the finished text.
  for (let edits; (edits = check.run(text)).length > 0;) {
    let done = 0;
    const parts = edits.map(([start, end, replacement]) => {
      const part = text.slice(done, start) + replacement;
      done = end;
      return part;
    });
    text = parts.join('') + text.slice(done);
  }
  return { text, internalSubset: check.internalSubset };
}

/** Runs saxes over a text, since the tree parsers all let some malformed XML through. */
class WellFormedness {
  internalSubset = '';
  readonly #entities: Entities;
  #rounds = 0;
  #fail!: (code: string, reason: string) => never;

  constructor(length: number) {
    this.#entities = new Entities(length, (code, reason) => this.#fail(code, reason));
  }

  /** Throws at the first fault; otherwise gives the edits that the text still needs. */
  run(text: string): Edit[] {
    const { SaxesParser } = loadSaxes();
    // The prefixes are checked here, as saxes's own check takes time quadratic in the depth.
    const parser = new SaxesParser({ xmlns: false, position: false });
    const fail = (this.#fail = (code, reason) => {
      throw errorAt(code, reason, text, Math.max(0, Math.min(parser.position, text.length) - 1));
    });
    const isOriginal = this.#rounds++ === 0;
    const edits: Edit[] = [];

    let isInTag = false;

    const failMalformed = (reason: string): never => {
      // saxes reads a bare ampersand as the start of a reference, and fails only much later.
      for (const { 0: found, index } of text
        .slice(0, parser.position + 1)
        .matchAll(BARE_AMPERSAND)) {
        if (found === '&')
          throw errorAt(
            'MALFORMED_XML',
            'malformed XML: a bare & must be written as &amp;',
            text,
            index,
          );
      }
      return fail('MALFORMED_XML', `malformed XML: ${reason}`);
    };
    const prefixes = new Prefixes(failMalformed);

    parser.on('error', ({ message }) => failMalformed(message.replace(/\.$/, '')));
    parser.on('doctype', (doctype) => {
      const subset = /^((?:[^["']|"[^"]*"|'[^']*')*)\[([^]*)\]\s*$/.exec(doctype);
      if (!subset) return;
      const end = parser.position - 1;
      edits.push([end - doctype.length + subset[1].length, end, subset[2].replace(/[^\n]/g, '')]);
      this.#entities.declare((this.internalSubset = subset[2]));
    });
    parser.on('opentagstart', () => (isInTag = true));
    parser.on('opentag', ({ name, attributes }) => {
      isInTag = false;
      prefixes.open(name, attributes as Record<string, string>);
    });
    parser.on('closetag', ({ attributes }) => prefixes.close(attributes as Record<string, string>));
    parser.ENTITIES = new Proxy(
      {},
      {
        get: (_table, name: string) => {
          if (PREDEFINED.has(name)) return PREDEFINED.get(name);
          if (!/^[^\s<&"']+$/.test(name)) failMalformed('a reference has no valid name');
          const replacement = this.#entities.textOf(name);
          if (isOriginal) this.#entities.reserve(name);
          const quoted = isInTag
            ? replacement.replaceAll('"', '&quot;').replaceAll("'", '&apos;')
            : replacement.replaceAll('\r', '&#13;');
          edits.push([parser.position - name.length - 2, parser.position, quoted]);
          return name;
        },
      },
    );
    parser.write(text).close();
    return edits;
  }
}

/** Checks that every prefix is declared. */
class Prefixes {
  readonly #declared = new Map([
    ['xml', 1],
    ['xmlns', 1],
  ]);

  constructor(readonly fail: (reason: string) => never) {}

  open(name: string, attributes: Record<string, string>): void {
    this.#count(attributes, 1);
    this.#check(name);
    for (const attribute in attributes) this.#check(attribute);
  }

  close(attributes: Record<string, string>): void {
    this.#count(attributes, -1);
  }

  #count(attributes: Record<string, string>, change: number): void {
    for (const name in attributes) {
      const prefix = prefixDeclaredBy(name);
      if (prefix) this.#declared.set(prefix, (this.#declared.get(prefix) ?? 0) + change);
    }
  }

  #check(name: string): void {
    const colon = name.indexOf(':');
    if (colon >= 0 && !this.#declared.get(name.slice(0, colon)))
      this.fail(`the prefix of ${name} is not declared`);
  }
}
