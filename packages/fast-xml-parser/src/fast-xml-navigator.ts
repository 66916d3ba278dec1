import type { NamespaceDeclaration } from '@anyxpath/core';
import type { DataNode } from '@anyxpath/navigator-parts/plain-data/data-node';
import { ViewNavigator } from '@anyxpath/navigator-parts/plain-data/view-navigator';
import type { ViewNode } from '@anyxpath/navigator-parts/plain-data/view-node';
import { keysOf, type ParserOptions } from './keys.js';
import { OutputReader } from './output-reader.js';

/** A node of fast-xml-parser's output, with its `name`, `stringValue` and the parser's own `value`. */
export type FastXmlNode = DataNode;

/** Shows what `XMLParser.parse` returned, in either shape, as the XPath data model. */
export class FastXmlNavigator extends ViewNavigator {
  static readonly #instances = new Map<string, FastXmlNavigator>();

  private constructor(parserOptions?: ParserOptions) {
    super(new OutputReader(keysOf(parserOptions)), ['data']);
  }

  /** The shared navigator for output that was parsed with these options. */
  static getInstance(parserOptions?: ParserOptions): FastXmlNavigator {
    const instances = FastXmlNavigator.#instances;
    const key = JSON.stringify(keysOf(parserOptions));
    if (!instances.has(key)) instances.set(key, new FastXmlNavigator(parserOptions));
    return instances.get(key)!;
  }

  /** {@inheritDoc @anyxpath/core#Navigator.getNamespaceDeclarations} */
  override getNamespaceDeclarations(element: FastXmlNode): readonly NamespaceDeclaration[] {
    const view = element as ViewNode;
    // A view may also come from `ObjectXPath`, to which no key is a declaration.
    return view.reader instanceof OutputReader ? view.reader.readDeclarations(view) : [];
  }
}
