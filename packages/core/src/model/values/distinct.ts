import { tick } from '../clock.js';
import { TextMap } from './text-map.js';

/** The first item for each key, in the order given. */
export function distinctBy<T>(items: readonly T[], keyOf: (item: T, index: number) => string): T[] {
  const seen = new TextMap<true>();
  return items.filter((item, index) => {
    tick();
    return seen.add(keyOf(item, index), true);
  });
}
