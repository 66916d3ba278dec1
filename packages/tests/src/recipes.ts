// The recipes of docs/trees.md, for the trees that have no package of their own.
import { importEsm } from './import-esm.js';

/** The `parserOptions` under which `FastXmlXPath` reads the output of xml2js. */
export const XML2JS = {
  ignoreAttributes: false,
  attributesGroupName: '$',
  attributeNamePrefix: '',
  textNodeName: '_',
};

/** The same for the compact form of xml-js. */
export const XML_JS_COMPACT = {
  ignoreAttributes: false,
  attributesGroupName: '_attributes',
  attributeNamePrefix: '',
  textNodeName: '_text',
  cdataPropName: '_cdata',
  commentPropName: '_comment',
};

const XML_JS_TYPES = {
  element: 'element',
  text: 'text',
  cdata: 'text',
  comment: 'comment',
  instruction: 'processing-instruction',
};

/** The definition of the non-compact form of xml-js. */
export const XML_JS = {
  type: (node) => (node.type ? XML_JS_TYPES[node.type] : 'document'),
  name: (node) => node.name,
  children: (node) => node.elements?.filter((child) => node.type || child.type !== 'text'),
  attributes: (node) => node.attributes,
  text: (node) => node[node.type],
};

const PARSE5_TYPES = {
  '#document': 'document',
  '#document-fragment': 'document',
  '#text': 'text',
  '#comment': 'comment',
};

/** The definition of parse5's own tree. */
export const PARSE5 = {
  html: true,
  type: (node) => (node.tagName ? 'element' : PARSE5_TYPES[node.nodeName]),
  name: (node) => node.tagName,
  parent: (node) => node.parentNode,
  children: (node) => node.childNodes,
  attributes: (node) =>
    new Map(node.attrs.map((a) => [a.prefix ? `${a.prefix}:${a.name}` : a.name, a.value])),
  text: (node) => node.value ?? node.data,
};

/** The definition of node-html-parser's tree. */
export const NODE_HTML_PARSER = {
  html: true,
  type(node) {
    if (node.nodeType === 1) return node.rawTagName ? 'element' : 'document';
    if (node.nodeType === 8) return 'comment';
    return node.nodeType === 3 && !/^\s*<!doctype/i.test(node.rawText) ? 'text' : null;
  },
  name: (node) => node.rawTagName,
  parent: (node) => node.parentNode,
  children: (node) => node.childNodes,
  attributes: (node) => node.attributes,
  text: (node) => node.text,
};

const HAST_TYPES = { root: 'document', element: 'element', text: 'text', comment: 'comment' };

/** hast's parser and its definition. Its packages are ESM alone. */
export async function loadHast() {
  const { fromHtml } = await importEsm('hast-util-from-html');
  const { find, html, svg } = await importEsm('property-information');
  function toAttribute([property, value]) {
    const known = find(html, property);
    const { attribute, commaSeparated } = known.defined ? known : find(svg, property);
    if (Array.isArray(value)) return [attribute, value.join(commaSeparated ? ', ' : ' ')];
    return [attribute, value === true ? '' : value === false ? null : value];
  }
  const definition = {
    html: true,
    type: (node) => HAST_TYPES[node.type],
    name: (node) => node.tagName,
    children: (node) => (node.content ?? node).children,
    attributes: (node) => new Map(Object.entries(node.properties).map(toAttribute)),
    text: (node) => node.value,
  };
  return { fromHtml, definition };
}
