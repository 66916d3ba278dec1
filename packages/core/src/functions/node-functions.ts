import type { CompleteNavigator } from '../model/complete-navigator.js';
import { XML_NAMESPACE, type NodeFilter } from '../model/navigator.js';
import { eachToken } from '../model/values/strings.js';
import { define, identity } from './define.js';

const XML_LANG: NodeFilter = { type: 'attribute', localName: 'lang', uri: XML_NAMESPACE };

function languageOf<N>(navigator: CompleteNavigator<N>, node: N | null): string | undefined {
  for (; node !== null; node = navigator.getParentNode(node)) {
    const language = navigator.getAttributeValue(node, XML_LANG);
    if (language !== null) return language;
  }
  return undefined;
}

/** XPath 1.0 §4.1, and `lang()`. */
export const nodeFunctions = {
  last: define(['#size'], 'number', identity),
  position: define(['#position'], 'number', identity),
  count: define(['count'], 'number', identity),
  id: define(
    ['#navigator', '#root', '#sort', 'strings'],
    'nodes',
    (navigator, root, sort, texts) => {
      if (root === null) return [];
      const elements = new Set<unknown>();
      for (const text of texts)
        eachToken(text, (id) => elements.add(navigator.getElementById(root, id)));
      elements.delete(null);
      return sort([...elements]);
    },
  ),
  'local-name': define(['#navigator', 'first.'], 'string', (navigator, node) =>
    node === null ? '' : navigator.getLocalName(node),
  ),
  'namespace-uri': define(['#navigator', 'first.'], 'string', (navigator, node) =>
    node === null ? '' : navigator.getNamespaceUri(node),
  ),
  name: define(['#navigator', 'first.'], 'string', (navigator, node) =>
    node === null ? '' : navigator.getQName(node),
  ),
  lang: define(['#navigator', '#node', 'string'], 'boolean', (navigator, node, wanted) => {
    const language = languageOf(navigator, node);
    return (
      language !== undefined && `${language}-`.toLowerCase().startsWith(`${wanted}-`.toLowerCase())
    );
  }),
};
