// The entries of the cheat sheet. Each runs on the sample of books.
import type { Query } from '../protocol.js';
import { FUNCTIONS, type FunctionEntry } from './functions.js';

/** A group of entries under a heading. */
export interface Topic {
  readonly title: string;
  readonly mode: Query['mode'];
  readonly entries: readonly (readonly [example: string, meaning: string])[];
}

function functionsFrom(...origins: FunctionEntry['origin'][]): Topic['entries'] {
  return [...FUNCTIONS]
    .filter(([, { origin }]) => origins.includes(origin))
    .map(([name, { signature, summary, example }]) => [example, `${name}${signature}. ${summary}`]);
}

/** All that the cheat sheet shows. */
export const TOPICS: readonly Topic[] = [
  {
    title: 'Paths',
    mode: 'expression',
    entries: [
      ['/library/book', 'Children, step by step from the root'],
      ['//title', 'Elements at any depth'],
      ['//book/@id', 'An attribute'],
      ['//book[1]/*', 'Child elements of any name'],
      ['//price/@*', 'Attributes of any name'],
      ['//title/text()', 'The text nodes in an element'],
      ['//price/..', 'The parent'],
      ['//title | //price', 'The union of two paths'],
      ['//dc:creator', 'A name in a namespace, whose prefix is bound'],
      ['//*:creator', 'A name in any namespace (not in XPath 1.0)'],
      ['//title/string-length()', 'A value for each node (not in XPath 1.0)'],
    ],
  },
  {
    title: 'Predicates and operators',
    mode: 'expression',
    entries: [
      ["//book[@lang = 'en']", 'An attribute equals a text'],
      ["//book[@lang != 'en']", 'An attribute differs from a text'],
      ['//book[price > 30]', 'A child, compared as a number'],
      ["//title[. = 'Der Prozeß']", 'The text of the node itself'],
      ['//*[@currency]', 'Has an attribute'],
      ["//book[price < 40 and @lang = 'fr']", 'Both conditions hold'],
      ["//book[@id = 'b1' or @id = 'b3']", 'Either condition holds'],
      ['//book[2]', 'The second among its siblings'],
      ['(//title)[1]', 'The first in the whole document'],
      ['//book[position() mod 2 = 1]', 'Every other one, by the remainder'],
      ['sum(//price) div count(//price)', 'Arithmetic: +, -, * and div to divide'],
    ],
  },
  {
    title: 'Axes',
    mode: 'expression',
    entries: [
      ['//book[1]/following-sibling::book[1]', 'The next sibling'],
      ['//book[3]/preceding-sibling::book[1]', 'The previous sibling'],
      ['//price/ancestor::*', 'The parent, its parent, and so on'],
      ['//price/ancestor-or-self::*[@id][1]', 'The closest element that has an attribute'],
      ['/library/descendant::price[1]', 'All that is inside, at any depth'],
      ['//book[1]/descendant-or-self::*', 'The node and all that is inside'],
      ['//book[2]/following::title', 'All that comes after the node ends'],
      ['//book[2]/preceding::title', 'All that ends before the node starts'],
      ['//book/*[not(self::price)]', 'The node itself, as to leave out a name'],
      ['/library/namespace::*', 'The namespaces in scope'],
    ],
  },
  { title: 'Functions of XPath 1.0', mode: 'expression', entries: functionsFrom('standard') },
  { title: 'More functions', mode: 'expression', entries: functionsFrom('always', 'extra') },
  {
    title: 'Templates',
    mode: 'template',
    entries: [
      ["['//book', { title: 'title', by: 'dc:creator' }]", 'A record for each node'],
      ["['//book', { price: 'number(price)', dear: 'price > 30' }]", 'Numbers and booleans'],
      ["['//price', { amount: '.', book: '../title' }]", 'A field from the parent'],
      ["{ books: 'count(//book)', titles: ['//title'] }", 'One record, with a list of texts'],
    ],
  },
];
