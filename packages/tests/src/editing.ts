// For the tests of edits. An edit is written as `[method, expression, ...arguments]`.
import { editXml, parseXml, select } from '@anyxpath/xml';

function apply(edit, doc, [method, expression, ...args]) {
  if (method === 'put') return edit.put(expression, ...args);
  const nodes = select(expression, doc, { ignoreNamespaces: true });
  expect(nodes).not.toEqual([]);
  for (const node of nodes) edit[method](node, ...args);
}

/** Makes some edits in turn, each at every node that its expression selects. */
export function edited(source, ...edits) {
  const doc = parseXml(source);
  const edit = editXml(doc);
  for (const each of edits) apply(edit, doc, each);
  return edit;
}

/** Expects the last of some edits to be refused at its call, and to leave no trace. */
export function expectRefusal(source, edits, reason) {
  const doc = parseXml(source);
  const edit = editXml(doc);
  const earlier = edits.slice(0, -1);
  for (const each of earlier) apply(edit, doc, each);
  expect(() => apply(edit, doc, edits.at(-1))).toThrow(
    expect.objectContaining({ code: 'EDIT_REFUSED', message: expect.stringContaining(reason) }),
  );
  expect(String(edit)).toBe(String(edited(source, ...earlier)));
}
