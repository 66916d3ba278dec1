import { readHtml, startsInsideTable } from './read-html.js';

const latin1 = (text) => Buffer.from(text, 'latin1');

describe('readHtml', () => {
  it.each([
    ['a meta', '<meta charset="koi8-r">\xe1', 'А'],
    ['http-equiv', '<meta http-equiv=Content-Type content="text/html; charset = koi8-r">\xe1', 'А'],
    ['no meta inside a script', '<script>"<meta charset=koi8-r>"</script>\xe1', 'á'],
    [
      'no label after a no-break space',
      '<meta http-equiv=content-type content="charset=\xa0koi8-r">\xe1',
      'á',
    ],
    ['UTF-8, where the bytes are valid as that', '\xc3\xa9', 'é'],
    ['UTF-8, where they claim to be UTF-16', '<meta charset=utf-16>\xc3\xa9', 'é'],
  ])('heeds %s', (_rule, page, last) => {
    expect(readHtml(latin1(page)).at(-1)).toBe(last);
  });

  it('lets the option decide, and normalises line ends', () => {
    expect(readHtml(latin1('\xe1\r\n\r'), { encoding: 'koi8-r' })).toBe('А\n\n');
  });
});

it.each([
  ['<tr><td>1', true],
  [' \f<!-- <p> -->\n<TD>', true],
  ['<table>', false],
  ['<track>', false],
  ['\u00a0<tr>', false],
  ['<tr\u00a0>', false],
])('startsInsideTable(%j) is %s', (html, expected) => {
  expect(startsInsideTable(html)).toBe(expected);
});
