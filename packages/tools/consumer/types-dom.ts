// Must compile, without casts, in a project that has `lib: dom`.
import { isElement, select1 } from 'anyxpath/compat';
import { InputError } from 'anyxpath';
import { DOMXPath, select, selectOne } from 'anyxpath/dom';
import { DomhandlerXPath } from 'anyxpath/domhandler';
import { LinkedomXPath, parseHtml, select as scrape } from 'anyxpath/linkedom';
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

export const narrowed: Element[] = select<Element>('a', document.body);
export const attribute: Attr | null = selectOne<Attr>('//@a', document);
export const byContext: Node[] = select<Document>('//a', document);
export const byList: Node | null = selectOne<Node[]>('..', nodes);
export const fromLinkedom: Element[] = scrape<Element>('//a', parseHtml('<a>'));
// @ts-expect-error Only a stated type narrows.
export const unstated: Element[] = select('//a', document);
export const lineOf = (error: unknown): number => (error instanceof InputError ? error.line : 0);

const found = select1('//a', document);
export const tag: string = isElement(found) ? found.tagName : '';

const $ = load('<a>');
export const text: string = $(new DomhandlerXPath('//a').selectNodes($)).text();
export const below = new DomhandlerXPath('.').selectNodes($('a'));
