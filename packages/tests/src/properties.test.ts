import {
  BaseXPath,
  EXSLT_SETS,
  extraFunctions,
  getUniquePath,
  getUniquePaths,
  indexDocument,
  parseExpression,
  toXml,
  XPathSyntaxError,
} from '@anyxpath/core';
import { withTablePolicy } from '@anyxpath/core/internal';
import { DocumentNavigator, DOMXPath, parseXml } from '@anyxpath/dom';
import * as domhandler from '@anyxpath/domhandler';
import * as linkedom from '@anyxpath/linkedom';
import * as compact from '@anyxpath/xml';
import fc from 'fast-check';
import { documents, expressions, NAMESPACES, pages, runs } from './arbitraries.js';
import { addressesOf } from './conformance.js';
import { importEsm } from './import-esm.js';
import { MAIN_TREES } from './trees.js';

const dom = DocumentNavigator.getInstance();
const options = { namespaces: NAMESPACES };
const EVERY_NODE = '/ | //node() | //@* | //namespace::*';

/** An index that builds every table at once, and one that builds none. */
const indexesOf = (root, navigator) =>
  ['always', 'never'].map((policy) =>
    withTablePolicy(policy, () => indexDocument(root, navigator)),
  );

describe('the parser', () => {
  const token = fc.constantFrom(
    ...`a p:b * p:* *:b div or and mod text node f 1 .5 2. "s" '"' $v ( ) [ ] , / // . .. @ :: child self | + - = != < >= ? ?@ ?$ ?< é`.split(
      ' ',
    ),
    ' ',
  );
  const soup = fc.array(token, { maxLength: 7 }).map((tokens) => tokens.join(''));

  it('reads back what it prints', () => {
    fc.assert(
      fc.property(expressions(), (text) => {
        const tree = parseExpression(text);
        expect(parseExpression(tree.getText())).toEqual(tree);
        expect(tree.clone()).toEqual(tree);
      }),
      runs(300),
    );
  });

  it('gives a tree or a syntax error for any text', () => {
    fc.assert(
      fc.property(
        fc.oneof(soup, soup, fc.string({ unit: 'binary' })),
        fc.boolean(),
        (text, extended) => {
          const syntax = { extendedSyntax: extended, allowCreate: extended };
          let tree;
          try {
            tree = parseExpression(text, syntax);
          } catch (error) {
            expect(error).toBeInstanceOf(XPathSyntaxError);
            return;
          }
          expect(parseExpression(tree.getText(), syntax)).toEqual(tree);
        },
      ),
      runs(5000),
    );
  });
});

describe('evaluation', () => {
  it('agrees with libxml2', async () => {
    const { XmlDocument } = await importEsm('libxml2-wasm');
    fc.assert(
      fc.property(
        documents,
        fc.array(expressions({ portable: true }), { minLength: 8, maxLength: 8 }),
        (xml, texts) => {
          const theirs = XmlDocument.fromString(xml);
          const ours = parseXml(xml).documentElement;
          for (const text of texts) {
            const expected = theirs.root.eval(text, NAMESPACES);
            const xpath = new DOMXPath(text, options);
            const actual = Array.isArray(expected)
              ? xpath.stringValuesOf(ours)
              : xpath.evaluate(ours);
            // libxml2-wasm has no `content` for a document or a processing instruction.
            const textOf = (_node, i) =>
              theirs.root.eval(`string((${text})[${i + 1}])`, NAMESPACES);
            expect([text, actual]).toEqual([
              text,
              Array.isArray(expected) ? expected.map(textOf) : expected,
            ]);
          }
          theirs.dispose();
        },
      ),
      runs(100),
    );
  });

  it.each(MAIN_TREES)(
    'is the same plain, optimised and indexed on %s',
    (_name, parse, navigator) => {
      fc.assert(
        fc.property(
          documents,
          fc.array(fc.tuple(expressions(), fc.nat()), { minLength: 8, maxLength: 8 }),
          (xml, queries) => {
            const root = parse(xml);
            const indexes = indexesOf(root, navigator);
            const nodes = new BaseXPath(EVERY_NODE, navigator).selectNodes(root);
            const outcome = (xpath, context) => {
              navigator.open([navigator.toNode(root)]);
              try {
                const value = xpath.evaluate(context);
                const first = xpath.selectSingleNode(context);
                const show = (items) => addressesOf(items, navigator, root);
                return [
                  String(xpath),
                  Array.isArray(value) ? [show(value), show(first ? [first] : [])] : [value, first],
                  xpath.stringValueOf(context),
                  xpath.booleanValueOf(context),
                  xpath.numberValueOf(context),
                ];
              } finally {
                navigator.close();
              }
            };
            for (const [text, pick] of queries) {
              const node = nodes[pick % 2 ? pick % nodes.length : 1];
              const plain = outcome(
                new BaseXPath(text, navigator, { ...options, optimize: false }),
                node,
              );
              const xpath = new BaseXPath(text, navigator, options);
              expect(outcome(xpath, node)).toEqual(plain);
              for (const index of indexes) expect(outcome(xpath, index.at(node))).toEqual(plain);
            }
          },
        ),
        runs(40),
      );
    },
  );

  it.each([
    ...MAIN_TREES.map((tree) => [...tree, documents]),
    ['HTML in linkedom', linkedom.parseHtml, linkedom.LinkedomNavigator.getInstance(), pages],
    ['HTML in parse5', domhandler.parseHtml, domhandler.DomhandlerNavigator.getInstance(), pages],
  ])(
    'is the same with variables, functions and other trees on %s',
    (_name, parse, navigator, sources) => {
      const functions = {
        ...extraFunctions,
        same: (_context, [nodes]) => nodes,
        again: (context, [text]) => new BaseXPath(text, navigator).evaluate(context),
      };
      const texts = fc.array(expressions({ extended: true }), { minLength: 8, maxLength: 8 });
      fc.assert(
        fc.property(sources, sources, texts, (xml, otherXml, texts) => {
          const [root, other] = [parse(xml), parse(otherXml)];
          const indexes = indexesOf(root, navigator);
          const select = (text, context) => new BaseXPath(text, navigator).selectNodes(context);
          const here = select('/* | //a', root);
          for (const text of texts) {
            const evaluate = (context, there, optimize) =>
              new BaseXPath(text, navigator, {
                namespaces: { ...NAMESPACES, set: EXSLT_SETS },
                variables: { here, there: select('/* | //c', there), s: '1', n: 2 },
                functions,
                extendedSyntax: true,
                optimize,
              }).selectNodes(context);
            const isSame = (a, b) =>
              a.length === b.length && a.every((item, i) => Object.is(item, b[i]));
            expect([
              text,
              isSame(evaluate(root, other, true), evaluate(root, other, false)),
            ]).toEqual([text, true]);
            for (const index of indexes)
              expect([
                text,
                isSame(evaluate(index, root, true), evaluate(root, root, false)),
              ]).toEqual([text, true]);
          }
        }),
        runs(20),
      );
    },
  );

  it('counts and compares along long axes as the plain path does', () => {
    const anyOf = fc.constantFrom;
    const item = anyOf(
      ...['1', '2', '02', '7', 'x', ''].flatMap((k) => [
        `<a k="${k}">${k}</a>`,
        `<b n="${k}"/>${k}`,
      ]),
    );
    const row = fc.array(item, { minLength: 20, maxLength: 30 }).map((items) => items.join(''));
    const wide = fc
      .tuple(row, row, row, row)
      .map(([a, b, c, d]) => `<r>${a}<a k="3">${b}<a k="4"><a k="9"/>${c}</a></a>${d}</r>`);
    const step = fc.tuple(
      anyOf('following', 'preceding', 'following-sibling', 'preceding-sibling'),
      anyOf('::a', '::*', '::*', '::node()', '::*[not(@n = 1)]'),
    );
    const test = fc
      .tuple(
        step,
        anyOf('', '/@k', '/@*', '/*/@k'),
        anyOf('=', '=', '<', '<=', '>', '>=', '!='),
        anyOf('.', '@k', '@*', '../@k', 'string(@n)', 'number(@k)', 'position()'),
        anyOf(
          'last()',
          'last() - 2',
          'last() div 2',
          'position() > 17',
          'position() < last()',
          '3 <= position()',
          'position() != 1',
        ),
        anyOf('', '', '[@k]', '[2]'),
      )
      .chain(([[axis, name], tail, operator, probe, range, more]) =>
        anyOf(
          `count(../${axis}${name}) mod 3 = 1`,
          `${probe} ${operator} parent::a/${axis}${name}${tail}`,
          `count(${axis}${name}[${range}]${more}) mod 3 = 1`,
          `${axis}${name}[${range}]${more}${tail} ${operator} ${probe}`,
          `count(*[position() mod 7 = 3]/${axis}${name}[${range}]${more}) mod 3 = 1`,
          `count(${axis}${name}) mod 3 = 1`,
          `${probe} ${operator} ${axis}${name}${tail}`,
          `${axis}${name}${tail} ${operator} ${probe}`,
        ),
      );
    fc.assert(
      fc.property(wide, test, (xml, predicate) => {
        const doc = parseXml(xml);
        const text = `(${EVERY_NODE})[${predicate}]`;
        const select = (context, optimize) =>
          addressesOf(new DOMXPath(text, { optimize }).selectNodes(context), dom, doc);
        const plain = select(doc, false);
        for (const context of [doc, ...indexesOf(doc, dom)])
          expect(select(context, true)).toEqual(plain);
      }),
      runs(150),
    );
  });

  it('gives the same answers and errors with every table and with none', () => {
    const anyOf = fc.constantFrom;
    const term = anyOf(
      ...[
        '@k = "1"',
        '@k = "9"',
        '@n = 2',
        '. = "x"',
        'b = 1',
        '*/@k = $s',
        'text() = "2"',
        '@*  = "3"',
        '@k',
        'b',
      ],
      ...['matches(@k, "(")', 'matches(., "[")', 'b[matches(., "(")] = "9"', '$s/a', 'id(@n)'],
    );
    const predicate = fc
      .array(term, { minLength: 1, maxLength: 2 })
      .map((terms) => `[${terms.join(' and ')}]`);
    const lookup = fc
      .tuple(
        anyOf('//a', '//*', '//a/b', '/r/*', '//b//*'),
        predicate,
        fc.oneof(predicate, anyOf('', '[1]')),
      )
      .map((parts) => parts.join(''));
    fc.assert(
      fc.property(documents, fc.array(lookup, { minLength: 8, maxLength: 8 }), (source, texts) => {
        const xml = source.replaceAll(' p:k=', ' id=');
        const tree = parseXml(xml);
        const contexts = ['always', 'never', 'when-due'].flatMap((policy) =>
          withTablePolicy(policy, () => [
            [DOMXPath, indexDocument(tree, dom)],
            [compact.XmlXPath, compact.parseXml(xml)],
          ]),
        );
        for (const text of texts) {
          const outcome = (XPath, context, optimize) => {
            const xpath = new XPath(text, {
              functions: extraFunctions,
              variables: { s: '1' },
              optimize,
            });
            try {
              return getUniquePaths(xpath.selectNodes(context), xpath.getNavigator());
            } catch (error) {
              return error.code;
            }
          };
          const plain = outcome(DOMXPath, tree, false);
          for (const [XPath, context] of contexts)
            expect([text, outcome(XPath, context, true)]).toEqual([text, plain]);
        }
      }),
      runs(60),
    );
  });

  it('is the same plain and optimised from nodes of two trees', () => {
    fc.assert(
      fc.property(documents, documents, expressions(), (first, second, text) => {
        const context = [first, second].flatMap((xml) =>
          new DOMXPath('//b | //@k').selectNodes(parseXml(xml)),
        );
        const [plain, optimised] = [false, true].map((optimize) =>
          new DOMXPath(text, { ...options, optimize }).selectNodes(context),
        );
        expect(optimised.length).toBe(plain.length);
        expect(optimised.every((item, i) => Object.is(item, plain[i]))).toBe(true);
      }),
      runs(100),
    );
  });

  it('matches a pattern just where an ancestor-or-self selects the node', () => {
    const patterns = expressions().filter((text) =>
      Array.isArray(new DOMXPath(text, options).evaluate(null)),
    );
    fc.assert(
      fc.property(documents, patterns, (xml, text) => {
        const nodes = new DOMXPath('/ | //node() | //@*').selectNodes(parseXml(xml));
        const xpath = new DOMXPath(text, options);
        const selected = new Map(nodes.map((node) => [node, xpath.selectNodes(node)]));
        const expected = nodes.map((node) =>
          [...dom.getAncestorOrSelfAxisIterator(node)].some((above) =>
            selected.get(above).includes(node),
          ),
        );
        expect(nodes.map((node) => xpath.matches(node))).toEqual(expected);
      }),
      runs(60),
    );
  });
});

describe.each(MAIN_TREES)('on %s', (_name, parse, navigator) => {
  const namespaced = documents.map((xml) =>
    xml.replace('<b', '<b xmlns="urn:d"').replace('<c', '<c xmlns:p="urn:\'q"'),
  );

  it('a unique path selects its node alone, with no bindings', () => {
    fc.assert(
      fc.property(namespaced, fc.nat(), (xml, pick) => {
        const root = parse(xml);
        const nodes = new BaseXPath(EVERY_NODE, navigator).selectNodes(root);
        const from = nodes[pick % nodes.length];
        navigator.open([navigator.toNode(root)]);
        const isAlone = (node, start) => {
          const found = new BaseXPath(getUniquePath(node, navigator, start), navigator).selectNodes(
            start ?? root,
          );
          return found.length === 1 && found[0] === node;
        };
        const missed = nodes.filter((node) => !isAlone(node) || !isAlone(node, from));
        navigator.close();
        expect(missed.length).toBe(0);
      }),
      runs(8),
    );
  });

  it('toXml writes what parses back to the same names and text', () => {
    const describeNodes = (root, on) =>
      new BaseXPath('(.//* | .//@*)/concat(name(), namespace-uri(), .)', on, {
        extendedSyntax: true,
      }).stringValuesOf(root);
    fc.assert(
      fc.property(namespaced, (xml) => {
        const root = parse(xml);
        expect(describeNodes(parseXml(toXml(root, navigator)).documentElement, dom)).toEqual(
          describeNodes(new BaseXPath('/*', navigator).selectSingleNode(root), navigator),
        );
      }),
      runs(20),
    );
  });
});
