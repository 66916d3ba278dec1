import type { NodeType } from '@anyxpath/core';
import type { Source } from '@anyxpath/reader/encoding/detect';
import type { ParseOptions } from '@anyxpath/reader/faults';
import { CDATA } from '@anyxpath/reader/names';
import { readDocument } from '@anyxpath/reader/reader';
import type { ReaderState } from '@anyxpath/reader/state';
import { PropertyKeys } from './property-keys.js';
import { TreeBudget, type NodeSizes } from './tree-budget.js';

/**
 * Reads XML for `buildTree`, and refuses it at once if the nodes to be built would not fit the heap.
 * `namesAsKeys` are the kinds of node whose names the library uses as property keys.
 */
export function readWithinBudget(
  source: Source,
  options: ParseOptions | undefined,
  sizes: NodeSizes,
  namesAsKeys: readonly NodeType[] = [],
): ReaderState {
  const state = readDocument(source, options, true);
  const { rows, document, addedCharacters } = state;
  const keys = new PropertyKeys();
  for (const { type, qName } of rows.names) if (namesAsKeys.includes(type!)) keys.add(qName);
  const budget = new TreeBudget(
    document.end + addedCharacters,
    'use parseXml or streamXml of anyxpath/xml, which keep no object for each node',
  );
  // No node is larger than an element.
  if (budget.hasRoomFor(rows.size * sizes.element)) return state;
  for (let row = 1; row < rows.size; row++) {
    const { type } = rows.nameOf(row);
    if (type === 'element') budget.spend(sizes.element);
    else if (type === 'attribute' || type === 'namespace') budget.spend(sizes.attribute);
    else budget.spend((rows.name[row] === CDATA && sizes.cdata) || sizes.leaf);
  }
  return state;
}
