// Namespaces in XML 1.0. A prefix holds its current namespace itself, and the end of an element puts
// back what its declarations replaced, so depth costs nothing.
import { prefixDeclaredBy, XML_NAMESPACE } from '@anyxpath/core';
import { shorten, type FaultCode } from './faults.js';
import { IntegerStack } from './integer-stack.js';
import {
  DROPPED,
  NO_NAMESPACE,
  type Names,
  type Namespace,
  type Prefix,
  type WrittenName,
} from './names.js';
import { DECLARES, type Rows } from './rows.js';
import type { ReaderState } from './state.js';

/** The namespace that the DOM gives to declarations. */
export const XMLNS_NAMESPACE = 'http://www.w3.org/2000/xmlns/';

/** A binding that led from one scope to another. */
interface Step {
  readonly from: number;
  readonly prefix: Prefix;
  readonly to: number;
}

/** The steps are forgotten when there are this many. */
const MAX_STEPS = 1024;

/** What a binding weighs against the heap. Defaults from the DTD can make millions of them. */
const WEIGHT_OF_BINDING = 0.5;

/** What the declarations of the open elements have replaced. */
export class NamespaceStack {
  /** Equal numbers mean equal bindings. Siblings that repeat their declarations mostly get the same number. */
  scope = 0;
  #lastScope = 0;
  /** For each namespace, the last time that it was bound. */
  readonly #steps = new Map<Namespace | undefined, Step>();
  readonly #prefixes: Prefix[] = [];
  readonly #replaced: (Namespace | undefined)[] = [];
  /** For each open element that declares, the length of those lists before it, and the scope. */
  readonly #marks = new IntegerStack();
  readonly #outerScopes = new IntegerStack();
  readonly #names: Names;

  constructor(names: Names) {
    this.#names = names;
  }

  enter(): void {
    this.#marks.push(this.#prefixes.length);
    this.#outerScopes.push(this.scope);
  }

  bind(prefix: Prefix, namespace: Namespace | undefined): void {
    if (prefix.namespace === namespace) return;
    this.#prefixes.push(prefix);
    this.#replaced.push(prefix.namespace);
    this.#names.weightOfBindings = this.#prefixes.length * WEIGHT_OF_BINDING;
    prefix.namespace = namespace;
    let step = this.#steps.get(namespace);
    if (step?.from !== this.scope || step.prefix !== prefix) {
      if (this.#steps.size === MAX_STEPS) this.#steps.clear();
      this.#steps.set(namespace, (step = { from: this.scope, prefix, to: ++this.#lastScope }));
    }
    this.scope = step.to;
  }

  leave(): void {
    const mark = this.#marks.pop();
    while (this.#prefixes.length > mark) this.#prefixes.pop()!.namespace = this.#replaced.pop();
    this.#names.weightOfBindings = mark * WEIGHT_OF_BINDING;
    this.scope = this.#outerScopes.pop();
  }

  /** Keeps the prefixes and the namespaces that it holds among names that have been forgotten. */
  keepNames(): void {
    const names = this.#names;
    for (const prefix of this.#prefixes) names.keepPrefix(prefix);
    for (const namespace of this.#replaced) if (namespace) names.keepNamespace(namespace);
  }
}

function report(state: ReaderState, code: FaultCode, reason: string, row: number): void {
  state.fault(code, reason, state.rows.markupStart(row));
}

/** Namespaces in XML 1.0 §3: whether a declaration misuses `xml` or `xmlns`, or their namespaces. */
function isReserved({ text, declares }: WrittenName, uri: string): boolean {
  if (declares === 'xmlns' || text === 'xmlns:' || uri === XMLNS_NAMESPACE) return true;
  return (declares === 'xml') !== (uri === XML_NAMESPACE);
}

/** The namespace of a declaration that breaks no rule, unless the cap on names is reached. */
export function faultlessNamespace(
  names: Names,
  written: WrittenName,
  uri: string,
): Namespace | undefined {
  const isFaultless =
    written.isQualifiedName && !isReserved(written, uri) && (uri !== '' || written.declares === '');
  return isFaultless && !names.isFull ? names.namespace(uri) : undefined;
}

/** Checks a declaration, and gives its namespace: `undefined` if it takes a prefix away, and `null` if it is dropped. */
function checkDeclaration(
  state: ReaderState,
  row: number,
  written: WrittenName,
): Namespace | undefined | null {
  const { rows, names } = state;
  const uri = rows.valueOf(row);
  const namespace = faultlessNamespace(names, written, uri);
  if (namespace) return namespace;
  state.checkNames(rows.markupStart(row));
  const { shown } = written;
  if (isReserved(written, uri)) {
    report(state, 'RESERVED_NAMESPACE', `${shown} cannot be "${shorten(uri)}"`, row);
    return null;
  }
  if (!uri) report(state, 'NAMESPACE_RULE', `${shown} cannot be empty`, row);
  if (!written.isQualifiedName)
    report(state, 'NAMESPACE_RULE', `${shown} is no valid qualified name`, row);
  return uri ? names.namespace(uri) : undefined;
}

/** Binds the prefixes that an element's attributes declare. */
function applyDeclarations(state: ReaderState, element: number): void {
  const { rows, names, scopes, attributeNames } = state;
  for (let row = element + 1; row < rows.size; row++) {
    const written = attributeNames[row - element - 1];
    const prefix = written.declares;
    if (prefix === null) continue;
    setName(rows, row, names.attributeId(written));
    const namespace = checkDeclaration(state, row, written);
    if (namespace === null) {
      rows.name[row] = DROPPED;
      continue;
    }
    if ((rows.flags[element] & DECLARES) === 0) scopes.enter();
    rows.flags[element] |= DECLARES;
    scopes.bind(names.prefix(prefix), namespace);
  }
}

/** Giving a name its number may replace the column, which so must be looked up after that. */
function setName(rows: Rows, row: number, id: number): void {
  rows.name[row] = id;
}

/** Names the row of an element, or of an attribute that has a prefix. */
function resolve(
  state: ReaderState,
  type: 'element' | 'attribute',
  written: WrittenName,
  row: number,
): void {
  const { namespace } = written.prefix;
  setName(state.rows, row, state.names.idOf(type, written, namespace ?? NO_NAMESPACE));
  if (!namespace)
    report(state, 'UNDECLARED_PREFIX', `the prefix of ${written.shown} is not declared`, row);
  else if (!written.isQualifiedName)
    report(state, 'NAMESPACE_RULE', `${written.shown} is no valid qualified name`, row);
}

/**
 * Drops the attributes that have the local name and the namespace of an earlier one. They are found by
 * sorting, since a set of keys for a million attributes would not fit in the heap beside their names.
 */
function dropRepeats(state: ReaderState, element: number): void {
  const { rows } = state;
  const attributes: number[] = [];
  // A URI may be too long to be compared often.
  const numbers = new Map<Namespace, number>();
  for (let row = element + 1; row < rows.size; row++) {
    const { type, namespace } = rows.nameOf(row);
    if (type !== 'attribute') continue;
    attributes.push(row);
    if (!numbers.has(namespace)) numbers.set(namespace, numbers.size);
  }
  const compareNames = (oneRow: number, otherRow: number): number => {
    const one = rows.nameOf(oneRow);
    const other = rows.nameOf(otherRow);
    if (one.localName !== other.localName) return one.localName < other.localName ? -1 : 1;
    return numbers.get(one.namespace)! - numbers.get(other.namespace)!;
  };
  const repeats = attributes
    .sort(compareNames)
    .filter((row, i) => i > 0 && compareNames(attributes[i - 1], row) === 0);
  for (const row of repeats.sort((one, other) => one - other)) {
    const reason = `duplicate attribute ${rows.nameOf(row).written!.shown}, under another prefix`;
    report(state, 'REPEATED_ATTRIBUTE', reason, row);
    rows.name[row] = DROPPED;
  }
}

function resolveAttributes(state: ReaderState, element: number): void {
  const { rows, attributeNames } = state;
  // Two attributes can come out the same only if their prefixes differ and their namespaces do not.
  let mayRepeat = false;
  const tag = ++state.tagCount;
  for (let row = element + 1; row < rows.size; row++) {
    const written = attributeNames[row - element - 1];
    if (written.isPlain || written.declares !== null) continue;
    resolve(state, 'attribute', written, row);
    const { prefix } = written;
    const used = prefix.namespace;
    mayRepeat ||= !used || (used.lastTag === tag && used.lastPrefix !== prefix);
    if (used) {
      used.lastTag = tag;
      used.lastPrefix = prefix;
    } else if (prefixDeclaredBy(written.localName) !== null) {
      // Without its undeclared prefix, the name must not turn into a declaration.
      rows.name[row] = DROPPED;
    }
  }
  if (mayRepeat) dropRepeats(state, element);
}

/** Applies the declarations of an element whose attributes are the last rows, and resolves its prefixes. */
export function resolveNames(
  state: ReaderState,
  element: number,
  name: WrittenName,
  areAttributesPlain: boolean,
): void {
  if (!areAttributesPlain) applyDeclarations(state, element);
  resolve(state, 'element', name, element);
  if (!areAttributesPlain) resolveAttributes(state, element);
}
