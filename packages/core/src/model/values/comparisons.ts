import type { ComparisonOperator } from '../../syntax/expr.js';
import { tick } from '../clock.js';
import { countWhile } from './binary-search.js';
import {
  toBooleanValue,
  toNumberValue,
  type Scalar,
  type StringValueSource,
  type Value,
} from './conversions.js';
import { parseNumber } from './numbers.js';
import { TextMap } from './text-map.js';

/** What a node or a scalar brings to a comparison. */
export type Atom = string | number;

/** Tests one side of a comparison against the other, which is already known. */
export type Matcher = (atom: Atom) => boolean;

/** The characters that some atoms hold. */
export function lengthOfAll(atoms: readonly Atom[]): number {
  let length = 0;
  for (const atom of atoms) if (typeof atom === 'string') length += atom.length;
  return length;
}

/** The comparisons of two values of one type. */
export const COMPARE: Record<ComparisonOperator, (a: Scalar, b: Scalar) => boolean> = {
  '=': (a, b) => a === b,
  '!=': (a, b) => a !== b,
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
};

/** The operator that gives the same answer with its operands exchanged. */
export function mirror(operator: ComparisonOperator): ComparisonOperator {
  return operator.replace(/[<>]/, (sign) => (sign === '<' ? '>' : '<')) as ComparisonOperator;
}

/** XPath 1.0 §3.4: the type in which two operands, of the given types, are compared. */
export function commonType(
  operator: ComparisonOperator,
  a: string,
  b: string,
): 'string' | 'number' | 'boolean' {
  if (operator !== '=' && operator !== '!=') return 'number';
  if (a === 'boolean' || b === 'boolean') return 'boolean';
  return a === 'number' || b === 'number' ? 'number' : 'string';
}

function toNumber(atom: Atom): number {
  return typeof atom === 'string' ? parseNumber(atom) : atom;
}

/** A hash table takes several times the room of its values, so none is built for more than this many. */
export const MAX_HASHED_VALUES = 1 << 20;

/** Makes the test whether an atom is among some others, of its own type. */
function createLookup(values: readonly Atom[]): Matcher {
  if (values.length <= MAX_HASHED_VALUES) {
    const known = new TextMap<true, Atom>();
    for (const value of values) known.set(value, true);
    return (x) => known.get(x) === true;
  }
  const sorted = [...values].sort((a, b) => {
    tick();
    return a < b ? -1 : Number(a > b);
  });
  return (x) => sorted[countWhile(sorted, (value) => value < x)] === x;
}

/**
 * Makes the test "`x operator y` for some y of `atoms`", without a walk through them:
 * through a table for equality, and through the least or the greatest for order.
 */
export function createMatcher(
  operator: ComparisonOperator,
  atoms: readonly Atom[],
  asNumbers: boolean,
): Matcher {
  const values = asNumbers ? atoms.map(toNumber) : atoms;
  const compare = COMPARE[operator];
  let [bound] = values;
  if (bound === undefined) return () => false;
  if (values.some((value) => value !== bound)) {
    if (operator === '!=') return () => true;
    if (operator === '=') {
      const isKnown = createLookup(asNumbers ? values.filter((x) => !Number.isNaN(x)) : values);
      return asNumbers ? (x) => isKnown(toNumber(x)) : isKnown;
    }
    for (const value of values) if (Number.isNaN(bound) || compare(bound, value)) bound = value;
  }
  if (asNumbers) return (x) => compare(toNumber(x), bound);
  return operator === '=' ? (x) => x === bound : (x) => x !== bound;
}

/** As {@link createMatcher}, for the atoms of the first `length` groups alone. */
export function createPrefixMatcher(
  operator: Exclude<ComparisonOperator, '!='>,
  groupCount: number,
  groupAt: (index: number) => readonly Atom[],
  asNumbers: boolean,
): (x: Atom, length: number) => boolean {
  const convert = (atom: Atom): Atom => (asNumbers ? toNumber(atom) : atom);
  if (operator === '=') {
    const firstGroups = new TextMap<number, Atom>();
    for (let i = 0; i < groupCount; i++) {
      for (const value of groupAt(i).map(convert))
        if (!Number.isNaN(value)) firstGroups.add(value, i);
    }
    return (x, length) => (firstGroups.get(convert(x)) ?? length) < length;
  }
  const compare = COMPARE[operator];
  let bound: Atom = NaN;
  const bounds = Array.from({ length: groupCount }, (_, i) => {
    for (const value of groupAt(i).map(convert))
      if (Number.isNaN(bound) || compare(bound, value)) bound = value;
    return bound;
  });
  return (x, length) => compare(convert(x), bounds[length - 1]);
}

/** XPath 1.0 §3.4, for values whose types were not known in advance. */
export function compareValues<N>(
  operator: ComparisonOperator,
  a: Value<N>,
  b: Value<N>,
  navigator: StringValueSource<N>,
): boolean {
  const type = commonType(operator, typeof a, typeof b);
  if (typeof a === 'boolean' || typeof b === 'boolean') {
    const convert = (value: Value<N>): number =>
      type === 'boolean' || typeof value === 'object'
        ? Number(toBooleanValue(value))
        : toNumberValue(value, navigator);
    return COMPARE[operator](convert(a), convert(b));
  }
  const atomsOf = (value: Atom | N[]): Atom[] =>
    typeof value === 'object' ? value.map((node) => navigator.getStringValue(node)) : [value];
  return atomsOf(a).some(createMatcher(operator, atomsOf(b), type === 'number'));
}
