import fc from 'fast-check';
import { runs } from '../../../tests/src/arbitraries.js';
import { withoutKernel } from './instance.js';
import { countLineEndsInKernel } from './line-ends.js';

it('counts each CR, and each LF that does not follow one', () => {
  const texts = fc.string({ unit: fc.constantFrom('\r', '\n', 'x'), maxLength: 80, size: 'max' });
  fc.assert(
    fc.property(texts, texts, texts, (before, range, after) => {
      const count = (text) => text.match(/\r\n?|\n/g)?.length ?? 0;
      const bytes = Buffer.from(before + range + after);
      expect(countLineEndsInKernel(bytes, before.length, before.length + range.length)).toBe(
        count(before + range) - count(before),
      );
    }),
    runs(300),
  );
});

it('gives nothing for too long a range, or without a kernel', () => {
  const bytes = Buffer.alloc(3000, '\n');
  expect(countLineEndsInKernel(bytes, 0, 2048)).toBe(2048);
  expect(countLineEndsInKernel(bytes, 0, 2049)).toBeUndefined();
  expect(withoutKernel(() => countLineEndsInKernel(bytes, 0, 10))).toBeUndefined();
});
