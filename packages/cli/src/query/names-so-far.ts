import type { ContextSupport, DefaultNavigator } from '@anyxpath/core';
import type { RowName } from '@anyxpath/reader/names';
import { XmlNavigator, XmlNode } from '@anyxpath/xml';
import { xmlTree } from '../input/trees.js';
import type { Settings } from '../settings.js';
import { supportOf, unboundPrefixError } from './bindings.js';

/** No document can declare this, so a prefix that is bound to it finds nothing. */
const NOT_YET_DECLARED = '\0';

/** What a stream knows of the document's names and prefixes: all that it has read so far. */
export class NamesSoFar {
  readonly warnings: string[] = [];
  support: ContextSupport;
  readonly #settings: Settings;
  readonly #uris = new Map<string, string>();
  #ambiguousNames = new Set<string>();
  /** The number of names that the earlier rows had. */
  #nameCount = 0;

  constructor(settings: Settings) {
    const navigator = XmlNavigator.getInstance() as DefaultNavigator<unknown>;
    this.#settings = settings;
    this.support = supportOf(settings, { navigator, findNamespace: () => undefined });
  }

  /** Takes in the rows at hand. `hasResults` tells whether earlier ones gave any. */
  update(document: XmlNode, hasResults: boolean): ContextSupport<XmlNode> {
    const tree = xmlTree(document);
    const { names } = XmlNode.indexOf(document).rows;
    if (names.length > this.#nameCount) {
      this.#ambiguousNames = tree.findAmbiguousNames();
      if (hasResults && !this.#settings.strict) this.#warnOfLateNames(names.slice(this.#nameCount));
      this.#nameCount = names.length;
    }
    const findNamespace = (prefix: string): string | undefined => {
      const known = this.#uris.get(prefix) ?? NOT_YET_DECLARED;
      const uri = known === NOT_YET_DECLARED ? (tree.findNamespace(prefix) ?? known) : known;
      if (prefix === 'set' && uri === NOT_YET_DECLARED) return undefined;
      this.#uris.set(prefix, uri);
      return uri;
    };
    this.support = supportOf(this.#settings, {
      navigator: tree.navigator,
      findNamespace,
      ambiguousNames: this.#ambiguousNames,
    });
    return this.support as ContextSupport<XmlNode>;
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

  /** Throws if the whole document has not declared a prefix that was used. */
  checkPrefixes(): void {
    for (const [prefix, uri] of this.#uris)
      if (uri === NOT_YET_DECLARED) throw unboundPrefixError(prefix);
  }
}
