// The trees that need only a recipe, on every case of the conformance suite. Each parser's losses are
// written down as changes to the document. A case must give what xmldom gives on the changed document,
// and so its stated value wherever the losses do not touch it.
import { createNavigator, indexDocument } from '@anyxpath/core';
import { checkNavigator } from '@anyxpath/core/testing';
import { DocumentNavigator, parseXml } from '@anyxpath/dom';
import { DomhandlerNavigator, parseHtml } from '@anyxpath/domhandler';
import { FastXmlNavigator } from '@anyxpath/fast-xml-parser';
import { parse as parseWithNodeHtmlParser } from 'node-html-parser';
import * as parse5 from 'parse5';
import { parseXmlDocument } from 'slimdom';
import { xml2js as parseWithXmlJs } from 'xml-js';
import { parseString } from 'xml2js';
import { create } from 'xmlbuilder2';
import { CASE_FILES } from './case-files.js';
import { outcomeOf } from './conformance.js';
import * as recipes from './recipes.js';

const [ELEMENT, TEXT, CDATA, INSTRUCTION, COMMENT, DOCTYPE] = [1, 3, 4, 7, 8, 10];
const dom = DocumentNavigator.getInstance();

const childrenOf = (node) => Array.from(node.childNodes ?? []);
const isText = ({ nodeType }) => nodeType === TEXT || nodeType === CDATA;
const isBlank = (node) => node.nodeType === TEXT && node.data.trim() === '';

function eachParent(node, visit) {
  visit(node);
  for (const child of childrenOf(node)) if (child.nodeType === ELEMENT) eachParent(child, visit);
}

/** A loss that gives each parent a new list of children. */
const relisting = (list) => (document) =>
  eachParent(document, (parent) => {
    const before = childrenOf(parent);
    const after = list(before, parent);
    if (after.length === before.length && after.every((node, i) => node === before[i])) return;
    for (const child of before) parent.removeChild(child);
    for (const child of after) parent.appendChild(child);
  });

const dropping = (test) => relisting((children) => children.filter((child) => !test(child)));

const LOSSES = {
  'the DTD': dropping(({ nodeType }) => nodeType === DOCTYPE),
  comments: dropping(({ nodeType }) => nodeType === COMMENT),
  'processing instructions': dropping(({ nodeType }) => nodeType === INSTRUCTION),
  'texts of white space alone': dropping(isBlank),
  'the order among siblings of different names': relisting((children) =>
    [...new Set(children.map(({ nodeName }) => nodeName))].flatMap((name) =>
      children.filter((child) => child.nodeName === name),
    ),
  ),
  'the place of text, which is joined and comes first': relisting((children, parent) => {
    const texts = children.filter(isText);
    const others = children.filter((child) => !isText(child));
    const isLost = texts.every(isBlank) && (others.length > 0 || parent.attributes.length > 0);
    const joined = texts.map(({ data }) => data).join('');
    return isLost ? others : [parent.ownerDocument.createTextNode(joined), ...others];
  }),
  'the case of names': (document) =>
    eachParent(document, (element) => {
      for (const node of element.attributes ? [element, ...element.attributes] : [])
        for (const key of ['nodeName', 'tagName', 'name', 'localName', 'prefix'])
          if (node[key]) node[key] = node[key].replace(/[A-Z]/g, (c) => c.toLowerCase());
    }),
};

const escape = (text) => text.replace(/[&<"\r]/g, (c) => `&#${c.charCodeAt(0)};`);

/** A document in HTML's syntax. Its elements are custom ones, which no rule of HTML moves or closes. */
function toHtmlSyntax(node) {
  if (isText(node)) return node.parentNode.nodeType === ELEMENT ? escape(node.data) : '';
  if (node.nodeType === COMMENT) return `<!--${node.data}-->`;
  const content = childrenOf(node).map(toHtmlSyntax).join('');
  if (node.nodeType !== ELEMENT) return content;
  const attributes = Array.from(
    node.attributes,
    ({ name, value }) => ` ${name}="${escape(value)}"`,
  );
  // hast's parser would read what follows a dot as a class.
  const name = `x-${node.nodeName.replaceAll('.', '_dot_')}`;
  return `<${name}${attributes.join('')}>${content}</${name}>`;
}

/** An HTML parser and its definition, as a reader of the documents of XML. */
function readingXml(parse, definition) {
  const name = (node) => definition.name(node).slice('x-'.length).replaceAll('_dot_', '.');
  return {
    parse: (xml) => parse(toHtmlSyntax(parseXml(xml))),
    navigator: createNavigator({ ...definition, name, html: false }),
  };
}

function parseWithXml2js(xml) {
  let result;
  parseString(xml, (error, value) => (result = error ?? value));
  return result;
}

const NOT_IN_HTML = ['the DTD', 'processing instructions'];

/** Each tree's name, what its parser loses, and a function that gives the parser and the navigator. */
const TREES = [
  ['slimdom', ['the DTD'], () => ({ parse: parseXmlDocument, navigator: dom })],
  [
    'xmlbuilder2',
    ['the DTD', 'texts of white space alone'],
    () => ({ parse: (xml) => create(xml).node, navigator: dom }),
  ],
  [
    'xml-js',
    ['the DTD'],
    () => ({
      parse: (xml) => parseWithXmlJs(xml, { captureSpacesBetweenElements: true }),
      navigator: createNavigator(recipes.XML_JS),
    }),
  ],
  [
    'xml-js, compact',
    [...NOT_IN_HTML, 'texts of white space alone', 'the order among siblings of different names'],
    () => ({
      parse: (xml) =>
        parseWithXmlJs(xml, {
          compact: true,
          ignoreDeclaration: true,
          ignoreDoctype: true,
          ignoreInstruction: true,
        }),
      navigator: FastXmlNavigator.getInstance(recipes.XML_JS_COMPACT),
    }),
  ],
  [
    'xml2js',
    [
      ...NOT_IN_HTML,
      'comments',
      'the place of text, which is joined and comes first',
      'the order among siblings of different names',
    ],
    () => ({ parse: parseWithXml2js, navigator: FastXmlNavigator.getInstance(recipes.XML2JS) }),
  ],
  [
    'parse5',
    [...NOT_IN_HTML, 'the case of names'],
    () => readingXml(parse5.parseFragment, recipes.PARSE5),
  ],
  [
    'node-html-parser',
    NOT_IN_HTML,
    () =>
      readingXml(
        (html) => parseWithNodeHtmlParser(html, { comment: true }),
        recipes.NODE_HTML_PARSER,
      ),
  ],
  [
    'hast',
    [...NOT_IN_HTML, 'the case of names'],
    async () => {
      const { fromHtml, definition } = await recipes.loadHast();
      return readingXml((html) => fromHtml(html, { fragment: true }), definition);
    },
  ],
];

/** The cases on which a tree, live or indexed, differs from another. */
function differences(file, actual, expected) {
  return file.documents.flatMap((xml, i) => {
    const [root, oracle] = [actual.parse(xml), expected.parse(xml)];
    const index = indexDocument(root, actual.navigator);
    return file.cases
      .filter((test) => test.document === i)
      .flatMap((test) => {
        const [wanted, ...found] = [
          outcomeOf(file, test, oracle, undefined, expected.navigator),
          outcomeOf(file, test, root, undefined, actual.navigator),
          outcomeOf(file, test, root, index, actual.navigator),
        ].map((outcome) => JSON.stringify(outcome));
        return found.every((each) => each === wanted)
          ? []
          : [`${i}: ${test.context} | ${test.expression} gives ${found}, not ${wanted}`];
      });
  });
}

describe.each(Object.entries(CASE_FILES).filter(([, file]) => file))('%s.json', (_name, file) => {
  describe.each(TREES)('%s', (_tree, losses, load) => {
    it(`passes, but for the loss of ${losses.join('; ')}`, async () => {
      const parse = (xml) => {
        const document = parseXml(xml);
        for (const loss of losses) LOSSES[loss](document);
        return document;
      };
      expect(differences(file, await load(), { parse, navigator: dom }).slice(0, 3)).toEqual([]);
    });

    it("keeps the navigator's rules", async () => {
      const { parse, navigator } = await load();
      const documents = file.documents.filter((xml) => xml.length < 10_000);
      expect(documents.flatMap((xml) => checkNavigator(navigator, parse(xml)))).toEqual([]);
    });
  });

  it("gives on parse5's tree, with HTML's rules, what it gives on domhandler's", () => {
    // On domhandler's tree, a template's content counts as its children.
    const children = (node) => (node.content ?? node).childNodes;
    const navigator = createNavigator({ ...recipes.PARSE5, children, parent: undefined });
    const own = { parse: parse5.parse, navigator };
    const oracle = { parse: parseHtml, navigator: DomhandlerNavigator.getInstance() };
    expect(differences(file, own, oracle).slice(0, 3)).toEqual([]);
  });
});
