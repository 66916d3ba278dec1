import { formatNumber } from '../../syntax/literals.js';
import { parseNumber } from './numbers.js';

/** An XPath value that is no node-set. */
export type Scalar = string | number | boolean;

/** The value of an expression. A node-set is an array in document order, without repeats. */
export type Value<N> = Scalar | N[];

/** The part of a navigator that conversions need. */
export interface StringValueSource<N> {
  /** The string value of a node. */
  getStringValue(node: N): string;
}

/** Converts a value as `string()` does. */
export function toStringValue<N>(value: Value<N>, navigator: StringValueSource<N>): string {
  if (typeof value === 'object') return value.length > 0 ? navigator.getStringValue(value[0]) : '';
  return typeof value === 'number' ? formatNumber(value) : String(value);
}

/** Converts a value as `number()` does. */
export function toNumberValue<N>(value: Value<N>, navigator: StringValueSource<N>): number {
  return typeof value === 'number' || typeof value === 'boolean'
    ? Number(value)
    : parseNumber(toStringValue(value, navigator));
}

/** Converts a value as `boolean()` does. */
export function toBooleanValue<N>(value: Value<N>): boolean {
  return typeof value === 'object' ? value.length > 0 : Boolean(value);
}

/** Whether a value is a string, a number or a boolean. */
export function isScalar(value: unknown): value is Scalar {
  return typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean';
}
