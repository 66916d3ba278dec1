import { signatureOf } from '../functions/define.js';
import { library } from '../functions/library.js';
import { extraFunctions, parseExpression } from '../index.js';
import { Analysis } from './analysis.js';
import { constantPosition, rangeOf } from './positions.js';

const functions = { ...library, ...extraFunctions };
const analysis = new Analysis({
  signatureOf: ({ localName }) => signatureOf(functions[localName] ?? {}),
  typeOf: () => 'string',
});

it.each([
  ['2', '= 2', [2, 2], true],
  ['2.5', '= 2.5', [1, 0], true],
  ['last() - 1', '= last() - 1', [1, Infinity], true],
  ['4 > position()', '< 4', [1, 3], true],
  ['position() <= $v', '<= $v', [1, Infinity], true],
  ['position() > 1.5 and position() < 4', '> 1.5, < 4', [2, 3], true],
  ['position() != 1 and position() != last()', '> 1, < last()', [2, Infinity], true],
  ['not(position() > 2)', '<= 2', [1, 2], true],
  ['not(last() = position())', '< last()', [1, Infinity], true],
  ['position() - 1 < 2', '< 3', [1, 2], true],
  ['5 - position() >= 2', '<= 3', [1, 3], true],
  ['position() + 1 = last()', '= last() - 1', [1, Infinity], true],
  ['last() - position() < 3', '> last() - 3', [1, Infinity], true],
  ['position() - last() > -2', '> last() - 2', [1, Infinity], true],
  ['-position() > -3', '< 3', [1, 2], true],
  ['not(position() > last() - 2)', '<= last() - 2', [1, Infinity], true],
  ['@k and position() < 3', '< 3', [1, 2], false],
  ['position() = 1 or position() = 3', '<= 3', [1, 3], false],
  ['position() < 3 and matches(., "(") and position() > 1', '< 3', [1, 2], false],
])('reads [%s] as %s', (text, bounds, span, isExact) => {
  const range = rangeOf(parseExpression(text), analysis);
  expect(range.bounds.map((bound) => bound.join(' ')).join(', ')).toBe(bounds);
  expect(range).toMatchObject({ span, isExact });
});

it.each([
  '@k',
  '"2"',
  'position()',
  'count(a)',
  'position() != 2',
  'not(position() > $v)',
  'not(position() = 2)',
  'position() = @k',
  'position() = true()',
  'position() mod 2 = 0',
  'position() + 0.1 < 3',
  'position() + position() < 4',
  'position() + last() < 4',
  'position() * 1 - 1 < 4',
  'position() = 1 or @k',
  'user() and position() = 1',
])('finds no range in [%s]', (text) => {
  expect(rangeOf(parseExpression(text), analysis)).toBeUndefined();
});

it.each([
  ['3', 3],
  ['3 = position()', 3],
  ['0', undefined],
  ['last()', undefined],
  ['position() = 3 and @k', undefined],
])('knows the constant position of [%s]', (text, position) => {
  expect(constantPosition(parseExpression(text), analysis)).toBe(position);
});
