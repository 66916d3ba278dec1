import { TextMap } from './text-map.js';

const PIECE = 'x'.repeat(16_383);

it('tells apart keys of every length, also where one starts with another', () => {
  const keys = [
    '',
    'x',
    1,
    '1',
    PIECE,
    `${PIECE}a`,
    `${PIECE}b`,
    PIECE + PIECE,
    `${PIECE + PIECE}a`,
  ];
  const map = new TextMap();
  keys.forEach((key, i) => {
    expect(map.get(key)).toBeUndefined();
    expect([map.add(key, i), map.add(key, -1)]).toEqual([true, false]);
  });
  expect(keys.map((key) => map.get(key))).toEqual([...keys.keys()]);
  map.set(`${PIECE}a`, 'new');
  expect(map.get(`${PIECE}a`)).toBe('new');
});
