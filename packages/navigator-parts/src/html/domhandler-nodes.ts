// Where parse5's adapter departs from the nodes that htmlparser2 makes.

interface Parent<N> {
  readonly type: string;
  readonly children?: readonly N[];
}

const NONE: readonly never[] = [];

/** parse5 puts a template's content under a second root, which is shown as if it were not there. */
export function childrenOf<N extends Parent<N>>(node: Parent<N>): readonly N[] {
  const { children = NONE } = node;
  if (node.type === 'cdata') return NONE;
  return children.length > 0 && children[0].type === 'root' ? children[0].children! : children;
}

/** parse5 keys `xlink:href` as `href`, and keeps the prefix elsewhere. */
export function writtenName(
  element: { readonly 'x-attribsPrefix'?: Readonly<Record<string, string | undefined>> },
  key: string,
): string {
  const prefix = element['x-attribsPrefix']?.[key];
  return prefix ? `${prefix}:${key}` : key;
}
