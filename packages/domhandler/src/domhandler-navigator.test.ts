import { load } from 'cheerio';
import { parseDocument } from 'htmlparser2';
import { DomhandlerXPath, select, selectOne, selectText, selectTexts } from './index.js';

describe('cheerio', () => {
  it('gives and takes selections, and sees their changes', () => {
    const $ = load('<ul><li class="a">1<li>2</ul><table><tr><td>x');
    const items = new DomhandlerXPath('li');
    expect(
      $(items.selectNodes($('ul')))
        .last()
        .text(),
    ).toBe('2');
    const attribute = selectOne('//@class', $);
    $('ul').append('<li>3</li>').find('.a').attr('class', 'b');
    expect([items.stringValuesOf($('ul')), selectText('.', attribute)]).toEqual([
      ['1', '2', '3'],
      'b',
    ]);
    expect(selectTexts('text()', $('li'))).toEqual(['1', '2', '3']);
    expect([selectText('//table/tbody//td', $), items.selectNodes($('none'))]).toEqual(['x', []]);
  });

  it('tells XML from HTML', () => {
    const xml = '<html xmlns="urn:x"><A/></html>';
    expect(select('//A', load(xml, { xml: true }))).toEqual([]);
    expect(select('//A', parseDocument(xml, { xmlMode: true }), { mode: 'xml' })).toEqual([]);
    expect(select('//A', parseDocument('<p><a/></p>'), { mode: 'html' })).toHaveLength(1);
  });
});
