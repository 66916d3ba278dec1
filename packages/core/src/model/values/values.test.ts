import fc from 'fast-check';
import { BaseXPath, createNavigator, quote } from '../../index.js';
import { formatNumber } from '../../syntax/literals.js';
import { parseNumber } from './numbers.js';

const SEEDED = { seed: 1, numRuns: 2000 };
const navigator = createNavigator({ name: () => 'a', children: () => [] });

it('writes any finite number without an exponent, and reads it back', () => {
  fc.assert(
    fc.property(fc.double({ noNaN: true, noDefaultInfinity: true }), (value) => {
      expect(formatNumber(value)).toMatch(/^-?\d+(\.\d+)?$/);
      expect(parseNumber(formatNumber(value))).toBe(value + 0);
    }),
    SEEDED,
  );
});

it('reads decimals exactly as JavaScript does', () => {
  fc.assert(
    fc.property(fc.stringMatching(/^\d{1,12}\.?\d{0,8}$/), (text) => {
      expect(parseNumber(text)).toBe(Number(text));
    }),
    SEEDED,
  );
});

it('quotes any text', () => {
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom('"', "'", 'a', ')', ' ', '𝒳') }), (text) => {
      expect(new BaseXPath(quote(text), navigator).evaluate(null)).toBe(text);
    }),
    SEEDED,
  );
});

it.each([
  ['substring("a𝒳b", 2, 1)', '𝒳'],
  ['translate("aé𝒳", "é𝒳a", "𝒴x")', '𝒴x'],
  ['normalize-space("\u00a0 a \t b ")', '\u00a0 a b'],
  ['upper-case("i", "tr_TR")', 'İ'],
  ['lower-case("I", "no such locale")', 'i'],
  ['ends-with("ab", "b")', true],
  ['"2" > true()', true],
  ['1 div -0', -Infinity],
])('evaluates %s', (text, value) => {
  expect(new BaseXPath(text, navigator).evaluate(null)).toBe(value);
});
