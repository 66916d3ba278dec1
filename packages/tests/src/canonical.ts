const escape = (text) =>
  text.replace(
    /[&<>"\t\n\r]/g,
    (character) =>
      ({ '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' })[character] ??
      `&#${character.charCodeAt(0)};`,
  );

/** The canonical form of the W3C suite: no comments, sorted attributes, no empty-element tags. */
export function canonical(node, navigator) {
  const inside = () =>
    [...navigator.getChildAxisIterator(node)].map((child) => canonical(child, navigator)).join('');
  const name = navigator.getQName(node);
  switch (navigator.getNodeType(node)) {
    case 'document':
      return inside();
    case 'text':
      return escape(navigator.getText(node));
    case 'processing-instruction':
      return `<?${name} ${navigator.getText(node)}?>`;
    case 'element': {
      const attributes = [
        ...navigator
          .getAttributes(node)
          .map((attribute) => [navigator.getQName(attribute), navigator.getText(attribute)]),
        ...navigator
          .getNamespaceDeclarations(node)
          .map(([prefix, uri]) => [prefix ? `xmlns:${prefix}` : 'xmlns', uri]),
      ].sort(([a], [b]) => (a < b ? -1 : 1));
      return `<${name}${attributes.map(([key, value]) => ` ${key}="${escape(value)}"`).join('')}>${inside()}</${name}>`;
    }
    default:
      return '';
  }
}
