import { GREATER_THAN, IN_NAME } from '../bytes.js';
import { readName } from '../characters.js';
import type { FaultCode } from '../faults.js';
import { IntegerStack } from '../integer-stack.js';
import { WEIGHT_OF_ENTRY } from '../heap-budget.js';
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
  readonly #state: ReaderState;
  readonly #known = new IntegerStack();
  readonly #counts = new Map<WrittenName, number>();

  constructor(state: ReaderState) {
    this.#state = state;
  }

  #count(row: number, change: number): void {
    const { rows, source } = this.#state;
    const name = rows.nameOf(row).written!;
    this.#state.checkNames(source.position, this.#counts.size * WEIGHT_OF_ENTRY);
    this.#counts.set(name, (this.#counts.get(name) ?? 0) + change);
  }

  has(name: WrittenName): boolean {
    const known = this.#known;
    const { rows, open } = this.#state;
    while (known.length > 0 && !rows.isOpen(known.top)) this.#count(known.pop(), -1);
    const lastKnown = known.length > 0 ? known.top : 0;
    const opened = new IntegerStack();
    for (let row = open; row !== lastKnown; row = rows.parentOfOpen(row)) opened.push(row);
    while (opened.length > 0) {
      known.push(opened.pop());
      this.#count(known.top, 1);
    }
    return (this.#counts.get(name) ?? 0) > 0;
  }
}

/** By the rows that they count, since a stream replaces those. */
const openElements = new WeakMap<Rows, OpenElements>();

function isOpen(state: ReaderState, name: WrittenName): boolean {
  const { rows } = state;
  if (!openElements.has(rows)) openElements.set(rows, new OpenElements(state));
  return openElements.get(rows)!.has(name);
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
