// Must compile, without casts, in a project that has `lib: dom`.
import { isElement, select1 } from 'anyxpath/compat';
import { DOMXPath } from 'anyxpath/dom';
import { DomhandlerXPath } from 'anyxpath/domhandler';
import { LinkedomXPath, parseHtml } from 'anyxpath/linkedom';
import { load } from 'cheerio';

export const nodes: Node[] = new DOMXPath('//a').selectNodes(document);
export const node: Node | null = new DOMXPath('..').selectSingleNode(
  document.querySelectorAll('a'),
);
export const links: HTMLAnchorElement[] = new DOMXPath<HTMLAnchorElement>('//a').selectNodes(
  document.body,
);
export const scraped: Element[] = new LinkedomXPath<Element>('//a').selectNodes(parseHtml('<a>'));
export const texts = new LinkedomXPath('//a')
  .selectNodes(parseHtml('<a>'))
  .map((found) => found.textContent);

const found = select1('//a', document);
export const tag: string = isElement(found) ? found.tagName : '';

const $ = load('<a>');
export const text: string = $(new DomhandlerXPath('//a').selectNodes($)).text();
export const below = new DomhandlerXPath('.').selectNodes($('a'));
