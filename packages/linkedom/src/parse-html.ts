import { loadHtmlparser2 } from '@anyxpath/navigator-parts/html/libraries/htmlparser2';
import { ParserSteps } from '@anyxpath/navigator-parts/html/parser-steps';
import { readHtml, type HtmlOptions } from '@anyxpath/navigator-parts/html/read-html';
import { PropertyKeys } from '@anyxpath/navigator-parts/memory/property-keys';
import { TreeBudget } from '@anyxpath/navigator-parts/memory/tree-budget';
import type { Source } from '@anyxpath/reader/encoding/detect';
import type { parseHTML } from 'linkedom';
import { loadLinkedom } from './libraries/linkedom.js';
import { classListSize, SIZES } from './node-sizes.js';

/** An HTML document, typed as linkedom types it. */
export type HtmlDocument = ReturnType<typeof parseHTML>['document'];

/** No page takes more heap for each character than one of `<p>x` over and over. */
const MOST_PER_CHARACTER = (SIZES.element + SIZES.leaf) / 4;

/** linkedom's parser cannot be stopped, so a page that might not fit is first read without building it. */
function checkSize(html: string): void {
  const budget = new TreeBudget(
    html.length,
    'use parseHtml of anyxpath/domhandler, whose tree is smaller',
  );
  if (budget.hasRoomFor(html.length * MOST_PER_CHARACTER)) return;
  const steps = new ParserSteps(html.length);
  const keys = new PropertyKeys();
  let depth = 0;
  const addLeaf = (): void => budget.spend(SIZES.leaf);
  new (loadHtmlparser2().Parser)({
    onopentagname() {
      budget.spend(SIZES.element);
      steps.take(depth++ / 8);
    },
    onclosetag: () => depth--,
    onattribute(name, value) {
      keys.add(name);
      budget.spend(SIZES.attribute + (name === 'class' ? classListSize(value) : 0));
    },
    ontext: addLeaf,
    oncomment: addLeaf,
  }).end(html);
}

/** Parses HTML text or bytes with linkedom, which implies no `html`, `body` or `tbody`. */
export function parseHtml(source: Source, options?: HtmlOptions): HtmlDocument {
  const html = readHtml(source, options);
  checkSize(html);
  const parser = new (loadLinkedom().DOMParser)();
  return parser.parseFromString(html, 'text/html') as unknown as HtmlDocument;
}
