// Gives the names of a tag their numbers, by asking the host where the table has none for this scope.
import { byteAt, COLON } from './bytes';
import * as host from './host';
import { intern, Name } from './names';
import { DECLARES, flagsOf, MAX_ROWS, setFlags, setName, stopOf } from './rows';

/** The namespace bindings in force, as the host numbers them. */
export let scope: i32 = 0;

/** For each attribute of the tag that is being read, its name and the address of that. */
@unmanaged
class Attribute {
  name: Name;
  start: usize;
}

const ATTRIBUTES = memory.data(MAX_ROWS * offsetof<Attribute>(), 16);

let tagCount = 0;

/** The attribute in a row of the tag that starts at the row `element`. */
// @inline
export function attributeAt(element: i32, row: i32): Attribute {
  return changetype<Attribute>(ATTRIBUTES + (row - element) * offsetof<Attribute>());
}

// @inline
export function setScope(now: i32): void {
  scope = now;
}

/** A number for a tag, by which its attributes are told from those of earlier tags. */
// @inline
export function nextTag(): i32 {
  return ++tagCount;
}

/** Takes back the declarations of the element in a row, if it has any. */
// @inline
export function leaveScopeOf(element: i32): void {
  if (flagsOf(element) & DECLARES) scope = host.leaveScope();
}

function applyDeclarations(element: i32, past: i32): bool {
  for (let row = element + 1; row < past; row++) {
    const attribute = attributeAt(element, row);
    if (attribute.name.attributeScope === scope || !attribute.name.isDeclaration) continue;
    // The whole declaration has an entry, so that the host checks it only once.
    const whole = intern(attribute.start, <i32>(stopOf(row) + 1 - attribute.start));
    if (!whole || flagsOf(row) !== 0) return false;
    if (flagsOf(element) === 0) host.enterScope();
    setFlags(element, DECLARES);
    const inner = host.bind(whole.index, whole.spelling, whole.length);
    if (inner === host.REFUSED) return false;
    scope = inner;
  }
  return true;
}

/** Two attributes whose prefixes differ may be the same, but only if their local parts are. */
function identityOf(name: Name): Name | null {
  for (let i = 0; i < name.length; i++)
    if (byteAt(name.spelling + i) === COLON) return intern(name.spelling + i, name.length - i);
  return name;
}

function resolveAttribute(name: Name): bool {
  if (name.attributeScope === scope) return true;
  const isDeclaration = name.isDeclaration;
  if (name.attributeId === 0) {
    const identity = isDeclaration ? name : identityOf(name);
    if (!identity) return false;
    name.identity = identity;
  } else if (isDeclaration) {
    return true;
  }
  const id = host.attributeId(name.index, name.spelling, name.length);
  if (id === host.REFUSED) return false;
  name.attributeId = id;
  if (!isDeclaration) name.attributeScope = scope;
  return true;
}

function resolveAttributes(element: i32, past: i32): bool {
  const tag = nextTag();
  for (let row = element + 1; row < past; row++) {
    const name = attributeAt(element, row).name;
    if (!resolveAttribute(name) || name.identity.lastTag === tag) return false;
    name.identity.lastTag = tag;
    setName(row, name.attributeId);
  }
  return true;
}

function resolveElement(name: Name): bool {
  if (name.elementScope === scope || name.listedScope === scope) return true;
  const id = host.elementId(name.index, name.spelling, name.length);
  if (id === host.REFUSED) return false;
  name.elementId = id & ~host.HAS_LIST;
  if (id & host.HAS_LIST) name.listedScope = scope;
  else name.elementScope = scope;
  return true;
}

/** Applies the declarations of a tag, whose rows run from `element` to `past`, and numbers its names. If that fails, the scope is as it was. */
export function resolveTag(name: Name, element: i32, past: i32): bool {
  const isResolved =
    applyDeclarations(element, past) &&
    resolveElement(name) &&
    resolveAttributes(element, past) &&
    (name.listedScope !== scope || host.fitsList(name.index, element + 1, past));
  if (!isResolved) leaveScopeOf(element);
  return isResolved;
}
