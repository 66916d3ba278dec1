/** The namespace of HTML elements. */
export const XHTML_NAMESPACE = 'http://www.w3.org/1999/xhtml';

/** The namespaces that the HTML standard gives to an element of this name and to what it holds. */
export const FOREIGN_ROOTS: ReadonlyMap<string, string> = new Map([
  ['svg', 'http://www.w3.org/2000/svg'],
  ['math', 'http://www.w3.org/1998/Math/MathML'],
]);

/** The foreign elements, in lower case, whose children are HTML again. */
export const HTML_HOSTS: ReadonlySet<string> = new Set([
  'foreignobject',
  'desc',
  'title',
  'mi',
  'mo',
  'mn',
  'ms',
  'mtext',
]);

/** The attribute prefixes that HTML knows without a declaration. */
export const ATTRIBUTE_PREFIXES: ReadonlyMap<string, string> = new Map([
  ['xlink', 'http://www.w3.org/1999/xlink'],
  ['xml', 'http://www.w3.org/XML/1998/namespace'],
]);
