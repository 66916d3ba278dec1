// Answers the kernel's questions about one document, from the general reader's own tables. Whatever
// might need a warning, an error or a change by the DTD is refused, so no code of the caller's runs inside the kernel.
import { EQUALS, IN_NAME } from '../bytes.js';
import type { Dtd } from '../general/dtd.js';
import { closeElement } from '../general/end-tags.js';
import type { Namespace, Prefix, RowName, WrittenName } from '../names.js';
import { faultlessNamespace } from '../namespaces.js';
import { NARROW_LIMIT } from '../rows.js';
import type { ReaderState } from '../state.js';
import { fitsAttributeList } from './attribute-lists.js';
import type { Host, Kernel } from './instance.js';

const REFUSED = -1;
const HAS_LIST = 1 << 16;

/** A declaration that breaks no rule. */
class Binding {
  constructor(
    readonly prefix: Prefix,
    readonly namespace: Namespace,
  ) {}
}

/** The kernel's column of names is narrow. */
const ifNarrow = (id: number): number => (id <= NARROW_LIMIT ? id : REFUSED);

let hostCount = 0;

/** What the entries in the kernel's table of names stand for. It is good until that table is cleared. */
export class DocumentHost implements Host {
  /** Tells it from all others, without keeping its document alive. */
  readonly serial = ++hostCount;
  readonly #state: ReaderState;
  readonly #kernel: Kernel;
  readonly #rowNames: RowName[];
  readonly #dtd: Dtd;
  // By the numbers of the entries.
  readonly #names: (WrittenName | undefined)[] = [];
  readonly #bindings: (Binding | undefined)[] = [];

  constructor(state: ReaderState, kernel: Kernel) {
    this.#state = state;
    this.#kernel = kernel;
    this.#rowNames = state.names.all;
    this.#dtd = state.dtd;
  }

  /** Whether its answers still hold. A stream may number its names anew, and a repair may bring another DTD. */
  get isCurrent(): boolean {
    return this.#state.names.all === this.#rowNames && this.#state.dtd === this.#dtd;
  }

  #nameOf(name: number, spelling: number, length: number): WrittenName | undefined {
    return (this.#names[name] ??= this.#state.names.decode(
      this.#kernel.memory,
      spelling,
      spelling + length,
    ));
  }

  #resolve(type: 'element' | 'attribute', written: WrittenName): number {
    const { namespace } = written.prefix;
    if (!namespace || !written.isQualifiedName) return REFUSED;
    return ifNarrow(this.#state.names.idOf(type, written, namespace));
  }

  elementId(name: number, spelling: number, length: number): number {
    const written = this.#nameOf(name, spelling, length);
    const id = written ? this.#resolve('element', written) : REFUSED;
    return id !== REFUSED && written!.attributeList ? id + HAS_LIST : id;
  }

  fitsList(element: number, first: number, past: number): boolean {
    const list = this.#names[element]!.attributeList!;
    return fitsAttributeList(this.#kernel, this.#state, list, first, past);
  }

  attributeId(name: number, spelling: number, length: number): number {
    const written = this.#nameOf(name, spelling, length);
    if (!written) return REFUSED;
    if (!written.isPlain && written.declares === null) return this.#resolve('attribute', written);
    return ifNarrow(this.#state.names.attributeId(written));
  }

  enterScope(): void {
    this.#state.scopes.enter();
  }

  #readBinding(start: number, stop: number): Binding | undefined {
    const { names } = this.#state;
    const { memory } = this.#kernel;
    const { bytes } = memory;
    let nameStop = start;
    while (IN_NAME[bytes[nameStop]] === 1) nameStop++;
    const written = names.decode(memory, start, nameStop);
    if (!written) return undefined;
    const openingQuote = bytes.indexOf(bytes[stop - 1], bytes.indexOf(EQUALS, nameStop));
    const namespace = faultlessNamespace(names, written, memory.decode(openingQuote + 1, stop - 1));
    return namespace && new Binding(names.prefix(written.declares!), namespace);
  }

  bind(declaration: number, spelling: number, length: number): number {
    const binding = (this.#bindings[declaration] ??= this.#readBinding(
      spelling,
      spelling + length,
    ));
    if (!binding) return REFUSED;
    const { scopes } = this.#state;
    scopes.bind(binding.prefix, binding.namespace);
    return scopes.scope;
  }

  leaveScope(): number {
    const { scopes } = this.#state;
    scopes.leave();
    return scopes.scope;
  }

  closeOuter(
    name: number,
    spelling: number,
    length: number,
    stop: number,
    pastRow: number,
  ): number {
    const state = this.#state;
    const { rows, open } = state;
    const isRoot = rows.parentOfOpen(open) === 0;
    if (isRoot || rows.nameOf(open).written !== this.#nameOf(name, spelling, length))
      return REFUSED;
    const { sizeAtEndTag } = state;
    closeElement(state, stop);
    // The rows of this run are not copied yet, and its first may still have to join the last text.
    state.sizeAtEndTag = sizeAtEndTag;
    rows.end[open] = pastRow;
    return state.scopes.scope;
  }
}
