import { withTablePolicy } from '@anyxpath/core/internal';
import { parseXml, selectText, selectTexts, XmlXPath } from '@anyxpath/xml';

describe.each(['always', 'never'])('when tables are %s built', (policy) => {
  const parse = (xml) => withTablePolicy(policy, () => parseXml(xml));

  it('trims only XML white space from an ID, and finds the first element that has it', () => {
    const doc = parse('<r><a id="\u00a0a">1</a><a id=" b ">2</a><a xml:id="b">3</a></r>');
    expect(selectTexts('id("a") | id("b")', doc)).toEqual(['2']);
    expect(selectText('id("\u00a0a")', doc)).toBe('1');
  });

  it('tells apart long values that start alike', () => {
    const start = `${'é'.repeat(127)}x${'𝒳'.repeat(100)}`;
    const doc = parse(`<r><a>${start}1</a><a>${start}<b/>2</a><a>${start}</a></r>`);
    const count = (v) => new XmlXPath('count(//a[. = $v])', { variables: { v } }).evaluate(doc);
    expect([count(`${start}1`), count(`${start}2`), count(`${start}3`)]).toEqual([1, 1, 0]);
  });

  it('finds both zeros by either', () => {
    const doc = parse('<r><a>-0</a><a> 0.0 </a><a/></r>');
    expect(selectText('concat(count(//a[. = 0]), count(//a[. = -0]))', doc)).toBe('22');
  });
});
