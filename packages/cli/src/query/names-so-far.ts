import type { ContextSupport, DefaultNavigator } from '@anyxpath/core';
import { supportOf } from '@anyxpath/documents/bindings';
import { xmlDocument } from '@anyxpath/documents/xml/xml-document';
import type { RowName } from '@anyxpath/reader/names';
import { XmlNavigator, XmlNode } from '@anyxpath/xml';
import type { Settings } from '../settings.js';
import { bindingsOf } from './bindings.js';

/** What a stream knows of the document's names and prefixes: all that it has read so far. */
export class NamesSoFar {
  readonly warnings: string[] = [];
  /** The prefixes that the expressions use, and that the document has not yet declared. */
  readonly undeclaredPrefixes = new Set<string>();
  support: ContextSupport;
  readonly #settings: Settings;
  readonly #uris = new Map<string, string | undefined>();
  #ambiguousNames: ReadonlySet<string> = new Set();
  /** The number of names that the earlier rows had. */
  #nameCount = 0;

  constructor(settings: Settings) {
    this.#settings = settings;
    this.support = this.#supportWith(() => undefined);
  }

  /** Takes in the rows at hand. `hasResults` tells whether earlier ones gave any. */
  update(root: XmlNode, hasResults: boolean): ContextSupport<XmlNode> {
    const document = xmlDocument(root);
    const { names } = XmlNode.indexOf(root).rows;
    if (names.length > this.#nameCount) {
      this.#ambiguousNames = document.findAmbiguousNames();
      if (hasResults && !this.#settings.strict) this.#warnOfLateNames(names.slice(this.#nameCount));
      this.#nameCount = names.length;
    }
    this.support = this.#supportWith((prefix) => {
      const uri = this.#uris.get(prefix) ?? document.findNamespace(prefix);
      this.#uris.set(prefix, uri);
      if (uri !== undefined) this.undeclaredPrefixes.delete(prefix);
      return uri;
    });
    return this.support as ContextSupport<XmlNode>;
  }

  #supportWith(findNamespace: (prefix: string) => string | undefined): ContextSupport {
    const navigator = XmlNavigator.getInstance() as DefaultNavigator<unknown>;
    return supportOf(
      { navigator, findNamespace, findAmbiguousNames: () => this.#ambiguousNames },
      {
        ...bindingsOf(this.#settings, this.undeclaredPrefixes),
        // Even in the only input, a declaration may be still to come.
        onUndeclaredPrefix: (prefix) => this.undeclaredPrefixes.add(prefix),
      },
    );
  }

  /** A name has matched prefixed nodes for as long as no other was known, which cannot be taken back. */
  #warnOfLateNames(newNames: readonly RowName[]): void {
    const { expression, field, template } = this.#settings;
    const words = JSON.stringify([expression, field, template]).split(/[^\p{L}\p{N}_.:@-]+/u);
    for (const { type, written } of newNames) {
      const name = `${type === 'element' ? '' : '@'}${written?.text}`;
      if (this.#ambiguousNames.has(name) && words.includes(name))
        this.warnings.push(
          `${name} first occurs without a prefix late in the stream, so earlier results may be of prefixed names`,
        );
    }
  }
}
