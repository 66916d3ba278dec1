import { toDefaultNavigator } from '../api/default-navigator.js';
import type { CompleteNavigator } from '../model/complete-navigator.js';
import { XML_NAMESPACE, type Navigator } from '../model/navigator.js';
import { requireNode, whileOpen } from '../model/node-arguments.js';
import { isNCName } from '../syntax/lexer.js';
import { writeMarkup, type Notation } from './markup.js';

type PrefixBindings = ReadonlyMap<string, string>;

const OUTERMOST_BINDINGS: PrefixBindings = new Map([['xml', XML_NAMESPACE]]);

const REFERENCES: Record<string, string | undefined> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
};

/** XML 1.0 has no way to write some characters, not even as references. */
function legal(text: string): string {
  return text.replace(/[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu, '\ufffd');
}

const MAY_NEED_ESCAPE = /[^\x20\x21\x23-\x25\x27-\x3b\x3d\x3f-\ud7ff]/;

function escape(text: string, special: RegExp): string {
  if (!MAY_NEED_ESCAPE.test(text)) return text;
  return legal(text).replace(
    special,
    (character) => REFERENCES[character] ?? `&#${character.charCodeAt(0)};`,
  );
}

/** Spells the characters that a name may not hold as `_x0020_`, in the manner of SQL/XML. */
function legalName(name: string): string {
  if (isNCName(name)) return name;
  const spell = (character: string, i: number): string =>
    isNCName(i ? `a${character}` : character)
      ? character
      : `_x${character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')}_`;
  return [...name].map(spell).join('') || '_';
}

function attribute(name: string, value: string): string {
  return `${name}="${escape(value, /[&<>"\t\n\r]/g)}"`;
}

function declaration(prefix: string, uri: string): string {
  return attribute(prefix ? `xmlns:${prefix}` : 'xmlns', uri);
}

/** Gives an element's name, its start tag without the closing bracket, and the scope inside it. */
function startTag<N>(
  element: N,
  navigator: CompleteNavigator<N>,
  outer: PrefixBindings,
): [string, string, PrefixBindings] {
  const declarations = navigator.getNamespaceDeclarations(element);
  const own = navigator.getAttributes(element);
  const isInNoNamespace = (node: N): boolean => navigator.getNamespaceUri(node) === '';
  if (own.length + declarations.length === 0 && isInNoNamespace(element) && !outer.get('')) {
    const name = legalName(navigator.getQName(element));
    return [name, `<${name}`, outer];
  }
  const declared = new Map(
    declarations.filter(
      ([prefix, uri]) => !prefix || (uri && isNCName(prefix) && !/^xml(ns)?$/.test(prefix)),
    ),
  );
  const used = new Map<string, string>();
  const nameOf = (node: N): string => {
    const uri = navigator.getNamespaceUri(node);
    const isElement = node === element;
    if (!uri) {
      if (isElement) declared.set('', '');
      return legalName(navigator.getQName(node));
    }
    let prefix = uri === XML_NAMESPACE ? 'xml' : navigator.getPrefix(node);
    // An attribute in a namespace needs a prefix, and one that no other name here has taken.
    for (
      let n = 1;
      (prefix ? !isNCName(prefix) : !isElement) || (used.get(prefix) ?? uri) !== uri;
      n++
    )
      prefix = `ns${n}`;
    used.set(prefix, uri);
    declared.set(prefix, uri);
    return (prefix && `${prefix}:`) + legalName(navigator.getLocalName(node));
  };
  const name = nameOf(element);
  const attributes = new Map(own.map((node) => [nameOf(node), navigator.getText(node)]));
  const needed = [...declared].filter(([prefix, uri]) => (outer.get(prefix) ?? '') !== uri);
  const parts = [
    name,
    ...needed.map((pair) => declaration(...pair)),
    ...Array.from(attributes, (pair) => attribute(...pair)),
  ];
  return [name, `<${parts.join(' ')}`, needed.length ? new Map([...outer, ...needed]) : outer];
}

function leaf<N>(node: N, navigator: CompleteNavigator<N>): string {
  const text = navigator.getText(node);
  const name = navigator.getQName(node);
  switch (navigator.getNodeType(node)) {
    case 'attribute':
      return attribute(name.split(':').map(legalName).join(':'), text);
    case 'namespace':
      return declaration(name, text);
    case 'comment':
      return `<!--${legal(text).replace(/-(?=-|$)/g, '- ')}-->`;
    case 'processing-instruction':
      return `<?${legalName(name)}${text && ' '}${legal(text).replaceAll('?>', '? >')}?>`;
    default:
      return escape(text, /[&<>\r]/g);
  }
}

/** XML, with the namespace declarations that the nodes written need. */
export class XmlNotation<N> implements Notation<N> {
  readonly #navigator: CompleteNavigator<N>;
  readonly #names: string[] = [];
  readonly #scopes = [OUTERMOST_BINDINGS];

  constructor(navigator: CompleteNavigator<N>) {
    this.#navigator = navigator;
  }

  startTag(element: N, isEmpty: boolean): string {
    const [name, tag, scope] = startTag(element, this.#navigator, this.#scopes.at(-1)!);
    if (isEmpty) return `${tag}/>`;
    this.#names.push(name);
    this.#scopes.push(scope);
    return `${tag}>`;
  }

  endTag(_element: N, isEmpty: boolean): string {
    if (isEmpty) return '';
    this.#scopes.pop();
    return `</${this.#names.pop()}>`;
  }

  leaf(node: N): string {
    return leaf(node, this.#navigator);
  }
}

/**
 * Writes a node as well-formed XML, with the namespace declarations that it needs. A document gives
 * its children in a row, an attribute `name="value"`, and a text node its escaped text.
 */
export function toXml<N>(node: N, navigator: Navigator<N>): string {
  const source = toDefaultNavigator(navigator);
  const top = requireNode(source, node, 'what is to be written');
  return whileOpen(source, [top], () => {
    let xml = '';
    for (const piece of writeMarkup(top, source, new XmlNotation(source))) xml += piece;
    return xml;
  });
}
