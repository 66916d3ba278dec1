import { withTimeLimit } from '../model/clock.js';
import { Tables, withTablePolicy } from './tables.js';

it('builds a table once the work without it has cost as much, and only once', () => {
  const build = jest.fn(() => 'table');
  const table = new Tables(10).onDemand(100, build);
  table.spend(100);
  expect(table.ifDue()).toBeUndefined();
  table.spend(1);
  expect([table.ifDue(), table.ifDue()]).toEqual(['table', 'table']);
  expect(build).toHaveBeenCalledTimes(1);
});

it.each([
  ['always', 0, 'table'],
  ['never', 1e15, undefined],
])('follows the policy %s', (policy, work, expected) => {
  const table = withTablePolicy(policy, () => new Tables(10)).onDemand(100, () => 'table');
  table.spend(work);
  expect(table.ifDue()).toBe(expected);
});

it('builds no table that would not fit, and takes no room for it', () => {
  const tables = new Tables(10);
  const { room } = tables;
  const table = tables.onDemand(0, () => [tables.allocate(room - 1), tables.allocate(2)]);
  table.spend(1);
  expect([table.ifDue(), tables.room]).toEqual([undefined, room]);
});

it('gives up a table for which there is no time, and builds it after twice the work', () => {
  jest.useFakeTimers();
  const tables = new Tables(10);
  const table = tables.onDemand(10, () => {
    jest.advanceTimersByTime(500);
    return tables.allocate(1 << 16);
  });
  table.spend(11);
  expect(withTimeLimit(1000, () => table.ifDue())).toBeUndefined();
  expect(table.ifDue()).toBeUndefined();
  table.spend(13);
  expect(table.ifDue()).toHaveLength(1 << 16);
  jest.useRealTimers();
});
