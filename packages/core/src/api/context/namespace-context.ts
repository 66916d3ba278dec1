import { XML_NAMESPACE } from '../../model/navigator.js';

/** Resolves the prefixes that an expression uses. */
export interface NamespaceContext {
  /** The URI of a prefix, or `null` if it is unbound. */
  translateNamespacePrefixToUri(prefix: string): string | null | undefined;
}

/** A table of prefixes, in which `xml` is always bound. */
export class SimpleNamespaceContext implements NamespaceContext {
  readonly #uris: Map<string, string>;

  constructor(namespaces: Readonly<Record<string, string>> = {}) {
    this.#uris = new Map(Object.entries(namespaces));
  }

  /** Binds a prefix, replacing any earlier binding. */
  addNamespace(prefix: string, uri: string): void {
    this.#uris.set(prefix, uri);
  }

  /** {@inheritDoc NamespaceContext.translateNamespacePrefixToUri} */
  translateNamespacePrefixToUri(prefix: string): string | null {
    return prefix === 'xml' ? XML_NAMESPACE : (this.#uris.get(prefix) ?? null);
  }
}
