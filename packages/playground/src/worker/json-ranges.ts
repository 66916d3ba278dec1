import { ObjectNavigator, type ObjectNode } from '@anyxpath/object';
import { parseTree, type Node as SyntaxNode } from 'jsonc-parser';
import type { RangeFinder } from './ranges.js';

/** The values that the navigator shows as the children of one, in its order. */
function childrenOf({ type, children = [] }: SyntaxNode): SyntaxNode[] {
  if (type !== 'object') return children;
  // Of a repeated key, the first gives the place and the last the value.
  const properties = new Map(
    children.map((property) => [property.children![0].value as string, property.children![1]]),
  );
  return [...properties.values()].flatMap((value) =>
    value.type === 'array' ? value.children! : value,
  );
}

/** Finds the places of JSON's values, on first use. */
export function jsonRanges(root: ObjectNode, text: string): RangeFinder {
  const navigator = ObjectNavigator.getInstance();
  const syntax = new Map<ObjectNode, SyntaxNode | undefined>();

  // In brackets, one value and the values of JSON Lines are both a list.
  const parseRoot = (): SyntaxNode => {
    const list = parseTree(`[${text.replace('\ufeff', ' ')}\n]`, [], { allowTrailingComma: true })!;
    const [first, second] = list.children!;
    return first?.children && !second ? first : list;
  };
  const syntaxOf = (node: ObjectNode): SyntaxNode | undefined => {
    const { parent } = node;
    if (node.type === 'text') return syntaxOf(parent!);
    if (!syntax.has(node) && !parent) syntax.set(node, parseRoot());
    if (!syntax.has(node) && parent) {
      const above = syntaxOf(parent);
      const values = above ? childrenOf(above) : [];
      [...navigator.getChildAxisIterator(parent)].forEach((child, i) =>
        syntax.set(child, values[i]),
      );
    }
    return syntax.get(node);
  };

  return (node) => {
    const value = node === root ? undefined : syntaxOf(node as ObjectNode);
    if (!value) return undefined;
    const { offset, length } = value.parent?.type === 'property' ? value.parent : value;
    return { from: offset - 1, to: offset - 1 + length };
  };
}
