// Must compile, without casts and without `lib: dom`, in a project that has installed the packages.
import xpath, { select1 } from 'anyxpath/compat';
import { DocumentNavigator, DOMXPath, parseXml, select } from 'anyxpath/dom';
import { FastXmlXPath } from 'anyxpath/fast-xml-parser';
import { ObjectXPath } from 'anyxpath/object';
import { checkNavigator } from 'anyxpath/testing';
import * as xml from 'anyxpath/xml';
import {
  BaseXPath,
  createNavigator,
  explain,
  extraFunctions,
  getUniquePath,
  indexDocument,
  toStringValue,
  type XPath,
} from 'anyxpath';
import { DOMParser, type Element, type Node } from '@xmldom/xmldom';

const doc = new DOMParser().parseFromString('<a/>', 'text/xml');
const query = new DOMXPath('//a', {
  functions: {
    ...extraFunctions,
    text: (context, [value]) => toStringValue(value, context.getNavigator()),
  },
});
export const nodes: Node[] = query.selectNodes(doc, { variables: { doc, n: 1 }, sortBy: '@n' });
export const node: Node | null = query.selectSingleNode(nodes);
export const parsed: Node[] = select('//a', parseXml('<a/>'));
export const elements: Element[] = new DOMXPath<Element>('//a').selectNodes(doc);
export const indexed: Node[] = query.selectNodes(
  indexDocument(doc, DocumentNavigator.getInstance()),
);
export const path: string = getUniquePath(nodes[0], DocumentNavigator.getInstance());
export const why: string = explain(query, doc).text;
export const value: unknown = new ObjectXPath('a').selectNodes({ a: 1 })[0].value;
export const name: string = new FastXmlXPath('a', {
  parserOptions: { preserveOrder: true },
}).selectNodes([])[0].name;
export const compat = [xpath.select('1', doc), select1('1', doc)];

interface Task {
  kind: string;
  subtasks: Task[];
}
const plan: Task = { kind: 'plan', subtasks: [] };
const tasks = createNavigator<Task>({
  name: (task) => task.kind,
  children: (task) => task.subtasks,
});
export const own: XPath<Task> = new BaseXPath('//task', tasks);
export const kinds: string[] = new BaseXPath('//task', tasks)
  .selectNodes(plan)
  .map((task) => task.kind);
export const problems: string[] = checkNavigator(tasks, plan);

const compact = xml.parseXml(new Uint8Array(), { recover: true, onWarning: ({ line }) => line });
const records = xml.extract(
  ['//item', { title: 'title', tags: ['tag'], parts: ['part', { id: '@id' }] }],
  compact,
);
export const tags: string[] = records[0].tags;
export const id: string | number | boolean | null = records[0].parts[0].id;
// @ts-expect-error The template has no such key.
export const missing: unknown = records[0].price;
export const edited: Uint8Array = xml
  .editXml(compact)
  .setValue(xml.selectOne('/a', compact), '1')
  .toBytes();
export const stream: AsyncIterable<xml.XmlNode> = xml.streamXml(['<a/>'], '/a');
