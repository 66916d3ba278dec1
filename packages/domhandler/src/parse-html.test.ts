import { load } from 'cheerio';
import { DomUtils } from 'htmlparser2';
import { parseHtml, select, selectOne, selectText, selectTexts } from './index.js';

describe('parseHtml', () => {
  it.each([
    '<!doctype html><title>a &amp; b</title><p class="x y" id=a>1<b>2<i>3</b>4</i>',
    '<table>loose<b>r</b><tr><td>1</table>',
    '<body a=1><body b=2><html c=3>',
    '<svg viewBox="0 0 1 1"><use xlink:href="#a"/><style>&lt;b></style></svg>',
    '<template><td>1</template><textarea>&lt;b></textarea>',
    '<script>1<2</script><xmp><b></xmp><iframe><b></iframe><noembed><b></noembed>',
    '<p __proto__=1 constructor=2 0=3>',
  ])('gives cheerio the tree that it would make of %s', (html) => {
    const [ours, theirs] = [load(parseHtml(html)), load(html)];
    expect([ours.html(), ours.text()]).toEqual([theirs.html(), theirs.text()]);
    expect(ours.root().clone().html()).toBe(theirs.root().clone().html());
  });

  it('gives the same tree wherever a chunk ends', () => {
    const tail = '<a href="?a&amp;b">&notin;&notit;😀</a><!--c--><script><!--</script>';
    for (let padding = 65_536 - tail.length; padding < 65_536; padding += 3) {
      const html = `<p>${'x'.repeat(padding - 3)}${tail}`;
      expect(selectTexts('//p/node()[position() > 1] | //@*', parseHtml(html))).toEqual([
        '∉¬it;😀',
        '?a&b',
        'c',
        '<!--',
      ]);
    }
  });

  it('keeps a fragment of a table', () => {
    expect(selectTexts('/html/body/tr/td', parseHtml('<tr><td>1<td>2'))).toEqual(['1', '2']);
  });

  it('reads blocks at any depth, and still closes an open paragraph', () => {
    const page = parseHtml(`${'<div>'.repeat(40_000)}<p>a<div>b</div>`);
    expect(selectTexts('//p', page)).toEqual(['a']);
  });

  it('refuses a tag that would take minutes', () => {
    const names = Array.from({ length: 60_000 }, (_, i) => `${'k'.repeat(i % 4)}${i.toString(36)}`);
    expect(() => parseHtml(`<a ${names.join(' ')}>`)).toThrow(
      expect.objectContaining({ code: 'HTML_TOO_COMPLEX' }),
    );
  });
});

describe('noscript', () => {
  const TEXT = '<img src=x> &lt;\u00a0&nbsp;';
  const SOURCE = '&lt;img src=x&gt; &amp;lt;&nbsp;&amp;nbsp;';

  describe.each([
    `<body><noscript>${SOURCE}</noscript>`,
    `<body><noscript><br>${SOURCE}<br></noscript>`,
    `<template><noscript>${SOURCE}</noscript></template>`,
    `<tr><td><noscript>${SOURCE}</noscript>`,
  ])('in %s', (html) => {
    it('shows its text to XPath', () => {
      const page = parseHtml(html);
      expect(selectTexts('//noscript | //noscript/text()', page)).toEqual([TEXT, TEXT]);
    });

    it.each([
      ['cheerio', (node) => load('').html(node)],
      ['dom-serializer', (node) => DomUtils.getOuterHTML(node)],
    ])('keeps its text as text through %s', (_library, write) => {
      const again = parseHtml(`<body>${write(selectOne('//noscript', parseHtml(html)))}`);
      expect([select('//img', again), selectText('//noscript', again)]).toEqual([[], TEXT]);
    });
  });

  it('holds elements, and does not end head', () => {
    const page = parseHtml('<head><noscript><img src=x></noscript><title>T</title>');
    expect(selectText('concat(/html/head/noscript/img/@src, /html/head/title)', page)).toBe('xT');
  });
});
