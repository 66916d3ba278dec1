import { PropertyKeys } from './property-keys.js';

function addAll(count, nameOf) {
  const keys = new PropertyKeys();
  for (let i = 0; i < count; i++) keys.add(nameOf(i));
}

const LONG = 'k'.repeat(17_000);

it('refuses many long names, but not many uses of one, nor many short ones', () => {
  expect(() => addAll(1001, (i) => LONG + i)).toThrow(
    expect.objectContaining({ code: 'NAMES_TOO_LONG' }),
  );
  expect(() => addAll(1001, () => LONG)).not.toThrow();
  expect(() => addAll(1001, (i) => `k${i}`)).not.toThrow();
});
