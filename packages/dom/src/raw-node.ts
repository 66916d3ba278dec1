// In a browser, a form's controls and a document's images become properties by their names, and
// hide the DOM's own: with `<input name="attributes">`, `form.attributes` is that input.
import type { DomNode, RawNode } from './dom-node.js';

const IS_IN_BROWSER = 'HTMLFormElement' in globalThis;

const FROM_PROTOTYPE: ProxyHandler<DomNode> = {
  get(node, key) {
    const value: unknown = Reflect.get(Object.getPrototypeOf(node) as object, key, node);
    return typeof value === 'function' ? value.bind(node) : value;
  },
};

/** A node's own members, whatever the page's names hide. The result is for reading, and is not the node. */
export function raw(node: DomNode): RawNode {
  if (!IS_IN_BROWSER) return node as RawNode;
  const kind = (node as { [Symbol.toStringTag]?: string })[Symbol.toStringTag];
  const hasNamedProperties = kind === 'HTMLFormElement' || kind === 'HTMLDocument';
  return (hasNamedProperties ? new Proxy(node, FROM_PROTOTYPE) : node) as RawNode;
}

/** An attribute's element. happy-dom shows `form` and `select` through proxies, but gives their attributes the bare object. */
export function ownerOf(attribute: DomNode): RawNode | null {
  const owner = raw(attribute).ownerElement ?? null;
  if (owner === null || (owner.localName !== 'form' && owner.localName !== 'select')) return owner;
  for (const key of Object.getOwnPropertySymbols(owner))
    if (key.description === 'proxy') return (Reflect.get(owner, key) as RawNode | null) ?? owner;
  return owner;
}

/** An item of an element's attributes. xmlbuilder's DOM has only `item`. */
export function attributeAt(attributes: RawNode['attributes'], index: number): RawNode {
  return attributes[index] ?? attributes.item(index);
}

/** An attribute's name. happy-dom has only `name`, and the `XmlNode` of `anyxpath/xml` only `nodeName`. */
export function nameOf(attribute: RawNode): string {
  return attribute.name ?? attribute.nodeName;
}

/** An attribute's value. xmldom leaves `nodeValue` stale when `value` is assigned, but an `XmlNode` has nothing else. */
export function valueOf(attribute: RawNode): string {
  return attribute.value ?? attribute.nodeValue ?? '';
}
