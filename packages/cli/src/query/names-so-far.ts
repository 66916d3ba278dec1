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
  /** All the text of the expressions. Only names that occur in it are noted, so that few are. */
  readonly #expressions: string;
  readonly #plainNames = new Set<string>();
  readonly #prefixedNames = new Set<string>();
  #ambiguousNames: ReadonlySet<string> = new Set();
  /** The reader's list of names, which it may replace by a new one, and how much of it was noted. */
  #noted = { names: [] as readonly RowName[], count: 0 };

  constructor(settings: Settings) {
    const { expression, field, template, var: variables } = settings;
    this.#settings = settings;
    this.#expressions = JSON.stringify([expression, field, template, variables]);
    this.support = this.#supportWith(() => undefined);
  }

  /** Takes in the rows at hand. `hasResults` tells whether earlier ones gave any. */
  update(root: XmlNode, hasResults: boolean): ContextSupport<XmlNode> {
    const document = xmlDocument(root);
    const { names } = XmlNode.indexOf(root).rows;
    const firstNew = names === this.#noted.names ? this.#noted.count : 0;
    for (const name of names.slice(firstNew)) this.#note(name, hasResults);
    this.#noted = { names, count: names.length };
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

  #note({ type, localName, written }: RowName, hasResults: boolean): void {
    if ((type !== 'element' && type !== 'attribute') || !this.#expressions.includes(localName))
      return;
    const name = type === 'element' ? localName : `@${localName}`;
    const isPlain = written!.prefixText === undefined;
    (isPlain ? this.#plainNames : this.#prefixedNames).add(name);
    const isAmbiguous = this.#plainNames.has(name) && this.#prefixedNames.has(name);
    if (!isAmbiguous || this.#ambiguousNames.has(name)) return;
    // Compiled expressions are kept for as long as the set is the same object.
    this.#ambiguousNames = new Set([...this.#ambiguousNames, name]);
    if (isPlain && hasResults && !this.#settings.strict) this.#warnOfLateName(name);
  }

  /** A name has matched prefixed nodes for as long as no other was known, which cannot be taken back. */
  #warnOfLateName(name: string): void {
    if (this.#expressions.split(/[^\p{L}\p{N}_.:@-]+/u).includes(name))
      this.warnings.push(
        `${name} first occurs without a prefix late in the stream, so earlier results may be of prefixed names`,
      );
  }
}
