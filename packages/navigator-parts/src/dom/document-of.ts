/** A node's document, or the node itself if it is one. */
export function documentOf<N extends object>(node: N): N {
  return (node as { ownerDocument?: N | null }).ownerDocument ?? node;
}
