import { contextOf, xpathOf } from './bindings.js';
import {
  decodeDocument,
  formatOfName,
  guessFormat,
  hasSharedExtension,
  looksLikeXml,
} from './formats.js';
import { readDocument } from './read-document.js';
import { Repairs } from './repairs.js';

function evaluate(text, expression, options?) {
  const context = contextOf(readDocument(text, guessFormat(text)), options);
  return xpathOf(expression, context.getContextSupport()).evaluate(context);
}

function pretty(source) {
  const document = readDocument(source, guessFormat(source));
  return [...document.markupOf(document.root, { isPretty: true })].join('');
}

describe('a format', () => {
  it.each([
    ['App.XAML', 'xml'],
    ['a.b/map.osm.gz', 'xml'],
    ['page.htm', 'html'],
    ['log.ndjson', 'jsonl'],
    ['web.config', undefined],
    ['a.xml/notes', undefined],
    ['xml', undefined],
  ])('is told by the name %s', (name, format) => {
    expect(formatOfName(name)).toBe(format);
  });

  it.each([
    ['\ufeff <a/>', 'xml'],
    ['<!-- c --><!DOCTYPE html>', 'html'],
    ['// c\n{}', 'json'],
    [Buffer.from('\ufeff[1]', 'utf16le'), 'json'],
    ['words', undefined],
    ['', undefined],
  ])('is guessed from the content (%#)', (source, format) => {
    expect(guessFormat(source)).toBe(format);
  });

  it.each([
    ['<?xml version="1.0"?><a/>', true],
    ['<Project Sdk="x">', true],
    ['<configuration>', true],
    ['[core]\na=1', false],
    ['<VirtualHost *:80>', false],
    ['bplist00', false],
  ])('is left to the content of a shared extension: %s', (text, isXml) => {
    expect([hasSharedExtension('web.config'), looksLikeXml(text)]).toEqual([true, isXml]);
  });

  it.each([
    ['xml', '<?xml version="1.0" encoding="latin1"?><a>é</a>'],
    ['html', '<meta charset=latin1>é'],
  ])('gives the encoding of %s', (format, text) => {
    expect(decodeDocument(Buffer.from(text, 'latin1'), format)).toBe(text);
  });

  it('gives way to HTML for table rows that were only guessed to be XML', () => {
    expect(readDocument('<tr><td><br></tr>', 'xml', { isGuessed: true }).format).toBe('html');
    expect(() => readDocument('<tr><td><br></tr>', 'xml')).toThrow('line 1');
  });
});

describe('names', () => {
  it.each([
    ['<r xmlns="urn:a"><b>1</b></r>', 'string(/r/b)', '1'],
    ['<r><a xmlns:p="u"><p:b>1</p:b></a></r>', 'string(//p:b)', '1'],
    ['<r xmlns:p="u"><p:b>1</p:b><b>2</b></r>', 'string(//b)', '2'],
    ['<r xmlns:re="u"><re:b>x1</re:b></r>', 're:test(//re:b, "\\d")', true],
    ['<html><a href="x">', 'string(//a/@href)', 'x'],
    ['{"a": [1, 1]}', 'count(set:distinct(/a))', 1],
  ])('are bound from %s', (text, expression, value) => {
    expect(evaluate(text, expression)).toBe(value);
  });

  it('take what is stated first', () => {
    const options = { namespaces: [['p', 'v']], variables: [['n', '2']] };
    const xml = '<r xmlns:p="u" xmlns:q="v"><p:b>1</p:b><q:b>2</q:b></r>';
    expect(evaluate(xml, '//p:b = $n', options)).toBe(true);
  });

  it('match by namespace if they are exact', () => {
    expect(evaluate('<r xmlns="u"/>', 'exists(/r)', { exactNames: true })).toBe(false);
    expect(() => evaluate('<r/>', 'lower-case("A")', { strict: true })).toThrow('XPath 1.0');
  });

  it('with an undeclared prefix are an error, unless someone listens', () => {
    expect(() => evaluate('<b/>', '//p:b')).toThrow('"p" is not bound');
    const heard = [];
    expect(evaluate('<b/>', '//p:b', { onUndeclaredPrefix: (p) => heard.push(p) })).toEqual([]);
    expect(heard).toEqual(['p']);
  });
});

describe('indented XML', () => {
  const XHTML = 'xmlns="http://www.w3.org/1999/xhtml"';

  it.each([
    '<?xml version="1.0" encoding="utf-8"?>\n<!--c-->\n<!DOCTYPE r [\n<!-- > --><!ENTITY e "x">\n]>\n<r>\n  <a/>\n</r>\n<?p q?>',
    '<r>\n  <a>&lt;<![CDATA[x<y]]></a>\n</r>',
    '<r><![CDATA[ ]]><a/></r>',
    `<div ${XHTML}>\n  <p><b>un</b><i>broken</i></p>\n  <pre><b/></pre>\n</div>`,
    '<svg xmlns="http://www.w3.org/2000/svg">\n  <text><tspan>a</tspan><tspan>b</tspan></text>\n</svg>',
  ])('keeps %j', (xml) => {
    expect(pretty(xml)).toBe(xml);
    expect(pretty(xml.replace(/(?<!\[)\n *(?=<)/g, ''))).toBe(xml);
  });

  it('keeps a space that is written as a reference', () => {
    expect(pretty('<r><a/>&#32;<b/></r>')).toBe('<r><a/> <b/></r>');
  });

  it('declares the encoding that it is saved in', () => {
    const declaring = (label) => `<?xml version='1.0' encoding='${label}'?>\n<r>é</r>`;
    expect(pretty(Buffer.from(declaring('latin1'), 'latin1'))).toBe(declaring('UTF-8'));
  });
});

it('counts repairs, and keeps the first few', () => {
  const repairs = new Repairs();
  readDocument(`<r>${'& '.repeat(8)}</r>`, 'xml', { recover: true, onWarning: repairs.onWarning });
  expect([repairs.count, repairs.firstMessages.length]).toEqual([8, 5]);
});
