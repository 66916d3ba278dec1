import type { Source } from '@anyxpath/input/decode';
import { readHtml } from '@anyxpath/input/html';
import { loadHtmlparser2 } from '@anyxpath/input/libraries/htmlparser2';
import { loadParse5 } from '@anyxpath/input/libraries/parse5';
import { loadParse5Adapter } from '@anyxpath/input/libraries/parse5-adapter';
import { readXml } from '@anyxpath/input/old-xml';
import type { Document } from 'domhandler';

/** Parses HTML text or bytes with parse5, as a browser does: `html`, `body` and `tbody` are implied. */
export function parseHtml(source: Source): Document {
  const parse5 = loadParse5();
  const { adapter } = loadParse5Adapter();
  return parse5.parse(readHtml(source), { treeAdapter: adapter });
}

/** Parses XML text or bytes with htmlparser2. Malformed XML throws, with `line` and `column`. */
export function parseXml(source: Source): Document {
  const { parseDocument } = loadHtmlparser2();
  const { text } = readXml(source);
  // The declaration is what marks a tree as XML, even if its root is called `html`.
  return parseDocument(/^<\?xml\s/.test(text) ? text : `<?xml version="1.0"?>${text}`, {
    xmlMode: true,
  });
}
