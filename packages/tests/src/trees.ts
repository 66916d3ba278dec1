import { createNavigator } from '@anyxpath/core';
import * as dom from '@anyxpath/dom';
import * as domhandler from '@anyxpath/domhandler';
import * as fastXml from '@anyxpath/fast-xml-parser';
import * as linkedom from '@anyxpath/linkedom';
import * as compact from '@anyxpath/xml';
import { load } from 'cheerio';
import { XMLParser } from 'fast-xml-parser';
import { XMLParser as XMLParser4 } from 'fast-xml-parser-4';
import { DOMParser as DOMParser8 } from 'xmldom-0.8';

/** The options under which fast-xml-parser itself loses least. */
export const ORDERED = {
  preserveOrder: true,
  ignoreAttributes: false,
  trimValues: false,
  parseTagValue: false,
  processEntities: false,
  commentPropName: '#comment',
  cdataPropName: '#cdata',
};

/** A user's own model: child arrays with strings for text, and no other link. */
export const ownNavigator = createNavigator({
  name: (node) => node.tag,
  children: (node) => node.content,
  attributes: (node) => node.props,
});

function toOwn(element) {
  return {
    tag: element.nodeName,
    props: Object.fromEntries(Array.from(element.attributes, ({ name, value }) => [name, value])),
    content: Array.from(element.childNodes).flatMap((child) =>
      child.nodeType === 1
        ? toOwn(child)
        : child.nodeType === 3 || child.nodeType === 4
          ? child.data
          : [],
    ),
  };
}

const domNavigator = dom.DocumentNavigator.getInstance();
const domhandlerNavigator = domhandler.DomhandlerNavigator.getInstance();
const orderedNavigator = fastXml.FastXmlNavigator.getInstance(ORDERED);

/** Every way in which XML becomes a tree that keeps its order, as `[name, parse, navigator]`. */
export const XML_TREES = [
  ['xmldom 0.9', dom.parseXml, domNavigator],
  ['xmldom 0.8', (xml) => new DOMParser8().parseFromString(xml, 'text/xml'), domNavigator],
  ['fast-xml-parser parseXml', fastXml.parseXml, fastXml.FastXmlNavigator.getInstance()],
  ['fast-xml-parser 5', (xml) => new XMLParser(ORDERED).parse(xml), orderedNavigator],
  ['fast-xml-parser 4', (xml) => new XMLParser4(ORDERED).parse(xml), orderedNavigator],
  ['linkedom', linkedom.parseXml, linkedom.LinkedomNavigator.getInstance()],
  ['htmlparser2', domhandler.parseXml, domhandlerNavigator],
  ['cheerio', (xml) => load(xml, { xml: true }), domhandlerNavigator],
  ['the compact document', compact.parseXml, compact.XmlNavigator.getInstance()],
  ['createNavigator', (xml) => toOwn(dom.parseXml(xml).documentElement), ownNavigator],
];

/** One tree for each navigator. */
export const MAIN_TREES = XML_TREES.filter(([name]) =>
  /0\.9|parseXml|linkedom|htmlparser2|create|compact/.test(name),
);
