import type { Source } from '@anyxpath/input/decode';
import { readHtml } from '@anyxpath/input/html';
import { readXml } from '@anyxpath/input/xml';
import type { Document } from 'domhandler';

/** Parses HTML text or bytes with parse5, as a browser does: `html`, `body` and `tbody` are implied. */
export function parseHtml(source: Source): Document {
  const parse5 = require('parse5') as typeof import('parse5');
  const { adapter } =
    require('parse5-htmlparser2-tree-adapter') as typeof import('parse5-htmlparser2-tree-adapter');
  return parse5.parse(readHtml(source), { treeAdapter: adapter });
}

/** Parses XML text or bytes with htmlparser2. Malformed XML throws, with `line` and `column`. */
export function parseXml(source: Source): Document {
  const { parseDocument } = require('htmlparser2') as typeof import('htmlparser2');
  const { text } = readXml(source);
  // The declaration is what marks a tree as XML, even if its root is called `html`.
  return parseDocument(/^<\?xml\s/.test(text) ? text : `<?xml version="1.0"?>${text}`, {
    xmlMode: true,
  });
}
