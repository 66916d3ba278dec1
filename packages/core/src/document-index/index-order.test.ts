import fc from 'fast-check';
import { IndexOrder } from './index-order.js';

const SIZE = 1_000_000;
const order = new IndexOrder({ size: SIZE });

it.each([100, SIZE - 1])('sorts rows up to %i, without repeats', (max) => {
  fc.assert(
    fc.property(fc.array(fc.nat(max), { maxLength: 60, size: 'max' }), (rows) => {
      expect(order.sort([...rows, ...rows])).toEqual([...new Set(rows)].sort((a, b) => a - b));
    }),
    { seed: 1 },
  );
});

it('keeps a set of many rows, and of namespace nodes past them', () => {
  const set = order.createSet();
  const rows = [SIZE + 1, ...Array.from({ length: 3000 }, (_, i) => 31 * i), SIZE + 2];
  for (const row of rows) set.add(row);
  expect(rows.every((row) => set.has(row))).toBe(true);
  expect([1, 30, SIZE, SIZE + 3].some((row) => set.has(row))).toBe(false);
});
