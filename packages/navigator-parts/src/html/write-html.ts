// HTML §13.3, for domhandler's nodes. parse5's serializer does not serve: it is recursive, and it
// loses a doctype's identifiers, a carriage return, and the line break that a `pre` starts with.
import { XPathTypeError } from '@anyxpath/core';
import type { AnyNode, Element } from 'domhandler';
import { childrenOf, writtenName } from './domhandler-nodes.js';
import { canIndent, canStandOnOwnLines } from './layout.js';
import { loadParse5 } from './libraries/parse5.js';
import { FOREIGN_ROOTS, HTML_HOSTS, XHTML_NAMESPACE } from './names.js';

/** How HTML is written. */
export interface HtmlStyle {
  /** Whether to indent, wherever that cannot change the words. */
  readonly isPretty?: boolean;
  /** Rewrites each piece of markup that is not text, as to colour it. A doctype counts as a comment. */
  readonly decorate?: (markup: string, kind: 'tag' | 'comment') => string;
}

/** An element whose children are being written, or the top of the output. */
interface Level {
  readonly children: readonly AnyNode[];
  next: number;
  readonly endTag: string;
  readonly isIndented: boolean;
  /** Whether the children are in SVG or MathML, where no element is void or holds raw text. */
  readonly isForeign: boolean;
  readonly isRawText: boolean;
}

const VOID = new Set(
  `area base basefont bgsound br col embed frame hr img input keygen link meta param source track
  wbr`.split(/\s+/),
);

/** The elements in which a parser reads neither tags nor references. */
const RAW_TEXT = new Set(['iframe', 'noembed', 'noframes', 'plaintext', 'script', 'style', 'xmp']);

/** The elements whose first line break a parser drops. */
const DROPS_FIRST_BREAK = new Set(['listing', 'pre', 'textarea']);

const REFERENCES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\r': '&#13;',
  '\u00a0': '&nbsp;',
};

const SPECIAL_IN_TEXT = /[&<>\r\u00a0]/g;

/** A browser that runs scripts ends `noscript` at its end tag, even inside an attribute. */
const SPECIAL_IN_ATTRIBUTE = /[&"\r\u00a0]|<(?=\/noscript)/gi;

/** Output is handed on, and long texts are escaped, in pieces of about this length. */
const PIECE_LENGTH = 1 << 16;

/** Deeper levels are indented no further, so that the output stays linear in the input. */
const MAX_INDENTED_DEPTH = 100;

/** V8 keeps a record of every match of one `replace`, so a long text takes several. */
function escape(text: string, special: RegExp): string {
  let escaped = '';
  for (let start = 0, end; start < text.length; start = end) {
    end = start + PIECE_LENGTH;
    // A `<` stays with the name after it.
    const last = end < text.length ? text.slice(end - 10, end).lastIndexOf('<') : -1;
    if (last >= 0) end += last - 10;
    escaped += text.slice(start, end).replace(special, (character) => REFERENCES[character]);
  }
  return escaped;
}

/** A text as it is written between tags. */
export function escapeText(text: string): string {
  return escape(text, SPECIAL_IN_TEXT);
}

/** An attribute as it is written in a tag. */
export function writeAttribute(name: string, value: string): string {
  return `${name}="${escape(value, SPECIAL_IN_ATTRIBUTE)}"`;
}

function startTag(element: Element): string {
  let tag = `<${element.name}`;
  for (const key in element.attribs)
    tag += ` ${writeAttribute(writtenName(element, key), element.attribs[key])}`;
  return `${tag}>`;
}

function unwritable(what: string): XPathTypeError {
  return new XPathTypeError('CANNOT_WRITE', `HTML has no way to write ${what}`);
}

/** A comment, a doctype or a processing instruction. */
function nonText(type: string, data: string): string {
  const end = (type === 'comment' ? /^-?>|--!?>/ : />/).exec(data)?.[0];
  if (end) throw unwritable(`"${end}" in a ${type}, since the rest would become markup`);
  return type === 'comment' ? `<!--${data}-->` : `<${data}>`;
}

function textOf(node: AnyNode): string {
  if (node.type === 'cdata') return node.children.map(textOf).join('');
  return node.type === 'text' ? node.data : '';
}

/** Raw text has no escapes. Only a parser can tell whether an end tag in a script really ends it. */
function checkRawText(name: string, text: string): void {
  if (name === 'plaintext' || !new RegExp(`</${name}[ \t\r\n\f/>]`, 'i').test(text)) return;
  const [element] = loadParse5().parseFragment(`<${name}>${text}</${name}>`).childNodes;
  const read = 'childNodes' in element ? element.childNodes.at(0) : undefined;
  if (!(read && 'value' in read && read.value.startsWith(text)))
    throw unwritable(`"</${name}" in the text of a ${name}, since the rest would become markup`);
}

function enter(element: Element, outer: Level): Level {
  const { name, namespace } = element;
  const children = childrenOf(element);
  // Only parse5 notes namespaces, and it alone keeps the text of `noscript` as it was written.
  const isForeign = namespace
    ? namespace !== XHTML_NAMESPACE
    : outer.isForeign || FOREIGN_ROOTS.has(name);
  const isRawText = !isForeign && (RAW_TEXT.has(name) || (name === 'noscript' && !!namespace));
  if (isRawText) checkRawText(name, children.map(textOf).join(''));
  return {
    children,
    next: 0,
    endTag: !isForeign && VOID.has(name) ? '' : `</${name}>`,
    isIndented: outer.isIndented && canIndent(element, children),
    isForeign: isForeign && !HTML_HOSTS.has(name.toLowerCase()),
    isRawText,
  };
}

/** htmlparser2 keeps that line break in the text, so its trees need no other. */
function losesFirstBreak({ name, namespace, firstChild }: Element): boolean {
  if (namespace !== XHTML_NAMESPACE || !DROPS_FIRST_BREAK.has(name)) return false;
  return firstChild !== null && textOf(firstChild).startsWith('\n');
}

function newLine(depth: number): string {
  return `\n${'  '.repeat(Math.min(depth, MAX_INDENTED_DEPTH))}`;
}

/** Writes a node of any depth in pieces, since its markup may be too long for one string. */
export function* writeHtml(top: AnyNode, style: HtmlStyle = {}): Generator<string, void> {
  const { isPretty = false, decorate = (markup) => markup } = style;
  const children = top.type === 'root' ? top.children : [top];
  const isIndented = isPretty && canStandOnOwnLines(children);
  const open: Level[] = [
    { children, next: 0, endTag: '', isIndented, isForeign: false, isRawText: false },
  ];
  let markup = '';
  let isFirst = true;
  // Nothing ends `plaintext`: an end tag after it would be read as more of its text.
  let writesEndTags = true;
  for (let level; (level = open.at(-1));) {
    const node = level.children.at(level.next++);
    if (!node) {
      open.pop();
      if (level.endTag && writesEndTags)
        markup +=
          (level.isIndented ? newLine(open.length - 1) : '') + decorate(level.endTag, 'tag');
    } else if (node.type === 'text' || node.type === 'cdata') {
      if (!level.isIndented) markup += level.isRawText ? textOf(node) : escapeText(textOf(node));
    } else {
      if (level.isIndented && !isFirst) markup += newLine(open.length - 1);
      isFirst = false;
      if ('attribs' in node) {
        const inner = enter(node, level);
        open.push(inner);
        markup += decorate(startTag(node), 'tag');
        if (losesFirstBreak(node)) markup += '\n';
        if (node.name === 'plaintext' && inner.isRawText) writesEndTags = false;
      } else if ('data' in node) markup += decorate(nonText(node.type, node.data), 'comment');
    }
    if (markup.length >= PIECE_LENGTH) {
      yield markup;
      markup = '';
    }
  }
  yield markup;
}
