// Namespaces in XML 1.0. A prefix holds its current namespace itself, and the end of an element puts
// back what its declarations replaced, so depth costs nothing.
import { prefixDeclaredBy, XML_NAMESPACE } from '@anyxpath/core';
import { isNCName } from '@anyxpath/core/internal';
import type { FaultCode } from './faults.js';
import { DROPPED, NO_NAMESPACE, type Namespace, type Prefix, type WrittenName } from './names.js';
import { DECLARES, NARROW_LIMIT } from './rows.js';
import { Spelling, WORD_LENGTH } from './hot-loop/name-words.js';
import type { ReaderState } from './state.js';

/** The namespace that the DOM gives to declarations. */
export const XMLNS_NAMESPACE = 'http://www.w3.org/2000/xmlns/';

/** What the declarations of the open elements have replaced. */
export class NamespaceStack {
  readonly #prefixes: Prefix[] = [];
  readonly #replaced: (Namespace | undefined)[] = [];
  /** For each open element that declares, the length of those lists before it. */
  readonly #marks: number[] = [];

  enter(): void {
    this.#marks.push(this.#prefixes.length);
  }

  bind(prefix: Prefix, namespace: Namespace | undefined): void {
    this.#prefixes.push(prefix);
    this.#replaced.push(prefix.namespace);
    prefix.namespace = namespace;
  }

  leave(): void {
    const mark = this.#marks.pop()!;
    while (this.#prefixes.length > mark) this.#prefixes.pop()!.namespace = this.#replaced.pop();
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

/** The namespace that a declaration gave the last time, if it is spelt the same now. Messages repeat theirs on many elements. */
function repeatedNamespace(
  { rows }: ReaderState,
  row: number,
  { lastDeclared }: WrittenName,
): Namespace | undefined {
  const isRepeated =
    lastDeclared !== undefined &&
    rows.flags[row] === 0 &&
    rows.length[row] === lastDeclared.spelling.length &&
    lastDeclared.spelling.isAt(rows.source.view, rows.start[row]);
  return isRepeated ? lastDeclared.namespace : undefined;
}

/** Checks a declaration, and gives its namespace: `undefined` if it takes a prefix away, and `null` if it is dropped. */
function checkDeclaration(
  state: ReaderState,
  row: number,
  written: WrittenName,
): Namespace | undefined | null {
  const { rows, names } = state;
  const { text } = written;
  const prefix = written.declares!;
  const isVerbatim = rows.flags[row] === 0;
  const uri = rows.valueOf(row);
  const isReserved =
    (prefix === 'xml') !== (uri === XML_NAMESPACE) || prefix === 'xmlns' || uri === XMLNS_NAMESPACE;
  if (isReserved || text === 'xmlns:') {
    report(state, 'RESERVED_NAMESPACE', `${text} cannot be "${uri}"`, row);
    return null;
  }
  const isValidName = !prefix || isNCName(prefix);
  if (prefix && !uri) report(state, 'NAMESPACE_RULE', `${text} cannot be empty`, row);
  if (!isValidName) report(state, 'NAMESPACE_RULE', `${text} is no valid qualified name`, row);
  if (prefix && !uri) return undefined;
  const namespace = names.namespace(uri);
  if (isValidName && isVerbatim && uri.length >= WORD_LENGTH && uri.length < NARROW_LIMIT)
    written.lastDeclared = {
      spelling: new Spelling(rows.source.view, rows.start[row], uri.length),
      namespace,
    };
  return namespace;
}

function declare(state: ReaderState, row: number, written: WrittenName): void {
  const { rows, names, scopes, open } = state;
  const namespace = repeatedNamespace(state, row, written) ?? checkDeclaration(state, row, written);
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
