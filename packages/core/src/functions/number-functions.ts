import { parseNumber } from '../model/values/numbers.js';
import { define } from './define.js';

/** Adds up texts as numbers. */
export function sum(texts: readonly string[]): number {
  return texts.reduce((total, text) => total + parseNumber(text), 0);
}

/** XPath 1.0 §4.4. `Math.round` breaks ties and keeps negative zero just as XPath does. */
export const numberFunctions = {
  number: define(['number.'], 'number', (value) => value),
  sum: define(['texts'], 'number', sum),
  floor: define(['number'], 'number', Math.floor),
  ceiling: define(['number'], 'number', Math.ceil),
  round: define(['number'], 'number', Math.round),
};
