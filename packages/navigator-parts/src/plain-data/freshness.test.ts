import { isFresh, markAllStale, now, readAfresh } from './freshness.js';

it('trusts nothing that was read before an evaluation', () => {
  const before = now();
  readAfresh(() => expect([isFresh(before), isFresh(now())]).toEqual([false, true]));
});

it('lets an outer evaluation go on trusting what it and an inner one have read', () => {
  readAfresh(() => {
    const outer = now();
    const inner = readAfresh(() => {
      expect(isFresh(outer)).toBe(false);
      return now();
    });
    expect([isFresh(outer), isFresh(inner)]).toEqual([true, true]);
  });
});

it('forgets on request', () => {
  const before = now();
  markAllStale();
  expect(isFresh(before)).toBe(false);
});
