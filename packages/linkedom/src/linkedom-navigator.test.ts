import { parseHtml, select, selectOne, selectText } from './index.js';

it('gives its own nodes, changes nothing, and builds HTML', () => {
  const document = parseHtml('<!doctype html><p>x</p>');
  const before = document.toString();
  expect(selectOne('//P', document)).toBe(document.querySelector('p'));
  expect(document.toString()).toBe(before);
  select('//p/?$A[set-value("<b>")]/?@href', document, { allowCreate: true });
  expect(document.querySelector('p').innerHTML).toBe('x<a href="">&lt;b&gt;</a>');
});

it('passes the doctype, which linkedom links to no sibling', () => {
  const document = parseHtml('<!--a--><!doctype html><html></html><!--z-->');
  const text = 'concat(count(/node()), /html/preceding-sibling::node(), /node()[last()])';
  expect(selectText(text, document)).toBe('3az');
});

it('shows as one the texts that linkedom splits at each reference', () => {
  expect(selectText('concat(count(//text()), //text())', parseHtml('<p>a &amp; b</p>'))).toBe(
    '1a & b',
  );
});
