import { booleanFunctions } from './boolean-functions.js';
import type { LibraryFunction } from './define.js';
import { dynamicFunctions } from './dynamic-functions.js';
import { nodeFunctions } from './node-functions.js';
import { numberFunctions } from './number-functions.js';
import { stringFunctions } from './string-functions.js';

/** The functions that every XPath object starts with. */
export const library: Readonly<Record<string, LibraryFunction>> = {
  ...nodeFunctions,
  ...stringFunctions,
  ...booleanFunctions,
  ...numberFunctions,
  ...dynamicFunctions,
};
