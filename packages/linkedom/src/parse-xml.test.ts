import { parseXml, select, selectText } from './index.js';

const DECLARATION = '<?xml version="1.0" encoding="utf-8"?>';

describe('class', () => {
  it("is known to linkedom's own methods", () => {
    const document = parseXml('<r><a k="1" class="a b" l="2"/></r>');
    const a = document.querySelector('.b');
    expect([a.getAttribute('class'), a.className, [...a.classList]]).toEqual([
      'a b',
      'a b',
      ['a', 'b'],
    ]);
    a.classList.add('c');
    expect(a.toString()).toBe('<a k="1" class="a b c" l="2" />');
  });

  it('keeps its spelling for XPath, even once linkedom has read it', () => {
    const document = parseXml('<r class=" a  a b"/>');
    expect(document.documentElement.classList.contains('b')).toBe(true);
    expect(selectText('/r/@class', document)).toBe(' a  a b');
  });

  it('follows set-value', () => {
    const document = parseXml('<r class="old"/>');
    expect(document.documentElement.className).toBe('old');
    select('/r/@class[set-value("a  b")]', document, { allowCreate: true });
    expect(document.documentElement.getAttribute('class')).toBe('a b');
    expect(selectText('/r/@class', document)).toBe('a  b');
  });
});

it('gives id, style and dataset to linkedom', () => {
  const document = parseXml('<r id="a" style="color: red" data-my-key="1"/>');
  const r = document.getElementById('a');
  expect([r.style.color, r.dataset.myKey]).toEqual(['red', '1']);
});

it.each([
  '<r xmlns:p="u" p:k="&lt;&quot;" class=""><!--c--><![CDATA[<x>]]><script>&lt;b&gt;</script></r>',
  '<!DOCTYPE web-app2 PUBLIC "-//A//B" "a.dtd"><web-app2 />',
  '<!DOCTYPE r SYSTEM "r.dtd"><r />',
  '<!DOCTYPE r><r />',
  `<r ${Array.from({ length: 100 }, (_, i) => `k${i}="${i}"`).join(' ')} />`,
])('linkedom writes back what was read (%#)', (xml) => {
  expect(parseXml(xml).toString()).toBe(DECLARATION + xml);
});

it('keeps the identifiers of a doctype in single quotes', () => {
  const { publicId, systemId } = parseXml("<!DOCTYPE r PUBLIC 'p' 's'><r/>").doctype;
  expect([publicId, systemId]).toEqual(['p', 's']);
});

it('finds each of many attributes', () => {
  const names = Array.from({ length: 100 }, (_, i) => `k${i}`);
  const document = parseXml(`<r xmlns:p="u" ${names.map((name) => `${name}="1"`).join(' ')}/>`);
  expect(select('/r/@*', document).map(({ name }) => name)).toEqual(names);
  expect(document.documentElement.getAttribute('k99')).toBe('1');
});
