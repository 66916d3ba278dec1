import { define, identity } from './define.js';

/** Adds numbers up, in order. */
export function sum(numbers: readonly number[]): number {
  let total = 0;
  for (let i = 0; i < numbers.length; i++) total += numbers[i];
  return total;
}

/** XPath 1.0 §4.4. `Math.round` breaks ties and keeps negative zero just as XPath does. */
export const numberFunctions = {
  number: define(['number.'], 'number', identity),
  sum: define(['numbers'], 'number', sum),
  floor: define(['number'], 'number', Math.floor),
  ceiling: define(['number'], 'number', Math.ceil),
  round: define(['number'], 'number', Math.round),
};
