import { createNavigator, toXml, type DefaultNavigator } from '@anyxpath/core';
import * as dom from '@anyxpath/dom';
import * as domhandler from '@anyxpath/domhandler';
import * as fastXml from '@anyxpath/fast-xml-parser';
import * as linkedom from '@anyxpath/linkedom';
import { ObjectNavigator } from '@anyxpath/object';
import type { Element } from '@xmldom/xmldom';
import { XMLParser } from 'fast-xml-parser';

/** A document as one navigator's tree. */
export interface Tree {
  readonly root: unknown;
  readonly navigator: DefaultNavigator<unknown>;
  /** Where the tree is not the XML as given: the XML that it amounts to, and the queries for it. */
  readonly equivalent?: { xml(): string; query(expression: string): string };
}

interface Item {
  readonly tag: string;
  readonly props: Record<string, string>;
  readonly content: (Item | string)[];
}

const own = createNavigator<Item>({
  name: (item) => item.tag,
  children: (item) => item.content,
  attributes: (item) => item.props,
});

function toItems(root: Element): Item {
  const item = (element: Element): Item => ({
    tag: element.tagName,
    props: Object.fromEntries(Array.from(element.attributes, ({ name, value }) => [name, value])),
    content: [],
  });
  const top = item(root);
  for (const pending: [Element, Item][] = [[root, top]]; pending.length > 0;) {
    const [element, { content }] = pending.pop()!;
    for (let child = element.firstChild; child; child = child.nextSibling) {
      content.push(child.nodeType === 1 ? item(child as Element) : child.nodeValue!);
      if (child.nodeType === 1) pending.push([child as Element, content.at(-1) as Item]);
    }
  }
  return top;
}

function tree<N>(
  root: unknown,
  navigator: DefaultNavigator<N>,
  query?: (expression: string) => string,
): Tree {
  const equivalent = query && { xml: () => toXml(root as N, navigator), query };
  return { root, navigator: navigator as DefaultNavigator<unknown>, equivalent };
}

const OBJECT_SHAPE = { ignoreAttributes: false, parseTagValue: false };

/** Makes each navigator's tree of a document. */
export const TREES: Readonly<Record<string, (xml: string) => Tree>> = {
  xmldom: (xml) => tree(dom.parseXml(xml), dom.DocumentNavigator.getInstance()),
  'fast-xml-parser, ordered': (xml) =>
    tree(fastXml.parseXml(xml), fastXml.FastXmlNavigator.getInstance()),
  'fast-xml-parser, objects': (xml) =>
    tree(
      new XMLParser(OBJECT_SHAPE).parse(xml),
      fastXml.FastXmlNavigator.getInstance(OBJECT_SHAPE),
      String,
    ),
  linkedom: (xml) => tree(linkedom.parseXml(xml), linkedom.LinkedomNavigator.getInstance()),
  domhandler: (xml) => tree(domhandler.parseXml(xml), domhandler.DomhandlerNavigator.getInstance()),
  createNavigator: (xml) => tree(toItems(dom.parseXml(xml).documentElement!), own),
  'plain objects': (xml) => {
    const parser = new XMLParser({
      ...OBJECT_SHAPE,
      attributeNamePrefix: '',
      textNodeName: 'content',
      ignoreDeclaration: true,
    });
    return tree(
      JSON.parse(JSON.stringify(parser.parse(xml))),
      ObjectNavigator.getInstance(),
      (expression) => expression.replaceAll('@', ''),
    );
  },
};
