import { load } from 'cheerio';
import { parseDocument } from 'htmlparser2';
import { parseHtml, parseXml, select, selectOne, selectText, toHtml } from './index.js';

const first = (html) => selectOne('/html/body/node()', parseHtml(`<body>${html}`));

describe('toHtml', () => {
  it.each([
    '<p class="a &amp; &quot;b&quot;" hidden="">1 &lt; 2 &amp; 3&nbsp;<br><!-- c --></p>',
    '<script>if (1 < 2 && "<b>") {}</script>',
    '<script><!--<script></script>--></script>',
    '<style>a > b {}</style>',
    '<xmp><b>&amp;</xmp>',
    '<textarea>&lt;b&gt;</textarea>',
    '<noscript>&lt;img src=x&gt;&amp;lt;<img src="y"></noscript>',
    '<noscript><a title="&lt;/noscript><img>"></a></noscript>',
    '<template><tr><td>1</td></tr></template>',
    '<pre>\n\nsecond line</pre>',
    '<p title="a&#13;b">a&#13;b</p>',
    '<svg viewBox="0 0 1 1"><use xlink:href="#a"></use><style>&lt;b&gt;</style><link></link></svg>',
    '<svg><foreignObject><style>a > b {}</style><br></foreignObject></svg>',
  ])('gives back %j', (html) => {
    expect(toHtml(first(html))).toBe(html);
  });

  it('keeps a doctype whole, and what stands around the root', () => {
    const page =
      '<!--a--><!DOCTYPE html PUBLIC "-//W3C//DTD HTML 4.01//EN" "strict.dtd"><html><head></head><body></body></html><!--z-->';
    expect(toHtml(parseHtml(page))).toBe(page);
  });

  it('adds nothing to the text of plaintext, which never ends', () => {
    const page = parseHtml('<plaintext>a</b>');
    expect(selectText('/', parseHtml(toHtml(page)))).toBe('a</b>');
  });

  it('takes attributes, namespaces, texts, selections and $', () => {
    const $ = load('<p id="a&quot;">x</p><p>y</p><script>1<2</script>');
    $('p').last().append('z');
    expect(
      select('//@id | //p[2]/text() | //script/text()', $).map((node) => toHtml(node)),
    ).toEqual(['id="a&quot;"', 'yz', '1&lt;2']);
    expect(toHtml(selectOne('/r/namespace::p', parseXml('<r xmlns:p="u"/>')))).toBe('xmlns:p="u"');
    expect(toHtml($('p'))).toBe('<p id="a&quot;">x</p><p>yz</p>');
    expect(toHtml($)).toBe($.html());
    expect(() => toHtml('<p>')).toThrow(expect.objectContaining({ code: 'NOT_A_NODE' }));
  });

  it("writes htmlparser2's trees, which have no namespaces", () => {
    const html =
      '<!doctype html><br><script>1<2</script><pre>\nx</pre><noscript>&lt;i&gt;</noscript><svg><link></link></svg>';
    expect(toHtml(parseDocument(html))).toBe(html);
  });

  it('drops nothing of a tree of XML', () => {
    const item = selectOne('/i', parseXml('<i><link>a</link><![CDATA[<b>]]><?p d?></i>'));
    expect(toHtml(item)).toBe('<i><link>a&lt;b&gt;<?p d?></i>');
  });

  it.each([
    '<script>&lt;/script>&lt;img></script>',
    '<style>&lt;/STY<![CDATA[LE >]]></style>',
    '<a><!--><img>--></a>',
    '<a><?p ><img>?></a>',
  ])('refuses %s, in which text would become markup', (xml) => {
    expect(() => toHtml(parseXml(xml))).toThrow(expect.objectContaining({ code: 'CANNOT_WRITE' }));
  });

  it('writes any depth, and texts longer than one piece', () => {
    const deep = `${'<q>'.repeat(20_000)}${'&lt;'.repeat(70_000)}${'</q>'.repeat(20_000)}`;
    expect(toHtml(selectOne('/q', parseXml(deep))) === deep).toBe(true);
  });
});

describe('toHtml with pretty', () => {
  it.each([
    [
      '<ul><li>a</li> <li><b>b</b></li></ul>',
      '<ul>\n  <li>a</li>\n  <li>\n    <b>b</b>\n  </li>\n</ul>',
    ],
    ['<p><b>two</b> <i>words</i></p>', '<p>\n  <b>two</b>\n  <i>words</i>\n</p>'],
    ['<p><b>two</b><br><i>lines</i></p>', '<p>\n  <b>two</b>\n  <br>\n  <i>lines</i>\n</p>'],
  ])('indents %s', (html, expected) => {
    expect(toHtml(first(html), { pretty: true })).toBe(expected);
  });

  it.each([
    '<p><b>un</b><i>broken</i></p>',
    '<p><b>un</b><!--c--><script></script><my-tag>broken</my-tag></p>',
    '<p>un<b>broken</b></p>',
    '<span><b>inline</b></span>',
    '<p><b>a</b>&nbsp;<i>b</i></p>',
    '<div><b>un</b><div hidden=""></div><i>broken</i></div>',
    '<div><p style="display: inline">un</p><p style="display: inline">broken</p></div>',
    '<div style="white-space: pre"><p>a</p>  <p>b</p></div>',
    '<pre><div><b>a</b>  <b>b</b></div></pre>',
    '<p> </p>',
  ])('leaves %s as it is', (html) => {
    expect(toHtml(first(html), { pretty: true })).toBe(html);
  });

  it('lays out a page, and then changes it no more', () => {
    const pretty = toHtml(parseHtml('<!doctype html><title>T</title><meta><p>x'), { pretty: true });
    expect(pretty.split('\n')).toEqual([
      '<!DOCTYPE html>',
      '<html>',
      '  <head>',
      '    <title>T</title>',
      '    <meta>',
      '  </head>',
      '  <body>',
      '    <p>x</p>',
      '  </body>',
      '</html>',
    ]);
    expect(toHtml(parseHtml(pretty), { pretty: true })).toBe(pretty);
  });
});
