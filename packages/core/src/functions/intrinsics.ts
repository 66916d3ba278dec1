import { FunctionCall, type Expr } from '../syntax/expr.js';
import { booleanFunctions } from './boolean-functions.js';
import { define, identity, type LibraryFunction } from './define.js';

/** The functions that rewrites call. No expression can spell their names, nor a user replace them. */
export const intrinsics = {
  '#not': booleanFunctions.not,
  '#boolean': booleanFunctions.boolean,
  '#start': define(['#start'], 'nodes', identity),
  '#includes': define(['nodes', 'first'], 'boolean', (nodes, node) => nodes.includes(node)),
  '#is': define(['#navigator', '#node', 'string'], 'boolean', (navigator, node, types) =>
    types.includes(navigator.getNodeType(node)),
  ),
} satisfies Record<string, LibraryFunction>;

/** Makes a call to an intrinsic. */
export function intrinsic(name: keyof typeof intrinsics, ...args: Expr[]): FunctionCall {
  return new FunctionCall('', name, args);
}
