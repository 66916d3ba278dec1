import { setOwn, trimSpace } from '@anyxpath/core/internal';

function emptyLike(holder: object): object {
  if (holder instanceof Map) return new Map();
  return Array.isArray(holder) ? [] : {};
}

/** A copy of some data, of any depth, without white space around its strings. Objects keep their order. */
export function trimmed(data: unknown): unknown {
  const pending: (() => void)[] = [];
  const copyOf = (value: unknown): unknown => {
    if (typeof value === 'string') return trimSpace(value);
    if (typeof value !== 'object' || value === null) return value;
    const copy = emptyLike(value);
    pending.push(() => {
      for (const [key, item] of value instanceof Map ? value : Object.entries(value)) {
        if (copy instanceof Map) copy.set(key, copyOf(item));
        else setOwn(copy as Record<string, unknown>, key, copyOf(item));
      }
    });
    return copy;
  };
  const top = copyOf(data);
  for (let fill; (fill = pending.pop());) fill();
  return top;
}
