import { UnresolvableError } from '../../errors.js';
import type { Scalar } from '../../model/values/conversions.js';
import { expandedName, lookUp, tableOf } from './names.js';

/** What a variable may hold or a function return. `null` is the empty node-set. */
export type ValueInput<N> = Scalar | N | Iterable<N> | null;

/** Supplies the variables that an expression uses. */
export interface VariableContext<N = unknown> {
  /** The value of a variable. For an unbound one it throws, or returns `undefined`. */
  getVariableValue(
    uri: string | null,
    prefix: string | null,
    localName: string,
  ): ValueInput<N> | undefined;
}

/** The error for a variable that has no value. */
export function unboundVariable(prefix: string | null, localName: string): UnresolvableError {
  const name = prefix ? `${prefix}:${localName}` : localName;
  return new UnresolvableError('UNBOUND_VARIABLE', `the variable $${name} is not bound`, {
    advice: { option: 'variables', value: name },
    remedy: `pass { variables: { '${name}': … } }`,
  });
}

/** A table of variables. A key is `name`, `prefix:name` or `{uri}name`. */
export class SimpleVariableContext<N = unknown> implements VariableContext<N> {
  readonly #values: Record<string, ValueInput<N>>;

  constructor(variables?: Readonly<Record<string, ValueInput<N>>>) {
    this.#values = tableOf(variables);
  }

  /** Sets a variable, by its name or by its namespace URI and local name. */
  setVariableValue(
    ...args:
      | [name: string, value: ValueInput<N>]
      | [uri: string | null, localName: string, value: ValueInput<N>]
  ): void {
    if (args.length === 2) this.#values[args[0]] = args[1];
    else this.#values[expandedName(args[0], args[1])] = args[2];
  }

  /** {@inheritDoc VariableContext.getVariableValue} */
  getVariableValue(uri: string | null, prefix: string | null, localName: string): ValueInput<N> {
    const value = lookUp(this.#values, uri, prefix, localName);
    if (value === undefined) throw unboundVariable(prefix, localName);
    return value;
  }
}
