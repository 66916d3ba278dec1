import { parseXml, selectText, streamXml } from '@anyxpath/xml';
import { chunksOf } from '../../../tests/src/xml-arbitraries.js';

const STRICT = { strict: true };
const withDtd = (subset, root = '<r/>') => `<!DOCTYPE r [${subset}]>${root}`;
const failure = (code, reason = '') =>
  expect.objectContaining({ code, message: expect.stringContaining(reason) });

describe.each([
  ['an external', '<!ENTITY % p SYSTEM "p.ent">%p;'],
  ['an undeclared', '%p;'],
])('XML 1.0 §5.1: after %s parameter entity', (_kind, unread) => {
  const later = '<!ENTITY e "x"><!ATTLIST r k CDATA "&e;" t NMTOKEN #IMPLIED>';
  const xml = withDtd(`<!ATTLIST r j CDATA "j">${unread}${later}`, '<r t=" t "/>');
  const VALUES = 'concat(/r/@j, /r/@k, /r/@t)';

  it('strict passes over attribute lists', () => {
    expect(selectText(VALUES, parseXml(xml, STRICT))).toBe('j t ');
  });

  it('strict passes over entities', () => {
    expect(() => parseXml(withDtd(unread + later, '<r>&e;</r>'), STRICT)).toThrow(
      failure('UNKNOWN_ENTITY', 'parameter entity'),
    );
  });

  it('strict still checks the form of declarations', () => {
    expect(() => parseXml(withDtd(`${unread}<!ATTLIST r k>`), STRICT)).toThrow('in the DTD');
  });

  it('declarations count by default', () => {
    expect(selectText(VALUES, parseXml(xml))).toBe('jxt');
  });
});

it('reads on after an external parameter entity in a standalone document', () => {
  const xml = withDtd('<!ENTITY % p SYSTEM "p.ent">%p;<!ATTLIST r k CDATA "d">');
  const doc = parseXml(`<?xml version="1.0" standalone="yes"?>${xml}`, STRICT);
  expect(selectText('/r/@k', doc)).toBe('d');
});

it.each([
  '<!DOCTYPE a:b:c><r/>',
  withDtd('<!ELEMENT a:b:c ANY>'),
  withDtd('<!ELEMENT r (a, :b)>'),
  withDtd('<!ELEMENT r (#PCDATA | a:)*>'),
  withDtd('<!ATTLIST a:b:c k CDATA #IMPLIED>'),
  withDtd('<!ATTLIST r a:1 CDATA #IMPLIED>'),
  withDtd('<!ATTLIST r k NOTATION (a:b) #IMPLIED>'),
  withDtd('<!ENTITY e SYSTEM "e" NDATA a:b>'),
])('holds the names in %s to the rules of namespaces', (xml) => {
  expect(() => parseXml(xml, STRICT)).toThrow(failure('MALFORMED_XML'));
  const codes = [];
  parseXml(xml, { onWarning: ({ code }) => codes.push(code) });
  expect(codes).toEqual(['NAMESPACE_RULE']);
});

it("keeps JavaScript's other white space in a value of tokens", () => {
  const xml = withDtd('<!ATTLIST r k NMTOKENS #IMPLIED>', '<r k=" \u00a0a  &#9;b\u3000 "/>');
  expect(selectText('/r/@k', parseXml(xml))).toBe('\u00a0a \tb\u3000');
});

describe('the cap on expansion', () => {
  const thousand = `<!ENTITY e "${'x'.repeat(1000)}">`;
  const defaults = Array.from({ length: 26 }, (_, i) => `k${i} CDATA ""`).join(' ');
  const padding = 'y'.repeat(300_000);
  const tower = (name, base) =>
    `<!ENTITY ${name}0 "${base}">` +
    Array.from(
      { length: 9 },
      (_, i) => `<!ENTITY ${name}${i + 1} "${`&${name}${i};`.repeat(10)}">`,
    ).join('');

  it.each([
    ['references before much text', thousand, '&e;'.repeat(1500) + padding, 'read'],
    ['too many of them', thousand, '&e;'.repeat(11_000) + padding, 'characters'],
    ['as many after the text', thousand, padding + '&e;'.repeat(11_000), 'read'],
    ['empty defaults', `<!ATTLIST a ${defaults}>`, '<a/>'.repeat(20_000), 'nodes'],
    ['elements from entities', tower('e', '<a/>'), '&e6;', 'nodes'],
    ['names that hold U+FEFF', tower('e\ufeff', 'x'), '&e\ufeff9;', '&e\ufeff9; takes'],
  ])('treats %s alike, whole and streamed', async (_what, subset, content, outcome) => {
    const xml = withDtd(subset, `<r>${content}</r>`);
    const attempt = (read) =>
      read().then(
        () => 'read',
        ({ message }) => message,
      );
    const whole = await attempt(async () => parseXml(xml));
    expect(whole).toContain(outcome);
    const stream = streamXml(chunksOf(xml, [1000]), '//none');
    expect(await attempt(() => stream.next())).toBe(whole);
  });
});
