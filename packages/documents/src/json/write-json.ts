import { newLine, PIECE_LENGTH } from '../layout.js';

interface OpenValue {
  readonly entries: Iterator<[key: unknown, value: unknown]>;
  readonly isList: boolean;
  isEmpty: boolean;
}

/** As `JSON.stringify`, in pieces, at any depth, and with a `Map` as an object. */
export function* writeJson(data: unknown, isPretty: boolean, depth = 0): Generator<string> {
  const open: OpenValue[] = [];
  const lineStart = (): string => (isPretty ? newLine(depth + open.length) : '');
  const start = (value: unknown): string => {
    if (typeof value !== 'object' || value === null) return JSON.stringify(value);
    const isList = Array.isArray(value);
    const entries =
      isList || value instanceof Map ? value.entries() : Object.entries(value).values();
    open.push({ entries, isList, isEmpty: true });
    return isList ? '[' : '{';
  };
  let json = start(data);
  for (let holder; (holder = open.at(-1));) {
    const { done, value: entry } = holder.entries.next();
    if (done) {
      open.pop();
      json += (holder.isEmpty ? '' : lineStart()) + (holder.isList ? ']' : '}');
      continue;
    }
    json += (holder.isEmpty ? '' : ',') + lineStart();
    if (!holder.isList) json += JSON.stringify(entry[0]) + (isPretty ? ': ' : ':');
    holder.isEmpty = false;
    json += start(entry[1]);
    if (json.length < PIECE_LENGTH) continue;
    yield json;
    json = '';
  }
  yield json;
}
