import { NO_WORK } from '../page/work/work.js';
import { Session } from './session.js';

function open(text, format = 'xml') {
  const session = new Session();
  session.read({ text, format, recover: false });
  return session;
}

const asking = (expression, more = {}) => ({ ...NO_WORK, expression, ...more });
const filling = (template) => ({ ...NO_WORK, mode: 'template', template });

it('describes each kind of node', () => {
  const { items } = open('<r><a k="&#49;"/><!--c--></r>').evaluate(asking('/r/node() | //@*'));
  expect(items).toMatchObject([
    { kind: 'element', name: 'a', path: '/r/a', text: '', markup: '<a k="1"/>' },
    { kind: 'attribute', name: 'k', path: '/r/a/@k', text: '1', markup: 'k="&#49;"' },
    { kind: 'comment', name: '', path: '/r/comment()', text: 'c', markup: '<!--c-->' },
  ]);
});

it("writes paths with the user's prefixes", () => {
  const query = asking('//p:a', { namespaces: [['p', 'urn:r']] });
  const { items } = open('<r xmlns="urn:r"><a/><a/></r>').evaluate(query);
  expect(items.map(({ path }) => path)).toEqual(['/p:r/p:a[1]', '/p:r/p:a[2]']);
});

it.each([
  ['<body><p><b>X</b></p><p></p>', '/html/body/p[1]/b'],
  ['<html><body><p></p></body></html><p>X</p>', '/html/body/p[2]'],
])('finds the path of a place in %s', (text, path) => {
  expect(open(text, 'html').pathAt(text.indexOf('X'), NO_WORK)).toBe(path);
});

it('words advice for the page', () => {
  expect(open('<r/>').evaluate(asking('$v')).error).toMatch(/\. Give it a value under “/);
});

it.each([
  [asking('//a'), 'text', '=1\nx,"y"\n'],
  [asking('count(//a)'), 'json', '2\n'],
  [asking('//a[1]'), 'csv', "kind,name,path,text,markup\nelement,a,/r/a[1],'=1,<a>=1</a>\n"],
  [filling("['//a', { t: '.', in: { no: '@no' } }]"), 'csv', 't,in.no\n\'=1,\n"x,""y""",\n'],
  [filling("{ all: ['//a[1]'] }"), 'text', 'all\n["=1"]\n'],
])('exports (%#)', (query, notation, text) => {
  expect(open('<r><a>=1</a><a>x,"y"</a></r>').export(query, notation)).toBe(text);
});

it('exports all results, and each one whole', () => {
  const text = 'x'.repeat(400);
  const json = open(`<r>${`<a>${text}</a>`.repeat(600)}</r>`).export(asking('//a'), 'json');
  expect(JSON.parse(json).map((item) => item.text)).toEqual(Array(600).fill(text));
});

it('suggests a template that finds each part of a node', () => {
  const session = open(
    '<r xmlns:p="urn:p"><a id="1"><id>2</id><p:b>3</p:b><c>4</c><c>5</c></a></r>',
  );
  const template = session.suggestTemplate(asking('//a'));
  expect(session.evaluate(filling(template)).table.rows).toEqual([['1', '2', '3', '["4","5"]']]);
});

it.each([
  ['xml', '<r><p>a <b>b</b></p><![CDATA[<]]></r>', '<r><p>a <b>b</b></p><![CDATA[<]]></r>\n'],
  ['xml', '<?xml version="1.0"?><r><a/></r>', '<?xml version="1.0"?>\n<r>\n  <a/>\n</r>\n'],
  ['json', '{"a":12345678901234567890 /* c */}', '{\n  "a": 12345678901234567890 /* c */\n}'],
])('formats %s %s', (format, text, formatted) => {
  expect(open(text, format).format()).toBe(formatted);
});

it.each(['', '1', '//none'])('asks for nodes to make a template from, given "%s"', (expression) => {
  expect(() => open('<r/>').suggestTemplate(asking(expression))).toThrow('First write');
});

it('explains a template that makes no records', () => {
  const { steps, hints } = open('<r><book/></r>').diagnose(filling("['//boook', { id: '@id' }]"));
  expect(steps.map(({ count }) => count)).toEqual([0]);
  expect(hints.join()).toContain('Did you mean "book"?');
});

it.each([
  ['utf8', '<r>é</r>', false],
  ['latin1', '<r>\ufffd</r>', true],
])('tells whether a file in %s has invalid bytes', (encoding, text, hasInvalidBytes) => {
  const decoded = new Session().decode(Buffer.from('<r>é</r>', encoding), 'a.xml');
  expect(decoded).toEqual({ text, format: 'xml', hasInvalidBytes });
});

it('refuses to format JSON Lines', () => {
  expect(() => open('{"a":1}\n{"a":2}', 'json').format()).toThrow('JSON Lines');
});
