import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** The folder of the repository, from the built file. */
export const ROOT = join(__dirname, '../../../..');

/** A document that can be made at any size, and the queries to run on it. */
export interface Workload {
  readonly name: string;
  readonly queries: Readonly<Record<string, string>>;
  readonly namespaces?: Readonly<Record<string, string>>;
  /** The document, `scale` times its usual size. */
  xml(scale: number): string;
}

/** Joins what `make` gives for each number below `count`. */
export function repeat(count: number, make: (i: number) => string): string {
  return Array.from({ length: count }, (_, i) => make(i)).join('');
}

const WORDS = 'amber birch cedar delta ember fjord grove heath inlet jetty knoll ledge marsh'.split(
  ' ',
);

/** Some words, each followed by a space. The same seed gives the same ones. */
export function words(seed: number, count: number): string {
  return repeat(count, (i) => `${WORDS[(seed * 7 + i * i) % WORDS.length]} `);
}

/** Products and orders. */
export const shop: Workload = {
  name: 'generated shop',
  xml: (scale) =>
    `<shop>\n<products>\n${repeat(
      1000 * scale,
      (i) =>
        `<product id="p${i}" stock="${i % 17}">\n<name>${words(i, 2)}</name>\n<price>${(i * 37) % 500}.50</price>\n` +
        `<about><p>${words(i, 30)}<em>${words(i, 1)}</em></p>${i % 3 ? '' : `<list><p>${words(i, 9)}</p></list>`}</about>\n</product>\n`,
    )}</products>\n<orders>\n${repeat(
      300 * scale,
      (i) =>
        `<order id="o${i}">\n<date>2026-01-${10 + (i % 19)}</date>\n${repeat(
          1 + (i % 5),
          (j) =>
            `<line product="p${(i * 13 + j * 101) % (1000 * scale)}"><amount>${1 + ((i + j) % 9)}</amount></line>\n`,
        )}</order>\n`,
    )}</orders>\n</shop>`,
  queries: {
    path: '/shop/products/product/about/list/p',
    descendant: '//product//em',
    exists: '/shop/products/product[about/list]/name',
    compare: '//product[price > 400 and @stock < 5]/name',
    key: '//product[@id = "p700"]/price',
    ancestor: '//em/ancestor::product/name',
    sibling: '/shop/orders/order/line[following-sibling::line]',
    last: '//line[last()]/amount',
    sum: '/shop/orders/order[sum(line/amount) > 20]/date',
    text: '//p[contains(., "amber birch")]',
    union: '//name | //date',
    count: 'count(//p) + count(//line)',
    first: '(//amount)[1]',
    join: '/shop/products/product[@id = /shop/orders/order[date = "2026-01-12"]/line/@product]/name',
  },
};

const XMARK_LISTS =
  /(<(africa|asia|australia|europe|namerica|samerica|categories|catgraph|people|open_auctions|closed_auctions)>)([^]*?)(<\/\2>)/g;

function xmark(folder: string): Workload {
  const text = readFileSync(join(folder, 'xmark.xml'), 'utf8');
  const renumber = (list: string, copy: number): string =>
    copy ? list.replace(/="([a-z_]+\d+)"/g, `="$1-${copy}"`) : list;
  return {
    name: 'XMark',
    queries: JSON.parse(readFileSync(join(folder, 'queries.json'), 'utf8')) as Record<
      string,
      string
    >,
    xml: (scale) =>
      text.replace(
        XMARK_LISTS,
        (_, start: string, _name, list: string, end: string) =>
          start + repeat(scale, (copy) => renumber(list, copy)) + end,
      ),
  };
}

const SHARED = join(ROOT, '../shared/bench');

/** XMark where it lies beside the repository, else a generated document. */
export const main: Workload = existsSync(SHARED) ? xmark(SHARED) : shop;

/** An Atom feed with three namespaces. */
export const namespaced: Workload = {
  name: 'namespaced feed',
  namespaces: {
    a: 'http://www.w3.org/2005/Atom',
    dc: 'http://purl.org/dc/elements/1.1/',
    m: 'urn:media',
  },
  xml: (scale) =>
    `<feed xmlns="http://www.w3.org/2005/Atom" xmlns:dc="http://purl.org/dc/elements/1.1/">${repeat(
      1000 * scale,
      (i) =>
        `\n<entry><id>e${i}</id><title>${words(i, 4)}</title><dc:creator>${WORDS[i % 13]}</dc:creator><link rel="${i % 4 ? 'alternate' : 'edit'}" href="/e/${i}"/>` +
        `<m:group xmlns:m="urn:media"><m:title m:lang="en">${words(i, 2)}</m:title></m:group></entry>`,
    )}</feed>`,
  queries: {
    path: '/a:feed/a:entry/a:title',
    descendant: '//m:title',
    key: '//a:entry[a:id = "e700"]/a:title',
    attribute: '//a:link[@rel = "edit"]/@href',
    prefixed: '//m:title/@m:lang',
    wildcard: 'count(//dc:*)',
    localName: '//*[local-name() = "title" and namespace-uri() = "urn:media"]',
  },
};

/** One element with 100,000 children. */
export const flat: Workload = {
  name: 'flat, 100,000 siblings',
  xml: (scale) =>
    `<r>${repeat(100_000 * scale, (i) => (i % 1000 ? `<i n="${i}">${i % 97}</i>` : '<h/>'))}</r>`,
  queries: {
    all: '//i',
    last: '/r/i[last()]',
    position: '/r/i[position() mod 1000 = 0]',
    key: '//i[@n = "77777"]',
    next: '//h/following-sibling::i[1]',
    section: 'count(/r/i[preceding-sibling::h[1]])',
    sum: 'sum(/r/i)',
    union: '/r/h | /r/i[. = 5]',
  },
};

/** A page that is both HTML and well-formed XML, so that every engine sees the same tree. */
export const page: Workload = {
  name: 'HTML page',
  xml: (scale) =>
    `<html><head><title>Shop</title></head><body><nav>${repeat(30, (i) => `<a href="/c/${i}">${WORDS[i % 13]}</a>`)}</nav><main>${repeat(
      500 * scale,
      (i) =>
        `\n<div class="card${i % 9 ? '' : ' sale'}" id="c${i}"><h2><a href="/p/${i}">${words(i, 3)}</a></h2><p>${words(i, 20)}<b>${i}</b></p>` +
        `<table><tbody><tr><th>Price</th><td>${i % 90}</td></tr><tr><th>Stock</th><td>${i % 7}</td></tr></tbody></table></div>`,
    )}</main></body></html>`,
  queries: {
    links: '//a/@href',
    title: 'string(//title)',
    byClass: '//div[contains(concat(" ", @class, " "), " sale ")]/h2/a',
    byId: '//*[@id = "c400"]//td',
    label: '//th[. = "Price"]/following-sibling::td[1]',
    cell: '//tr[2]/td',
    text: '//p//text()[normalize-space()]',
  },
};

/** Jon Bosak's markup of Hamlet, with queries that are heavy on text, where it lies beside the repository. */
export const hamlet: Workload | undefined = existsSync(SHARED)
  ? {
      name: 'Hamlet',
      queries: JSON.parse(readFileSync(join(SHARED, 'hamlet-queries.json'), 'utf8')) as Record<
        string,
        string
      >,
      xml: (scale) => {
        const text = readFileSync(join(SHARED, 'hamlet.xml'), 'utf8');
        const [start, end] = [text.indexOf('<ACT>'), text.lastIndexOf('</PLAY>')];
        return text.slice(0, start) + text.slice(start, end).repeat(scale) + text.slice(end);
      },
    }
  : undefined;

/** Map data: nearly all of it is attributes. */
export const attributeHeavy: Workload = {
  name: 'heavy in attributes',
  queries: { tagged: 'count(//node[tag/@k = "amenity"])' },
  xml: (scale) =>
    `<map>${repeat(
      6000 * scale,
      (i) =>
        `\n <node id="${7_000_000 + i * 13}" lat="52.${(i * 7919) % 1e6}" lon="13.${(i * 104_729) % 1e6}" version="${i % 9}" timestamp="2026-01-${10 + (i % 19)}T08:00:00Z" user="${WORDS[i % 13]}">` +
        `<tag k="${i % 5 ? 'name' : 'amenity'}" v="${words(i, 2)}"/></node>`,
    )}\n</map>`,
};

/** A spreadsheet's cells: a node every few bytes. */
export const dense: Workload = {
  name: 'dense',
  queries: { sum: 'sum(/sheet/row/c[3]/v)' },
  xml: (scale) =>
    `<sheet>${repeat(8000 * scale, (i) => `<row>${repeat(8, (j) => `<c><v>${(i * j) % 97}</v></c>`)}</row>`)}</sheet>`,
};

const PHRASES = [
  'Съешь же ещё этих мягких булок',
  'いろはにほへと ちりぬるを',
  'Ξεσκεπάζω την ψυχοφθόρα',
  'Größere Äpfel 🍎',
];

/** Prose in several scripts. */
export const notAscii: Workload = {
  name: 'not ASCII',
  queries: { search: 'count(//абзац[contains(., "Äpfel")])' },
  xml: (scale) =>
    `<книга>${repeat(4000 * scale, (i) => `\n<абзац язык="${PHRASES[i % 4].slice(0, 3)}">${repeat(5, (j) => `${PHRASES[(i + j * (i % 2)) % 4]} `)}</абзац>`)}</книга>`,
};

/** A small SOAP-like message. */
export const MESSAGE = `<Envelope><Header><To>shop</To><Id>m-1</Id></Header><Body><Order id="o1">${repeat(
  22,
  (i) =>
    `<Line sku="s${i}"><Name>Article number ${i}</Name><Amount>${i % 5}</Amount><Price>${i}.5</Price></Line>`,
)}</Order></Body></Envelope>`;

const PADDINGS = Array.from({ length: 729 }, (_, i) =>
  [...i.toString(3).padStart(6, '0')].map((digit) => ' \t\n'[Number(digit)]).join(''),
);

let paddingsUsed = 0;

/** An expression with trailing white space that differs from call to call, which defeats the cache of expressions. */
export function unseen(expression: string): string {
  return expression + PADDINGS[paddingsUsed++ % PADDINGS.length];
}
