import { define, identity } from './define.js';

/** XPath 1.0 §4.3, without `lang()`. */
export const booleanFunctions = {
  boolean: define(['boolean'], 'boolean', identity),
  not: define(['boolean'], 'boolean', (value) => !value),
  true: define([], 'boolean', () => true),
  false: define([], 'boolean', () => false),
};
