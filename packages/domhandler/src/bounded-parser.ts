// Runs parse5 in a known amount of memory. Left alone, it joins each text a character at a time, which
// V8 keeps as a chain of 32 bytes a link, and its adapter gives each element three hash tables.
import { loadParse5 } from '@anyxpath/navigator-parts/html/libraries/parse5';
import { loadParse5Adapter } from '@anyxpath/navigator-parts/html/libraries/parse5-adapter';
import { ParserSteps } from '@anyxpath/navigator-parts/html/parser-steps';
import { PropertyKeys } from '@anyxpath/navigator-parts/memory/property-keys';
import { TreeBudget, type NodeSizes } from '@anyxpath/navigator-parts/memory/tree-budget';
import type { ChildNode, Document, Element, ParentNode, Text } from 'domhandler';
import type { html, Parser, ParserOptions, Token, TreeAdapter } from 'parse5';
import type { Htmlparser2TreeAdapterMap as Nodes } from 'parse5-htmlparser2-tree-adapter';
import { loadDomhandler } from './libraries/domhandler.js';

/** What parse5's tokenizer has read of the tokens that it has not finished. */
interface UnfinishedTokens {
  readonly currentCharacterToken: Token.CharacterToken | null;
  readonly currentAttr: Token.Attribute;
  readonly currentToken: Token.Token | null;
}

const SIZES: NodeSizes = { element: 270, attribute: 200, leaf: 110 };
const SIZES_WITH_LOCATIONS: NodeSizes = { element: 640, attribute: 560, leaf: 230 };

/** The adapter's tables for the namespaces and prefixes of attributes. */
const TABLES_SIZE = 600;

/** The parser holds back the text of a table as tokens, each a word or a space. */
const TOKEN_SIZE = 200;

/** The bytes for each character of a text while it is copied, along with the tokenizer's own buffer. */
const COPYING_SIZE = 6;

/** Chains are undone after each chunk. Since that copies a long text anew, the chunks are few. */
const LEAST_CHUNK_LENGTH = 1 << 16;
const MOST_CHUNKS = 64;

/** In the steps of `ParserSteps`: the adapter makes a new list each time, and a list is searched natively. */
const STEPS_TO_LIST_ATTRIBUTES = 20;
const STEPS_PER_SIBLING = 1 / 8;

/** Up to this length, a list of children may be mostly spare room. */
const SHORT_LIST = 16;

/** Makes V8 store a string in one piece, which it does when a character is read. */
function flatten(text: string): void {
  text.charCodeAt(0);
}

/** Sheds the spare room of a list that has grown. */
function trimChildren(parent: ParentNode): void {
  if (parent.children.length < SHORT_LIST) parent.children = parent.children.slice();
}

/** Parses one page, and the fragments within it, under one budget. */
export class BoundedParser {
  readonly #domhandler = loadDomhandler();
  readonly #budget: TreeBudget;
  readonly #steps: ParserSteps;
  readonly #keys = new PropertyKeys();
  readonly #sizes: NodeSizes;
  readonly #options: ParserOptions<Nodes>;
  /** The texts that have grown in this chunk. */
  readonly #grown: Text[] = [];
  readonly #openParagraphs = new Set<Element>();

  constructor(characters: number, sourceCodeLocationInfo = false) {
    this.#budget = new TreeBudget(characters);
    this.#steps = new ParserSteps(characters);
    this.#sizes = sourceCodeLocationInfo ? SIZES_WITH_LOCATIONS : SIZES;
    this.#options = { treeAdapter: this.#createAdapter(), sourceCodeLocationInfo };
  }

  /** Parses a page as a browser that runs scripts does. */
  parse(html: string): Document {
    const parser = new (loadParse5().Parser)(this.#options);
    this.#feed(parser, html);
    return parser.document;
  }

  /** Parses a fragment, in which any element may stand, as a browser that runs no scripts does. */
  parseFragment(html: string): ChildNode[] {
    const options = { ...this.#options, scriptingEnabled: false };
    const parser = loadParse5().Parser.getFragmentParser(null, options);
    this.#feed(parser, html);
    // `getFragment` would move the children one by one, in quadratic time.
    return (parser.document.firstChild as Element).children;
  }

  /** At each block, such as `div`, the parser searches all open elements for a `p` to close, even if none is open. */
  #skipNeedlessSearches({ openElements }: Parser<Nodes>): void {
    const paragraph = loadParse5().html.TAG_ID.P;
    const search = openElements.hasInButtonScope.bind(openElements);
    this.#openParagraphs.clear();
    openElements.hasInButtonScope = (tag) =>
      (tag !== paragraph || this.#openParagraphs.size > 0) && search(tag);
  }

  #feed(parser: Parser<Nodes>, html: string): void {
    this.#skipNeedlessSearches(parser);
    const chunkLength = Math.max(LEAST_CHUNK_LENGTH, Math.ceil(html.length / MOST_CHUNKS));
    for (let start = 0, isLast = false; !isLast; start += chunkLength) {
      isLast = start + chunkLength >= html.length;
      parser.tokenizer.write(html.slice(start, start + chunkLength), isLast);
      for (const text of this.#grown.splice(0)) this.#flattenGrowing(text.data);
      if (!isLast) this.#checkUnfinished(parser);
    }
  }

  #flattenGrowing(text: string): void {
    this.#budget.requireRoomFor(text.length * COPYING_SIZE);
    flatten(text);
  }

  #checkUnfinished({ tokenizer, pendingCharacterTokens }: Parser<Nodes>): void {
    const { currentCharacterToken, currentAttr, currentToken } =
      tokenizer as unknown as UnfinishedTokens;
    for (const token of [currentCharacterToken, currentAttr, currentToken])
      for (const field of Object.values(token ?? {}))
        if (typeof field === 'string') this.#flattenGrowing(field);
    if (currentToken && 'attrs' in currentToken) this.#takeAttributes(currentToken.attrs);
    this.#budget.requireRoomFor(pendingCharacterTokens.length * TOKEN_SIZE);
    for (const { chars } of pendingCharacterTokens) flatten(chars);
  }

  /** The tokenizer compares each attribute's name with all those before it. */
  #takeAttributes(attributes: readonly Token.Attribute[]): void {
    this.#steps.take(attributes.length ** 2 / 2);
    for (const { name, value } of attributes) {
      this.#keys.add(name);
      flatten(name);
      flatten(value);
    }
  }

  #createElement(name: string, namespace: html.NS, attributes: Token.Attribute[]): Element {
    const { element, attribute } = this.#sizes;
    this.#budget.spend(element + attribute * attributes.length);
    this.#takeAttributes(attributes);
    flatten(name);
    // A second `html` or `body` tag adds to the tables of the first.
    if (name === 'html' || name === 'body' || attributes.some((each) => each.namespace)) {
      this.#budget.spend(TABLES_SIZE);
      return loadParse5Adapter().adapter.createElement(name, namespace, attributes);
    }
    // Unlike `Object.create(null)`, this makes no hash table.
    const attribs = Object.setPrototypeOf({}, null) as Record<string, string>;
    for (const each of attributes) attribs[each.name] = each.value;
    const created = new this.#domhandler.Element(name, attribs, []);
    created.namespace = namespace;
    return created;
  }

  #noteText(text: Text, isNew: boolean): void {
    if (isNew) this.#budget.spend(this.#sizes.leaf);
    if (this.#grown.at(-1) !== text) this.#grown.push(text);
  }

  #createAdapter(): TreeAdapter<Nodes> {
    const { adapter } = loadParse5Adapter();
    return {
      ...adapter,
      createElement: (name, namespace, attributes) =>
        this.#createElement(name, namespace, attributes),
      createCommentNode: (data) => {
        this.#budget.spend(this.#sizes.leaf);
        flatten(data);
        return adapter.createCommentNode(data);
      },
      adoptAttributes: (element, attributes) => {
        this.#budget.spend(2 * this.#sizes.attribute * attributes.length);
        this.#takeAttributes(attributes);
        adapter.adoptAttributes(element, attributes);
      },
      insertText: (parent, text) => {
        const before = parent.lastChild;
        adapter.insertText(parent, text);
        this.#noteText(parent.lastChild as Text, parent.lastChild !== before);
      },
      insertTextBefore: (parent, text, next) => {
        const before = next.prev;
        this.#steps.take(parent.children.length * STEPS_PER_SIBLING);
        adapter.insertTextBefore(parent, text, next);
        this.#noteText(next.prev as Text, next.prev !== before);
      },
      insertBefore: (parent, node, next) => {
        this.#steps.take(parent.children.length * STEPS_PER_SIBLING);
        adapter.insertBefore(parent, node, next);
      },
      detachNode: (node) => {
        this.#steps.take((node.parent?.children.length ?? 0) * STEPS_PER_SIBLING);
        adapter.detachNode(node);
      },
      // The parser asks these of each element that it passes in a search.
      getNamespaceURI: (element) => {
        this.#steps.take(1);
        return adapter.getNamespaceURI(element);
      },
      getTagName: (element) => {
        this.#steps.take(1);
        return element.name;
      },
      getAttrList: (element) => {
        this.#steps.take(STEPS_TO_LIST_ATTRIBUTES);
        return adapter.getAttrList(element);
      },
      onItemPush: (element) => {
        if (element.name === 'p') this.#openParagraphs.add(element);
        if (element.parent?.children.length === 1) trimChildren(element.parent);
      },
      onItemPop: (element) => {
        this.#openParagraphs.delete(element);
        trimChildren(element);
      },
    };
  }
}
