// The harness: runs a case file on any navigator. It needs nothing but core, so browsers run it too.
import { BaseXPath, indexDocument, XPathError } from '@anyxpath/core';

/** A node's address: its children's numbers from the root down, as in `/2/4/@p:z`. */
export function addressOf(node, navigator) {
  const parent = navigator.getParentNode(node);
  if (parent === null) return '/';
  const step = navigator.isAttribute(node)
    ? `@${navigator.getQName(node)}`
    : navigator.isNamespace(node)
      ? `namespace::${navigator.getQName(node)}`
      : [...navigator.getPrecedingSiblingAxisIterator(node)].length + 1;
  return `${addressOf(parent, navigator).replace(/\/$/, '')}/${step}`;
}

/** The addresses of some nodes of the tree of `root`. */
export function addressesOf(nodes, navigator, root) {
  navigator.open([navigator.toNode(root)]);
  try {
    return nodes.map((node) => addressOf(node, navigator)).join(' ');
  } finally {
    navigator.close();
  }
}

/** What a case gives on a tree, in the form in which case files state it. */
export function outcomeOf(file, test, root, index, navigator) {
  const options = { namespaces: { ...file.namespaces, ...test.namespaces } };
  const node = new BaseXPath(test.context, navigator, options).selectSingleNode(index ?? root);
  try {
    const xpath = new BaseXPath(test.expression, navigator, options);
    // A tree without parent links knows a node's ancestors only while its root is open.
    navigator.open([navigator.toNode(root)]);
    try {
      const value = xpath.evaluate(index && node ? index.at(node) : node);
      return Array.isArray(value)
        ? { nodes: addressesOf(value, navigator, root) }
        : { [typeof value]: value };
    } finally {
      navigator.close();
    }
  } catch (error) {
    return { error: error instanceof XPathError || String(error) };
  }
}

/**
 * Gives the cases that fail, and how many ran. `parse` makes a tree of a document's text;
 * `excludes(xml, case)` is true for a case that depends on what the parser destroys.
 */
export function runCases(file, parse, navigator, { indexed = false, excludes = () => false } = {}) {
  const trees = new Map();
  const cases = file.cases.filter((test) => !excludes(file.documents[test.document], test));
  const failures = cases.flatMap((test) => {
    if (!trees.has(test.document)) {
      const root = parse(file.documents[test.document]);
      trees.set(test.document, [root, indexed ? indexDocument(root, navigator) : undefined]);
    }
    const actual = outcomeOf(file, test, ...trees.get(test.document), navigator);
    const kind = ['string', 'boolean', 'number', 'nodes', 'error'].find((name) => name in test);
    const expected = kind === 'number' ? Number(test.number) : test[kind];
    return actual[kind] === expected || Object.is(actual[kind], expected)
      ? []
      : [{ ...test, actual }];
  });
  return { failures, count: cases.length };
}
