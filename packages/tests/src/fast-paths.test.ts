// The first run of a short path on a live tree, against the plain path.
import { BaseXPath } from '@anyxpath/core';
import * as linkedom from '@anyxpath/linkedom';
import fc from 'fast-check';
import { documents, NAMESPACES, pages, runs } from './arbitraries.js';
import { MAIN_TREES } from './trees.js';

const { constantFrom: anyOf, oneof, tuple, array } = fc;

describe.each([
  ...MAIN_TREES.map(([name, parse, navigator]) => [name, parse, navigator, documents]),
  ['HTML', linkedom.parseHtml, linkedom.LinkedomNavigator.getInstance(), pages],
])('the first run of a short path on %s', (_name, parse, navigator, sources) => {
  let serial = 0;

  it('gives what the plain path does', () => {
    const step = tuple(
      anyOf('a', 'b', '*', '*', 'p:a'),
      anyOf('', '', '[1]', '[2]', '[@k = "1"]', '[@p:k = "x"]'),
    ).map((parts) => parts.join(''));
    const path = tuple(
      anyOf('/*/', '*/', '/r/'),
      array(step, { minLength: 1, maxLength: 3 }),
      anyOf('', '', '/@k', '/@*'),
    ).map(([start, steps, last]) => start + steps.join('/') + last);
    const method = anyOf(
      'evaluate',
      'selectSingleNode',
      'stringValueOf',
      'stringValuesOf',
      'booleanValueOf',
      'numberValueOf',
    );
    fc.assert(
      fc.property(
        sources,
        oneof(
          path,
          path.map((text) => `string(${text})`),
        ),
        method,
        (source, text, name) => {
          const tree = parse(source);
          // White space that differs each time makes the text new.
          const unseen = text + (serial++).toString(2).replaceAll('0', ' ').replaceAll('1', '\t');
          const [first, plain] = [true, false].map((optimize) =>
            [
              new BaseXPath(unseen, navigator, { namespaces: NAMESPACES, optimize })[name](tree),
            ].flat(),
          );
          expect(first.map((item, i) => Object.is(item, plain[i]))).toEqual(plain.map(() => true));
        },
      ),
      runs(100),
    );
  });
});
