import { GREATER_THAN, IN_NAME } from '../bytes.js';
import { readName } from '../characters.js';
import type { FaultCode } from '../faults.js';
import type { WrittenName } from '../names.js';
import { DECLARES, type Rows } from '../rows.js';
import type { ReaderState } from '../state.js';

/** Ends the open element at an offset of the current source. */
export function closeElement(state: ReaderState, stop: number): void {
  const { rows, open } = state;
  if (!state.isInEntity) rows.setStop(open, stop);
  if (rows.flags[open] & DECLARES) state.scopes.leave();
  state.open = rows.close(open);
  state.sizeAtEndTag = rows.size;
}

/** Counts the open elements by name, so that a wrong end tag is matched without a search. Only repairs pay for it. */
class OpenElements {
  readonly #rows: Rows;
  readonly #known: number[] = [];
  readonly #counts = new Map<WrittenName, number>();

  constructor(rows: Rows) {
    this.#rows = rows;
  }

  #count(row: number, change: number): void {
    const name = this.#rows.nameOf(row).written!;
    this.#counts.set(name, (this.#counts.get(name) ?? 0) + change);
  }

  has(name: WrittenName, innermost: number): boolean {
    const known = this.#known;
    const rows = this.#rows;
    while (known.length > 0 && !rows.isOpen(known.at(-1)!)) this.#count(known.pop()!, -1);
    const opened: number[] = [];
    for (let row = innermost; row !== (known.at(-1) ?? 0); row = rows.parentOfOpen(row))
      opened.push(row);
    for (const row of opened.reverse()) {
      known.push(row);
      this.#count(row, 1);
    }
    return (this.#counts.get(name) ?? 0) > 0;
  }
}

const openElements = new WeakMap<Rows, OpenElements>();

function isOpen({ rows, open }: ReaderState, name: WrittenName): boolean {
  if (!openElements.has(rows)) openElements.set(rows, new OpenElements(rows));
  return openElements.get(rows)!.has(name, open);
}

/** Passes an end tag that repeats the bytes of the open element's name, and has nothing else. */
function acceptExpectedTag({ rows, open, document }: ReaderState): boolean {
  const { bytes, end } = document;
  let expected = rows.start[open] + '<'.length;
  let at = document.position + '</'.length;
  for (; at < end && bytes[at] !== GREATER_THAN; at++)
    if (bytes[at] !== bytes[expected++] || IN_NAME[bytes[at]] === 0) return false;
  if (at >= end || IN_NAME[bytes[expected]] === 1) return false;
  document.position = at + 1;
  return true;
}

function readOtherTag(state: ReaderState): void {
  const { source, rows } = state;
  const start = source.position;
  source.position += '</'.length;
  const name = readName(state, 'an element');
  source.skipSpace();
  source.expect('>');

  const openName = (): WrittenName | undefined => rows.nameOf(state.open).written;
  const report = (code: FaultCode): void => {
    const expected = state.open === 0 ? 'no element is open' : `expected </${openName()!.shown}>`;
    state.fault(code, `${expected}, but found </${name.shown}>`, source.position - 1);
  };
  if (state.isInEntity && (openName() !== name || state.open === state.expansions.at(-1)!.owner))
    throw state.error('MALFORMED_XML', `the end tag </${name.shown}> has no start tag`);
  if (openName() !== name && !isOpen(state, name)) return report('STRAY_END_TAG');
  while (openName() !== name) {
    report('MISSING_END_TAG');
    closeElement(state, start);
  }
  closeElement(state, source.position);
}

/** Reads any end tag. */
export function readEndTag(state: ReaderState): void {
  if (state.open !== 0 && !state.isInEntity && acceptExpectedTag(state))
    closeElement(state, state.document.position);
  else readOtherTag(state);
}
