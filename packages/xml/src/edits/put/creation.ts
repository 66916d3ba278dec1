// Creates the elements and attributes that a put does not find, under names that its path will match.
import { XML_NAMESPACE } from '@anyxpath/core';
import { isNameMatch, NONE, qualifiedName, type Name } from '@anyxpath/core/internal';
import type { EditedDocument } from '../edited-document.js';
import { isWritten } from '../source-ranges.js';
import { prefixOf } from '../start-tags.js';
import type { Drafts } from './drafts.js';
import { textOfKey, type ElementStep, type PathName } from './put-path.js';

/** The URI of each prefix. The default namespace has the empty prefix. */
type Scope = ReadonlyMap<string, string>;

/** A sibling to imitate is looked for among this many last children. */
const MAX_SIBLINGS = 64;

function nameOf({ filter, localName }: PathName, prefix: string, uri: string): Name {
  return {
    type: filter.type!,
    qName: qualifiedName({ prefix, localName }),
    localName,
    uri,
    rule: 'xml',
  };
}

/** A prefix that has a URI in a scope, if any has. The one that the path uses is preferred. */
function findPrefixFor(
  { filter, prefix }: PathName,
  uri: string,
  scope: Scope,
): string | undefined {
  const isElement = filter.type === 'element';
  if (isElement && (scope.get('') ?? '') === uri) return '';
  if (!uri) return isElement ? undefined : '';
  if (prefix && scope.get(prefix) === uri) return prefix;
  return [...scope].find(([other, otherUri]) => other !== '' && otherUri === uri)?.[0];
}

/** The name for a new node. Its prefix may have to be declared. */
function chooseName(wanted: PathName, scope: Scope, model: Name | undefined): Name {
  const isElement = wanted.filter.type === 'element';
  const modelPrefix = model ? prefixOf(model.qName) : '';
  const isModelInScope =
    (isElement || modelPrefix) && (scope.get(modelPrefix) ?? '') === model?.uri;
  if (isModelInScope && (wanted.uri === null || wanted.uri === model.uri)) return model;

  const uri = wanted.uri ?? (isElement ? (scope.get('') ?? '') : '');
  let prefix = findPrefixFor(wanted, uri, scope);
  if (prefix === undefined) {
    // Binding a prefix that is in scope anew would change the meaning of other names.
    prefix = wanted.prefix;
    for (let number = 1; prefix && scope.has(prefix); number++) prefix = wanted.prefix + number;
  }
  return nameOf(wanted, prefix, uri);
}

/** Adds new nodes to the drafts of a document. */
export class Creator {
  readonly #document: EditedDocument;
  readonly #drafts: Drafts;

  constructor(document: EditedDocument, drafts: Drafts) {
    this.#document = document;
    this.#drafts = drafts;
  }

  /** Adds a last child, with all that the predicates of its step demand. */
  addElement(parent: number, { name, keys = [] }: Pick<ElementStep, 'name' | 'keys'>): number {
    const drafts = this.#drafts;
    const model = this.#findModel(parent, name);
    const scope = this.#scopeAt(parent);
    const chosen = chooseName(name, scope, model === NONE ? undefined : drafts.nameOf(model));
    const defaults = this.#document.fragments.defaultsOf(chosen.qName);
    const element = drafts.create(parent, chosen, model, defaults);
    this.#declareIfNeeded(element, chosen, scope);
    for (const key of keys) {
      if (drafts.hasKey(element, key)) continue;
      if (key.name.filter.type === 'attribute')
        this.setAttribute(element, key.name, textOfKey(key));
      else drafts.setText(this.addElement(element, { name: key.name, keys: [] }), textOfKey(key));
    }
    return element;
  }

  /** Sets each attribute that a name matches, or adds one. Without a text, a value stays as it is. */
  setAttribute(element: number, name: PathName, text: string | undefined): void {
    const drafts = this.#drafts;
    const found = drafts.attributesOf(element, name.filter);
    for (const attribute of found)
      if (text !== undefined && text !== attribute.value)
        drafts.setAttribute(element, { name: attribute.name, value: text });
    if (found.length > 0) return;

    const model = drafts.all.get(element)?.model ?? NONE;
    const modelName =
      model === NONE ? undefined : drafts.attributesOf(model, name.filter).at(0)?.name;
    const scope = name.uri || modelName ? this.#scopeAt(element) : new Map<string, string>();
    const chosen = chooseName(name, scope, modelName);
    if (chosen.uri) this.#declareIfNeeded(element, chosen, scope);
    drafts.setAttribute(element, { name: chosen, value: text ?? '' });
  }

  #declareIfNeeded(element: number, { qName, uri }: Name, scope: Scope): void {
    const prefix = prefixOf(qName);
    if ((scope.get(prefix) ?? '') !== uri) this.#drafts.declare(element, prefix, uri);
  }

  #scopeAt(element: number): Scope {
    const drafts = this.#drafts;
    const { navigator } = this.#document.index;
    const scope = new Map([['xml', XML_NAMESPACE]]);
    for (let at = element; at !== 0; at = drafts.parentOf(at)) {
      const written = drafts.isNew(at) ? [] : navigator.getNamespaceDeclarations(at);
      for (const [prefix, uri] of [...(drafts.all.get(at)?.declarations ?? []), ...written])
        if (!scope.has(prefix)) scope.set(prefix, uri);
    }
    return scope;
  }

  /** The last child in the document that a name matches. */
  #findModel(parent: number, { filter }: PathName): number {
    const { links, rows } = this.#document.index;
    let row = this.#drafts.keepsChildren(parent) ? links.lastChild(parent) : NONE;
    for (let count = 0; row !== NONE && count < MAX_SIBLINGS; count++) {
      const name = rows.nameOf(row);
      if (name.type === 'element' && isNameMatch(name, filter) && isWritten(rows, row)) return row;
      row = links.previousSibling(row);
    }
    return NONE;
  }
}
