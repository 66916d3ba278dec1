// What each action does to the nodes that its expression selects.
import { parseExpression, type ContextSupport, type XPathOptions } from '@anyxpath/core';
import { ExpressionAtEach } from '@anyxpath/core/internal';
import { textOf, type Cell } from '@anyxpath/documents/tables';
import { XmlNode, type XmlEdit } from '@anyxpath/xml';
import type { Action, Edit } from '../settings.js';

/** One edit, about to be made on one document. */
export interface Target extends Edit {
  readonly xmlEdit: XmlEdit;
  /** In document order. */
  readonly nodes: readonly XmlNode[];
  readonly support: ContextSupport;
  warn(message: string): void;
}

const TEXT_NODE = 3;

/** The nodes that are inside none of the others. */
function outermost(nodes: readonly XmlNode[]): XmlNode[] {
  let past = 0;
  return nodes.filter((node) => {
    const row = XmlNode.rowOf(node);
    if (row < past) return false;
    past = XmlNode.indexOf(node).end[row];
    return true;
  });
}

function placeOf({ nodeName, lineNumber }: XmlNode): string {
  return `${nodeName} on line ${lineNumber}`;
}

/** Warns once, of the first of some nodes. */
function warnOf(nodes: readonly XmlNode[], what: string, { action, warn }: Target): void {
  if (nodes.length === 0) return;
  const others = nodes.length > 1 ? `, and of ${nodes.length - 1} more` : '';
  warn(`--${action} ${what} of ${placeOf(nodes[0])}${others}`);
}

/** Neighbouring texts are one node, so a second child shows that not all are text. */
function holdsMarkup({ firstChild }: XmlNode): boolean {
  return !!firstChild && (firstChild.nodeType !== TEXT_NODE || firstChild.nextSibling !== null);
}

function warnOfChildren(target: Target): void {
  warnOf(target.nodes.filter(holdsMarkup), 'drops the children', target);
}

function set(target: Target): void {
  for (const node of target.nodes) target.xmlEdit.setValue(node, target.value);
  warnOfChildren(target);
}

function setToExpression(target: Target): void {
  const { xmlEdit, nodes, support } = target;
  const program = new ExpressionAtEach(parseExpression(target.value, support.options), 'first');
  const values = program.valuesAt({ nodes, support });
  const emptied: XmlNode[] = [];
  for (const node of nodes) {
    const [value = null] = values.next().value!;
    if (typeof value === 'number' && !Number.isFinite(value))
      throw new Error(`--set-expr gives ${value} for ${placeOf(node)}, so nothing is changed`);
    if (value === null) emptied.push(node);
    xmlEdit.setValue(node, value instanceof XmlNode ? value.textContent : textOf(value as Cell));
  }
  warnOf(emptied, 'selects nothing, and so empties the value', target);
  warnOfChildren(target);
}

function put(target: Target): void {
  const { xmlEdit, expression, value, support } = target;
  xmlEdit.put(expression, value, {
    ...support.options,
    namespaces: support.getNamespaceContext(),
    variables: support.getVariableContext(),
    functions: support.getFunctionContext(),
  } as XPathOptions<XmlNode>);
  warnOfChildren(target);
}

function atEach(method: 'rename' | 'append' | 'prepend' | 'before' | 'after') {
  return ({ xmlEdit, nodes, value }: Target): void => {
    for (const node of nodes) xmlEdit[method](node, value);
  };
}

/** Makes an edit, by the name of its action. */
export const PERFORM: Record<Action, (target: Target) => void> = {
  set,
  'set-expr': setToExpression,
  put,
  delete({ xmlEdit, nodes }) {
    for (const node of outermost(nodes)) xmlEdit.remove(node);
  },
  replace({ xmlEdit, nodes, value }) {
    for (const node of outermost(nodes)) xmlEdit.replaceWith(node, value);
  },
  rename: atEach('rename'),
  append: atEach('append'),
  prepend: atEach('prepend'),
  before: atEach('before'),
  after: atEach('after'),
};
