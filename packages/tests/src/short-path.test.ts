// The first run of a short path walks the tree without compiling. It must give what the plain path gives.
import { BaseXPath } from '@anyxpath/core';
import { DocumentNavigator, parseXml } from '@anyxpath/dom';
import * as domhandler from '@anyxpath/domhandler';
import * as linkedom from '@anyxpath/linkedom';
import fc from 'fast-check';
import { documents, NAMESPACES, pages, runs } from './arbitraries.js';
import { addressesOf } from './conformance.js';
import { MAIN_TREES } from './trees.js';

const { constantFrom: anyOf, tuple, array } = fc;

const name = anyOf('*', '*', '*', 'a', 'a', 'b', 'B', 'p:a', 'p:*', 'q:a');
const predicate = anyOf(
  '',
  '',
  '',
  '[1]',
  '[2]',
  '[0]',
  '[1.5]',
  '[@k = "1"]',
  '[@K = "2"]',
  '[@p:k = "x"]',
  '[@z:k = "1"]',
);
const steps = array(
  tuple(name, predicate).map((parts) => parts.join('')),
  { minLength: 1, maxLength: 3 },
);
const texts = tuple(
  anyOf('', '/', '/*/'),
  steps,
  anyOf('', '', '/@k', '/@*', '/@p:k', '/@k/a'),
  fc.boolean(),
).map(([start, names, end, isString]) => {
  const path = start + names.join('/') + end;
  return isString ? `string(${path})` : path;
});
const settings = anyOf(
  {},
  {},
  { ignoreNamespaces: true },
  { ignoreNamespaces: 'unprefixed' },
  { defaultElementNamespace: 'urn:p' },
);
const method = anyOf(
  'evaluate',
  'selectNodes',
  'selectSingleNode',
  'stringValueOf',
  'stringValuesOf',
  'booleanValueOf',
);

let textsMade = 0;

/** The same expression in a text that no program has been made for. */
const unseen = (text) =>
  text + (++textsMade).toString(2).replaceAll('0', ' ').replaceAll('1', '\t');

it.each([
  ...MAIN_TREES.map((tree) => [...tree, documents]),
  ['HTML in linkedom', linkedom.parseHtml, linkedom.LinkedomNavigator.getInstance(), pages],
  ['HTML in parse5', domhandler.parseHtml, domhandler.DomhandlerNavigator.getInstance(), pages],
])('gives the answer or the error of the plain path on %s', (_name, parse, navigator, sources) => {
  const calls = array(tuple(texts, settings, method, fc.nat()), { minLength: 30, maxLength: 30 });
  fc.assert(
    fc.property(sources, calls, (xml, each) => {
      const root = parse(xml);
      const nodes = new BaseXPath('/ | //node() | //@*', navigator).selectNodes(root);
      for (const [text, options, call, pick] of each) {
        const outcome = (optimize) => {
          const xpath = new BaseXPath(unseen(text), navigator, {
            ...options,
            namespaces: NAMESPACES,
            optimize,
          });
          navigator.open([navigator.toNode(root)]);
          try {
            const items = [xpath[call](nodes[pick % (pick % 3 ? 3 : nodes.length)])].flat();
            return items.map((item) =>
              item && typeof item === 'object' ? addressesOf([item], navigator, root) : item,
            );
          } catch (error) {
            return [error.code, error.message];
          } finally {
            navigator.close();
          }
        };
        expect([text, outcome(true)]).toEqual([text, outcome(false)]);
      }
    }),
    runs(15),
  );
});

it('is the way that such a first run takes', () => {
  // Only the compiler asks a navigator for scanners.
  let hasCompiled = false;
  class Watched extends DocumentNavigator {
    createScanner = () => void (hasCompiled = true);
  }
  const root = parseXml('<r><a k="1">x</a></r>');
  const xpath = new BaseXPath(unseen('string(/r/a[@k = "1"])'), new Watched());
  expect([xpath.evaluate(root), hasCompiled]).toEqual(['x', false]);
  expect([xpath.evaluate(root), hasCompiled]).toEqual(['x', true]);
});
