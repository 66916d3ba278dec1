import { hasTimeLimit, tick, timeLeft, withTimeLimit } from './clock.js';

function workForEver() {
  for (;;) tick();
}

it('stops work when its time is up, and leaves no limit behind', () => {
  expect(() => withTimeLimit(1, workForEver)).toThrow(expect.objectContaining({ code: 'TIMEOUT' }));
  expect(hasTimeLimit()).toBe(false);
});

it.each([undefined, 1e9])('keeps the outer limit around an inner one of %s', (inner) => {
  expect(withTimeLimit(1000, () => withTimeLimit(inner, timeLeft))).toBeLessThanOrEqual(1000);
});

it('gives the outer limit back after a shorter one', () => {
  const left = withTimeLimit(1e9, () => (withTimeLimit(1, timeLeft), timeLeft()));
  expect(left).toBeGreaterThan(1e8);
});

it.each([-1, NaN, '5', null])('refuses the limit %s', (limit) => {
  expect(() => withTimeLimit(limit, tick)).toThrow(expect.objectContaining({ code: 'WRONG_TYPE' }));
});
