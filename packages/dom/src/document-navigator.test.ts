import { checkNavigator } from '@anyxpath/core/testing';
import { DOMParser } from '@xmldom/xmldom';
import { JSDOM } from 'jsdom';
import { DOMParser as DOMParser8 } from 'xmldom-0.8';
import {
  DocumentNavigator,
  DOMXPath,
  NamespaceNode,
  parseXml,
  select,
  selectOne,
  selectText,
  selectTexts,
} from './index.js';

const DOMS = [
  ['xmldom 0.9', DOMParser],
  ['xmldom 0.8', DOMParser8],
  ['jsdom', new JSDOM().window.DOMParser],
];

describe.each(DOMS)('%s', (_name, Parser) => {
  const parse = (xml, type = 'text/xml') => new Parser().parseFromString(xml, type);

  it('shows a run of text as one node, from any of its pieces', () => {
    const root = parse('<r>a<![CDATA[b]]>c<e/></r>').documentElement;
    root.insertBefore(root.ownerDocument.createTextNode(''), root.firstChild);
    expect(selectTexts('text()', root)).toEqual(['abc']);
    expect(Array.from(root.childNodes, (node) => selectText('.', node))).toEqual([
      'abc',
      'abc',
      'abc',
      'abc',
      '',
    ]);
    expect(checkNavigator(DocumentNavigator.getInstance(), root)).toEqual([]);
  });

  it('sees every kind of change', () => {
    const doc = parse('<r><a id="x">1</a><b/></r>');
    const xpath = new DOMXPath('concat(id("y"), "/", name((//a | //b)[1]))');
    expect(xpath.evaluate(doc)).toBe('/a');
    const a = doc.documentElement.firstChild;
    a.getAttributeNode('id').value = 'y';
    a.firstChild.data = '2';
    doc.documentElement.appendChild(a);
    expect(xpath.evaluate(doc)).toBe('2/b');
  });

  it('takes a fragment or a detached element for a root', () => {
    const doc = parse('<r><a><b/></a></r>');
    const a = doc.documentElement.removeChild(doc.documentElement.firstChild);
    expect(selectOne('/', a.firstChild)).toBe(a);
    const fragment = doc.createDocumentFragment();
    fragment.appendChild(a);
    fragment.appendChild(doc.createTextNode('t'));
    expect(selectText('concat(count(/a/b), /text())', a)).toBe('1t');
  });

  it('finds the children that a fragment brought, in a narrow or a wide element', () => {
    for (const width of [1, 300]) {
      const doc = parse(`<r><w>${'<a/>'.repeat(width)}</w></r>`);
      const fragment = doc.createDocumentFragment();
      for (const name of 'bc') fragment.appendChild(doc.createElement(name));
      const parent = doc.documentElement.firstChild;
      parent.insertBefore(fragment, parent.firstChild);
      expect(
        select('//w//*', doc)
          .map((node) => node.nodeName)
          .join(''),
      ).toBe(`bc${'a'.repeat(width)}`);
    }
  });

  it('resolves what setAttribute leaves unresolved', () => {
    const root = parse('<r/>').documentElement;
    for (const [name, value] of [
      ['xmlns:q', 'urn:q'],
      ['q:k', '1'],
      ['xml:lang', 'en'],
    ])
      root.setAttribute(name, value);
    expect(
      selectText('concat(count(@*), @z:k, @k, lang("en"))', root, { namespaces: { z: 'urn:q' } }),
    ).toBe('21true');
  });

  it('lets createElementNS imply a namespace, over a contradicting attribute', () => {
    const doc = parse('<r xmlns="urn:d"/>');
    const element = doc.documentElement.appendChild(doc.createElementNS('urn:p', 'p:a'));
    element.setAttributeNS('http://www.w3.org/2000/xmlns/', 'xmlns:p', 'urn:wrong');
    element.setAttributeNS('urn:q', 'q:k', '');
    element.appendChild(doc.createElementNS(null, 'b'));
    expect(selectTexts('namespace::*[name() != "xml"]', element).sort()).toEqual([
      'urn:d',
      'urn:p',
      'urn:q',
    ]);
    expect(selectTexts('b/namespace::*[name() = ""]', element)).toEqual([]);
  });

  it('matches HTML names without a prefix, in any case', () => {
    const doc = parse('<html><body><div id="a">x</div></body></html>', 'text/html');
    expect(
      selectText('concat(//div, //DIV/@ID, name(//h:div))', doc, {
        namespaces: { h: 'http://www.w3.org/1999/xhtml' },
      }),
    ).toBe('xadiv');
    expect(select('//div', parse('<div xmlns="http://www.w3.org/1999/xhtml"/>'))).toEqual([]);
  });
});

it("keeps the browser's rule for SVG and templates in HTML", () => {
  const { document } = new JSDOM('<svg viewBox="0"><path/></svg><template><p></template>').window;
  expect(select('//svg | //p | //*/@viewbox', document)).toEqual([]);
  expect(select('//svg/path', document, { ignoreNamespaces: true })).toHaveLength(1);
});

it('knows three kinds of ID', () => {
  const doc = parseXml(
    '<!DOCTYPE r [<!ATTLIST a t (x|ID) "ID" key ID #IMPLIED><!-- <!ATTLIST b key ID #IMPLIED> -->]><r><a key="1" t="x">a</a><b key="2" id="3">b</b><c xml:id=" 4 ">c</c><d id="3"/></r>',
  );
  expect(selectTexts('id("4 3 2 1 x")', doc)).toEqual(['a', 'b', 'c']);
  expect(select('id("2 x")', doc)).toEqual([]);
});

describe('NamespaceNode', () => {
  const doc = parseXml('<r xmlns="urn:d" xmlns:p="urn:p"><a/></r>');
  const element = doc.documentElement.firstChild;
  const node = selectOne('namespace::p', element);

  it('is a DOM node on the element asked', () => {
    expect(node).toBeInstanceOf(NamespaceNode);
    expect([
      node.nodeType,
      NamespaceNode.NAMESPACE_NODE,
      node.nodeName,
      node.nodeValue,
      node.textContent,
      node.firstChild,
      node.childNodes.length,
      node.hasChildNodes(),
    ]).toEqual([13, 13, 'p', 'urn:p', 'urn:p', null, 0, false]);
    expect([node.parentNode === element, node.ownerDocument === doc]).toEqual([true, true]);
    expect([
      node.lookupPrefix('urn:p'),
      node.lookupNamespaceURI(null),
      node.lookupNamespaceURI('z'),
    ]).toEqual(['p', 'urn:d', null]);
  });

  it('has an identity', () => {
    const above = selectOne('../namespace::p', element);
    expect([
      node.isSameNode(node),
      node.isSameNode(above),
      node.isEqualNode(above),
      node.cloneNode().isEqualNode(node),
    ]).toEqual([true, false, true, true]);
    expect(selectText('count(namespace::p | $n)', element, { variables: { n: node } })).toBe('1');
  });

  it('keeps user data', () => {
    expect([
      node.setUserData('k', 1),
      node.setUserData('k', 2),
      node.getUserData('k'),
      node.getUserData('other'),
    ]).toEqual([null, 1, 2, null]);
  });

  it.each([
    () => (node.nodeValue = 'x'),
    () => (node.textContent = 'x'),
    () => (node.prefix = 'x'),
    () => node.appendChild(element),
    () => node.insertBefore(element, null),
    () => node.removeChild(element),
    () => node.replaceChild(element, element),
  ])('refuses a mutation (%#)', (mutate) => {
    expect(mutate).toThrow(
      expect.objectContaining({ code: 7, name: 'NoModificationAllowedError' }),
    );
  });
});
