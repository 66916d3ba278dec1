import { BaseXPath } from '@anyxpath/core';
import { MAIN_TREES } from './trees.js';

const XML = `<r>${Array.from({ length: 500 }, (_, i) => `<i>${i}</i>`).join('')}</r>`;

describe.each(MAIN_TREES)('document order among many siblings in %s', (_name, parse, navigator) => {
  const root = parse(XML);
  const items = new BaseXPath('/r/i', navigator).selectNodes(root);
  const at = (...indexes) => indexes.map((i) => items[i]);
  const variables = { a: at(400), b: at(100), c: at(250), d: at(50), e: at(450) };

  it.each([
    ['$a | $b | $c', ['100', '250', '400']],
    ['($a | $b)[2] | ($c | $d)[1] | ($e | $c)[1]', ['50', '250', '400']],
    ['($a | $b)[1] | $d', ['50', '100']],
    ['($a | $b | $d)/following-sibling::i[1]', ['51', '101', '401']],
    ['($e | $c)/preceding::i[1]/text()', ['249', '449']],
  ])('sorts %s', (text, values) => {
    expect(new BaseXPath(text, navigator).stringValuesOf(root, { variables })).toEqual(values);
  });
});
