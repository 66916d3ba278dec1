import type { Compiler } from '../compile/compiler.js';
import type { Run } from '../compile/run.js';
import { LocationPath, type AnyExpr, type Expr } from '../expr/expr.js';
import type { Axis, AxisStep } from '../expr/step.js';
import type { Walk } from '../navigator/axes.js';
import type { NodeFilter } from '../navigator/navigator.js';
import { NESTED, PER_ITEM, SIZE } from '../rewrite/analysis.js';
import { isContextNode } from '../rewrite/steps.js';
import { parseNumber } from '../values/numbers.js';
import type { IndexNavigator } from './index-navigator.js';
import type { Columns } from './node-table.js';
import { visitRange } from './scanners.js';
import { keyOf, lowerBound } from './selections.js';

/** A predicate `key = value`, in which the key is a plain path and the value a fixed scalar. */
interface Equality {
  /** The steps from the candidate down to its key. */
  readonly steps: readonly AxisStep[];
  readonly value: Expr;
}

/** The candidates that have one value. For a child step they are sorted by `parents` first. */
interface Bucket {
  readonly rows: number[];
  readonly parents: number[];
}

type ValueTable = Map<string | number, Bucket>;

function findEquality(compiler: Compiler<number>, predicate: AnyExpr): Equality | undefined {
  const { analysis } = compiler;
  if (predicate.kind === 'And') {
    return predicate.operands.map((term) => findEquality(compiler, term as AnyExpr)).find(Boolean);
  }
  if (predicate.kind !== 'Comparison' || predicate.operators.join() !== '=') return undefined;
  for (const [key, value] of [predicate.operands, [...predicate.operands].reverse()]) {
    const type = analysis.typeOf(value);
    if ((type !== 'string' && type !== 'number') || analysis.has(value, PER_ITEM | SIZE | NESTED))
      continue;
    if (isContextNode(key)) return { steps: [], value };
    if (!(key instanceof LocationPath) || key.start !== 'context') continue;
    if (key.steps.every(({ axis }) => axis === 'child' || axis === 'attribute')) {
      return { steps: key.steps as AxisStep[], value };
    }
  }
  return undefined;
}

/** Answers `a[@k = 'v']` and `a[b/c = 1]` from a table of values, each built on first use. */
export class ValueTables {
  readonly #table: Columns;
  readonly #navigator: IndexNavigator<unknown>;
  readonly #tables = new Map<string, ValueTable>();

  constructor(table: Columns, navigator: IndexNavigator<unknown>) {
    this.#table = table;
    this.#navigator = navigator;
  }

  /** The walk may find more than passes, since the predicates are still applied to all it finds. */
  compileLookup(
    compiler: Compiler<number>,
    axis: Axis,
    filter: NodeFilter,
    predicates: readonly Expr[],
  ): Walk<number, Run<number>> | undefined {
    if (filter.type !== 'element' || (axis !== 'child' && axis !== 'descendant')) return undefined;
    const equality = predicates
      .map((predicate) => findEquality(compiler, predicate as AnyExpr))
      .find(Boolean);
    if (!equality) return undefined;
    const last = equality.steps.at(-1);
    const keyFilter = last ? compiler.filterOf(last) : filter;
    if (keyFilter.type === null) return undefined;

    const depth = equality.steps.length;
    const asNumbers = compiler.analysis.typeOf(equality.value) === 'number';
    const name = [axis, keyOf(filter), depth, keyOf(keyFilter), asNumbers].join();
    const valueOf = compiler.value(equality.value, 'many');
    let values = this.#tables.get(name);
    return (node, visit, run) => {
      if (!values) {
        values =
          this.#tables.get(name) ?? this.#build(axis, filter, depth, keyFilter, asNumbers, run);
        if (values.size > 0) this.#tables.set(name, values);
      }
      const bucket = values.get(valueOf(node, run) as string | number);
      if (!bucket) return false;
      const { rows, parents } = bucket;
      if (axis === 'descendant')
        return visitRange(rows, node + 1, this.#table.end[node], visit, run);
      for (let i = lowerBound(parents, node); i < rows.length && parents[i] === node; i++) {
        if (visit(rows[i], run)) return true;
      }
      return false;
    };
  }

  #build(
    axis: Axis,
    filter: NodeFilter,
    depth: number,
    keyFilter: NodeFilter,
    asNumbers: boolean,
    run: Run<number>,
  ): ValueTable {
    const navigator = this.#navigator;
    const { parent, name } = this.#table;
    const { accepts } = navigator.select(filter);
    const owners = new Map<string | number, Set<number>>();
    for (const key of navigator.select(keyFilter).rows) {
      let owner = key;
      for (let i = 0; i < depth && owner >= 0; i++) owner = parent[owner];
      if (owner < 0 || !accepts[name[owner]]) continue;
      run.tick();
      const text = navigator.getStringValue(key);
      const value = asNumbers ? parseNumber(text) : text;
      if (!owners.get(value)?.add(owner)) owners.set(value, new Set([owner]));
    }
    const values: ValueTable = new Map();
    for (const [value, set] of owners) {
      const rows = [...set].sort((a, b) => (axis === 'child' && parent[a] - parent[b]) || a - b);
      values.set(value, {
        rows,
        parents: axis === 'child' ? rows.map((row) => parent[row]) : rows,
      });
    }
    return values;
  }
}
