import { signatureOf } from '../functions/define.js';
import { intrinsics } from '../functions/intrinsics.js';
import { library } from '../functions/library.js';
import { parseExpression } from '../index.js';
import { Analysis } from './analysis.js';
import { anchorOf } from './anchors.js';
import { startFromContextNodes } from './required/context-nodes.js';
import { toMatchTest } from './required/patterns.js';
import { countToExistence } from './optional/counts.js';
import { rewrite } from './optional/rewrite.js';
import { comparisonToSearch } from './optional/searches.js';
import {
  dropSelfSteps,
  fuseDescendants,
  inlineFilter,
  narrowByLocalName,
} from './optional/steps.js';

const functions = { ...library, ...intrinsics };
const analysis = new Analysis({
  signatureOf: ({ localName }) => signatureOf(functions[localName] ?? {}),
  typeOf: () => 'number',
});

const CASES = [
  [
    comparisonToSearch,
    [
      ["a/following::b/@k = 'x'", "#boolean(a/following::b[@k = 'x'])"],
      ['ancestor::a > //b', '#boolean(ancestor::a[. > //b])'],
      ['1 < following::a', '#boolean(following::a[1 < .])'],
      ['following::a = @k'],
      ['following::a[1] = 1'],
      ['following::a = true()'],
      ['a/b = 1'],
    ],
  ],
  [dropSelfSteps, [['./a/./b', 'a/b'], ['./.', '.'], ['self::node()[a]/b']]],
  [
    fuseDescendants,
    [
      ['//a[@k]', '/descendant::a[@k]'],
      ['a//b[1]', 'a/descendant::b[#not(preceding-sibling::b)]'],
      ['//a[last()][@k]', '/descendant::a[#not(following-sibling::a)][@k]'],
      ['//@k', '/descendant-or-self::*:*/@k'],
      ['//a[1 = position()]', '/descendant::a[#not(preceding-sibling::a)]'],
      ['//a[2]'],
      ['//a[$n]'],
      ['//a[1][2]'],
      ['//a[user()]'],
    ],
  ],
  [
    inlineFilter,
    [
      ['(a/b)[@k]', 'a/b[@k]'],
      ['(descendant::a)[2]', 'descendant::a[2]'],
      ['(a/b)[2]'],
      ['(ancestor::a)[1]'],
      ['(a)[user()]'],
    ],
  ],
  [
    narrowByLocalName,
    [
      ["*[local-name(.) = 'a' and @k]", "*:a[local-name(.) = 'a' and @k]"],
      ["*[1][local-name() = 'a']"],
      ["*[local-name(b) = 'a']"],
    ],
  ],
  [
    countToExistence,
    [
      ['count(a) > 0', '#boolean(a)'],
      ['count(a) = 0', '#not(a)'],
      ['count(a) > 1'],
      ['count(1) > 0'],
      ['count(a[user()]) > 0'],
    ],
  ],
];

for (const [apply, cases] of CASES) {
  describe(apply.name, () => {
    it.each(cases.map(([before, after = before]) => [before, after]))(
      'makes %s into %s',
      (before, after) => {
        expect(rewrite(parseExpression(before), analysis, [apply]).getText()).toBe(after);
      },
    );
  });
}

it('starts only the outermost paths from the context nodes', () => {
  expect(startFromContextNodes(parseExpression('a[b] = name()'), analysis).getText()).toBe(
    '#start()/a[b] = name(#start())',
  );
});

it.each([
  ['count(../../a)', '../..'],
  ['sum(ancestor::a[1]//b) div count(ancestor::a[1]/c) + /r', 'ancestor::a[1]'],
  ['.. = 1', '..'],
  ['string-length(ancestor::a) > count(ancestor::a/b)', 'ancestor::a'],
  ['name(..)', undefined],
  ['not(ancestor::a)', undefined],
  ['../a = @k', undefined],
  ['../a = ../../a', undefined],
  ['../@k', undefined],
  ['lang(../a)', undefined],
])('finds the anchor of %s', (text, anchor) => {
  expect(anchorOf(parseExpression(text), analysis)?.getText()).toBe(anchor);
});

it('tests a pattern upwards', () => {
  expect(
    toMatchTest(parseExpression('/a//b'), analysis)
      .getChildren()[0]
      .steps.map(({ axis }) => axis),
  ).toEqual(['self', 'parent', 'ancestor-or-self', 'self', 'parent', 'self']);
});
