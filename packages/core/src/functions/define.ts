import type { Context } from '../api/context/context.js';
import { FunctionCallError, XPathTypeError } from '../errors.js';
import type { CompleteNavigator } from '../model/complete-navigator.js';
import { DocumentOrder } from '../model/document-order.js';
import {
  toBooleanValue,
  toNumberValue,
  toStringValue,
  type Value,
} from '../model/values/conversions.js';

/** What an argument is converted to. `first` and `count` spare the evaluator a whole node-set. */
interface Arguments {
  string: string;
  number: number;
  boolean: boolean;
  value: Value<unknown>;
  nodes: unknown[];
  first: unknown;
  count: number;
  numbers: number[];
  /** The string value of each node, or a scalar as the only item. */
  strings: string[];
  /** Evaluates the argument when it is called, which must be before the function returns. */
  lazy: () => Value<unknown>;
}

/** What a function may ask for besides its arguments, and so depends on. */
interface ContextParameters {
  '#navigator': CompleteNavigator<unknown>;
  '#node': unknown;
  '#root': unknown;
  '#position': number;
  '#size': number;
  /** The context nodes of the whole expression. */
  '#start': unknown[];
  /** Puts nodes in document order. */
  '#sort': (nodes: unknown[]) => unknown[];
}

/** The name of a conversion that an argument undergoes. */
export type ArgumentType = keyof Arguments;

/** The name of something that a function asks of the evaluation's context. */
export type ContextParameter = keyof ContextParameters;

/** `?` marks an optional argument, `.` one that defaults to the context node, `*` any number. */
type Parameter = ContextParameter | `${ArgumentType}${'' | '?' | '.' | '*'}`;

type Passed<P> = P extends ContextParameter
  ? ContextParameters[P]
  : P extends `${infer T extends ArgumentType}?`
    ? Arguments[T] | undefined
    : P extends `${infer T extends ArgumentType}${'.' | '*'}`
      ? Arguments[T]
      : Arguments[P & ArgumentType];

/**
 * `data` is any value, whose nodes become strings if it is the result of the whole expression.
 * `chosen` is the value of one of the `lazy` arguments, so it has their type if they share one.
 */
type Results = Pick<Arguments, 'string' | 'number' | 'boolean' | 'nodes'> & {
  data: Value<unknown>;
  chosen: Value<unknown>;
};

/** What the compiler knows of a function that has no effects. */
export interface Signature {
  readonly parameters: readonly Parameter[];
  readonly returns: keyof Results;
  /** Whether it throws for some arguments, so that it must not be called in advance. */
  readonly mayFail: boolean;
  readonly implementation: (...args: unknown[]) => Value<unknown>;
}

/** A function that works on the nodes of any navigator. */
export type LibraryFunction = <N>(context: Context<N>, args: Value<N>[]) => Value<N>;

const signatures = new WeakMap<object, Signature>();

/** The signature of a function made by {@link define}. Nothing is assumed of any other. */
export function signatureOf(implementation: object): Signature | undefined {
  return signatures.get(implementation);
}

/** The implementation of a function whose whole work is the conversion of its argument. */
export function identity<T>(value: T): T {
  return value;
}

/** Throws unless a call has from `least` to `most` arguments. */
export function checkArity(name: string, count: number, least: number, most = least): void {
  if (count >= least && count <= most) return;
  let range = String(least);
  if (most > least) range += most === Infinity ? ' or more' : ` to ${most}`;
  throw new FunctionCallError(
    'WRONG_ARGUMENT_COUNT',
    `${name}() takes ${range} argument(s), not ${count}`,
  );
}

/** Lines a call's arguments up with a signature, and gives what to pass for each parameter. */
export function passArguments<A, R>(
  name: string,
  { parameters }: Signature,
  args: readonly A[],
  supply: (what: ContextParameter) => R,
  convert: (type: ArgumentType, arg: A | undefined) => R,
): R[] {
  let least = 0;
  let most = 0;
  for (const parameter of parameters) {
    if (parameter[0] === '#') continue;
    if (!markOf(parameter)) least++;
    most += markOf(parameter) === '*' ? Infinity : 1;
  }
  checkArity(name, args.length, least, most);
  const passed: R[] = [];
  let next = 0;
  for (const parameter of parameters) {
    const mark = markOf(parameter);
    const type = (mark ? parameter.slice(0, -1) : parameter) as ArgumentType;
    if (parameter[0] === '#') passed.push(supply(parameter as ContextParameter));
    else if (mark === '*') while (next < args.length) passed.push(convert(type, args[next++]));
    else if (mark !== '?' || next < args.length) passed.push(convert(type, args[next++]));
  }
  return passed;
}

/** Whether a function's argument at an index must be a node-set. */
export function takesNodes({ parameters }: Signature, index: number): boolean {
  const parameter = parameters.filter((name) => name[0] !== '#')[index] ?? '';
  return ['nodes', 'first', 'count', 'numbers'].some((type) => parameter.startsWith(type));
}

function markOf(parameter: Parameter): string {
  const last = parameter[parameter.length - 1];
  return last === '?' || last === '.' || last === '*' ? last : '';
}

/** The error for a scalar where nodes are needed. */
export function notNodes(what: string, type: string): XPathTypeError {
  return new XPathTypeError('WRONG_TYPE', `${what} is a ${type} where nodes are needed`);
}

/** Throws unless a value is a node-set. `what` names it in the message. */
export function requireNodeSet<N>(value: Value<N>, what: string): N[] {
  if (typeof value === 'object') return value;
  throw notNodes(what, typeof value);
}

/**
 * Makes a function that has no effects. The compiler calls its implementation directly, with
 * arguments of the declared types; the function itself serves those who call it by hand.
 */
export function define<const P extends readonly Parameter[], R extends keyof Results>(
  parameters: P,
  returns: R,
  implementation: (...args: { -readonly [I in keyof P]: Passed<P[I]> }) => Results[R],
  { mayFail = false } = {},
): LibraryFunction {
  const signature = { parameters, returns, implementation, mayFail } as unknown as Signature;
  const call = <N>(context: Context<N>, args: Value<N>[]): Value<N> => {
    const navigator = context.getNavigator();
    const start = [...context.getNodeSet()];
    const supply = (what: ContextParameter): unknown =>
      ({
        '#navigator': navigator,
        '#node': context.node,
        '#root': context.node,
        '#position': context.getPosition(),
        '#size': context.getSize(),
        '#start': start,
        '#sort': (nodes: N[]) => new DocumentOrder(navigator).sort(nodes),
      })[what];
    const convert = (type: ArgumentType, value: Value<N> = start): unknown => {
      if (type === 'value') return value;
      if (type === 'lazy') return () => value;
      if (type === 'string') return toStringValue(value, navigator);
      if (type === 'number') return toNumberValue(value, navigator);
      if (type === 'boolean') return toBooleanValue(value);
      if (type === 'strings' && !Array.isArray(value)) return [toStringValue(value, navigator)];
      const nodes = requireNodeSet(value, 'an argument');
      if (type === 'strings') return nodes.map((node) => navigator.getStringValue(node));
      if (type === 'numbers') return nodes.map((node) => toNumberValue([node], navigator));
      if (type === 'first') return nodes[0] ?? null;
      return type === 'count' ? nodes.length : nodes;
    };
    return signature.implementation(
      ...passArguments('function', signature, args, supply, convert),
    ) as Value<N>;
  };
  signatures.set(call, signature);
  return call;
}
