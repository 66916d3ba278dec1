// Searching and grouping in lists of rows.
import type { Tables } from './tables.js';

/** Up to this length a list may grow. A longer one is counted first, since each copy would take fresh memory. */
export const MAX_GROWN_LENGTH = 8192;

/** The first place from `low` up to `high` in an ascending list whose value is at least `least`. */
export function lowerBound(list: Int32Array, least: number, low: number, high: number): number {
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (list[middle] < least) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** As {@link lowerBound}, and quick if the place is at `hint` or soon after. */
export function lowerBoundNear(
  list: Int32Array,
  least: number,
  low: number,
  high: number,
  hint: number,
): number {
  if (hint > low && hint <= high && list[hint - 1] < least) low = hint;
  for (let step = 1; low + step <= high; step *= 2) {
    if (list[low + step - 1] >= least) return lowerBound(list, least, low, low + step - 1);
    low += step;
  }
  return lowerBound(list, least, low, high);
}

/** Rows in numbered groups. Those of group `g` stand in `rows` from `starts[g]` up to `starts[g + 1]`. */
export interface Groups {
  readonly rows: Int32Array;
  readonly starts: Int32Array;
}

/** A counting sort: puts each row into the group that `keys` names for it, and keeps their order there. */
export function groupRows(
  tables: Tables,
  rows: Int32Array,
  keys: Int32Array,
  groupCount: number,
): Groups {
  const starts = tables.allocate(groupCount + 1);
  const grouped = tables.allocate(rows.length);
  for (let i = 0; i < rows.length; i++) starts[keys[i]]++;
  for (let group = 0; group < groupCount; group++) starts[group + 1] += starts[group];
  for (let i = rows.length - 1; i >= 0; i--) grouped[--starts[keys[i]]] = rows[i];
  return { rows: grouped, starts };
}
