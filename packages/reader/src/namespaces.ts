// Namespaces in XML 1.0. A prefix holds its current namespace itself, and the end of an element puts
// back what its declarations replaced, so depth costs nothing.
import { prefixDeclaredBy, XML_NAMESPACE } from '@anyxpath/core';
import type { FaultCode } from './faults.js';
import {
  DROPPED,
  NO_NAMESPACE,
  type Names,
  type Namespace,
  type Prefix,
  type WrittenName,
} from './names.js';
import { DECLARES } from './rows.js';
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
  readonly #marks: number[] = [];
  readonly #outerScopes: number[] = [];

  enter(): void {
    this.#marks.push(this.#prefixes.length);
    this.#outerScopes.push(this.scope);
  }

  bind(prefix: Prefix, namespace: Namespace | undefined): void {
    if (prefix.namespace === namespace) return;
    this.#prefixes.push(prefix);
    this.#replaced.push(prefix.namespace);
    prefix.namespace = namespace;
    let step = this.#steps.get(namespace);
    if (step?.from !== this.scope || step.prefix !== prefix) {
      if (this.#steps.size === MAX_STEPS) this.#steps.clear();
      this.#steps.set(namespace, (step = { from: this.scope, prefix, to: ++this.#lastScope }));
    }
    this.scope = step.to;
  }

  leave(): void {
    const mark = this.#marks.pop()!;
    while (this.#prefixes.length > mark) this.#prefixes.pop()!.namespace = this.#replaced.pop();
    this.scope = this.#outerScopes.pop()!;
  }
}

function report(state: ReaderState, code: FaultCode, reason: string, row: number): void {
  // An element has no name yet, and its markup starts where its range does.
  state.fault(
    code,
    reason,
    row === state.open ? state.rows.start[row] : state.rows.markupStart(row),
  );
}

/** Namespaces in XML 1.0 §3: whether a declaration misuses `xml` or `xmlns`, or their namespaces. */
function isReserved({ text, declares }: WrittenName, uri: string): boolean {
  if (declares === 'xmlns' || text === 'xmlns:' || uri === XMLNS_NAMESPACE) return true;
  return (declares === 'xml') !== (uri === XML_NAMESPACE);
}

/** The namespace of a declaration that breaks no rule. */
export function faultlessNamespace(
  names: Names,
  written: WrittenName,
  uri: string,
): Namespace | undefined {
  const isFaultless =
    written.isQualifiedName && !isReserved(written, uri) && (uri !== '' || written.declares === '');
  return isFaultless ? names.namespace(uri) : undefined;
}

/** Checks a declaration, and gives its namespace: `undefined` if it takes a prefix away, and `null` if it is dropped. */
function checkDeclaration(
  state: ReaderState,
  row: number,
  written: WrittenName,
): Namespace | undefined | null {
  const { rows, names } = state;
  const { text } = written;
  const uri = rows.valueOf(row);
  const namespace = faultlessNamespace(names, written, uri);
  if (namespace) return namespace;
  if (isReserved(written, uri)) {
    report(state, 'RESERVED_NAMESPACE', `${text} cannot be "${uri}"`, row);
    return null;
  }
  if (!uri) report(state, 'NAMESPACE_RULE', `${text} cannot be empty`, row);
  if (!written.isQualifiedName)
    report(state, 'NAMESPACE_RULE', `${text} is no valid qualified name`, row);
  return uri ? names.namespace(uri) : undefined;
}

function declare(state: ReaderState, row: number, written: WrittenName): void {
  const { rows, names, scopes, open } = state;
  const namespace = checkDeclaration(state, row, written);
  if (namespace === null) {
    rows.name[row] = DROPPED;
    return;
  }
  if ((rows.flags[open] & DECLARES) === 0) scopes.enter();
  rows.flags[open] |= DECLARES;
  scopes.bind(names.prefix(written.declares!), namespace);
}

/** The number of a name that has a prefix, or of an element's name. */
function resolve(
  state: ReaderState,
  type: 'element' | 'attribute',
  written: WrittenName,
  row: number,
): number {
  const { namespace } = written.prefix;
  if (!namespace)
    report(state, 'UNDECLARED_PREFIX', `the prefix of ${written.text} is not declared`, row);
  else if (!written.isQualifiedName)
    report(state, 'NAMESPACE_RULE', `${written.text} is no valid qualified name`, row);
  return state.names.idOf(type, written, namespace ?? NO_NAMESPACE);
}

/** Drops the attributes that have the local name and the namespace of an earlier one. */
function dropRepeats(state: ReaderState): void {
  const { rows } = state;
  const seen = new Set<string>();
  for (let row = state.open + 1; row < rows.size; row++) {
    const { type, localName, uri, written } = rows.nameOf(row);
    if (type !== 'attribute') continue;
    const key = `${localName} ${uri}`;
    if (seen.has(key)) {
      report(
        state,
        'REPEATED_ATTRIBUTE',
        `duplicate attribute ${written!.text}, under another prefix`,
        row,
      );
      rows.name[row] = DROPPED;
    }
    seen.add(key);
  }
}

/** Applies the declarations of the open element, whose attributes are the last rows, and resolves its prefixes. */
export function resolveNames(state: ReaderState, element: WrittenName): void {
  const { rows, open } = state;
  for (let row = open + 1; row < rows.size; row++) {
    const written = rows.nameOf(row).written!;
    if (written.declares !== null) declare(state, row, written);
  }

  const { namespace } = element.prefix;
  if (element.elementNamespace === namespace) {
    rows.name[open] = element.elementId;
  } else {
    // Resolving may replace the column, so it comes first.
    element.elementId = resolve(state, 'element', element, open);
    rows.name[open] = element.elementId;
    // The hot loop skips this function for a name whose namespace it remembers.
    const needsNoMore = namespace && element.isQualifiedName && !element.attributeList;
    element.elementNamespace = needsNoMore ? namespace : null;
  }

  // Two attributes can come out the same only if their prefixes differ and their namespaces do not.
  let mayRepeat = false;
  const tag = ++state.tagCount;
  for (let row = open + 1; row < rows.size; row++) {
    const { type, written } = rows.nameOf(row);
    if (type !== 'attribute' || written!.isPlain) continue;
    const { prefix } = written!;
    const id = resolve(state, 'attribute', written!, row);
    const used = prefix.namespace;
    // Without its undeclared prefix, the name must not turn into a declaration.
    const wouldDeclare = !used && prefixDeclaredBy(written!.localName) !== null;
    rows.name[row] = wouldDeclare ? DROPPED : id;
    mayRepeat ||= !used || (used.lastTag === tag && used.lastPrefix !== prefix);
    if (!used) continue;
    if (written!.isQualifiedName) {
      written!.resolvedAttributeId = id;
      written!.attributeNamespace = used;
    }
    used.lastTag = tag;
    used.lastPrefix = prefix;
  }
  if (mayRepeat) dropRepeats(state);
}
