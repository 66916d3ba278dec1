/** A node's document, or the node itself if it is one. */
export function documentOf<N extends object>(node: N): N {
  return (node as { ownerDocument?: N | null }).ownerDocument ?? node;
}

/** Of all DOMs, only linkedom has documents with a window but no content type. */
export function isLinkedom(node: object): boolean {
  const document = documentOf(node);
  return 'defaultView' in document && !('contentType' in document);
}
