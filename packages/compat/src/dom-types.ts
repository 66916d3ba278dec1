import type { DomNode } from '@anyxpath/dom';

/** The DOM's global type of a name where a project has `lib: dom`, and `DomNode` where it has not. */
export type Dom<Name extends string> =
  typeof globalThis extends Record<Name, { prototype: infer T }> ? T : DomNode;
