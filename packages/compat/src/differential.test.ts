import { DOMParser } from '@xmldom/xmldom';
import * as current from 'xpath';
import * as old from 'xpath-0.0.34';
import ours, * as named from './index.js';
import legacy from './legacy.js';

const XML =
  '<r xmlns:p="urn:p" K="1"><p:a p:k="2">x<![CDATA[y]]>z</p:a><B xmlns="urn:d"><c/></B><n>1</n><n>2</n><!--c--><?t d?></r>';
const doc = new DOMParser().parseFromString(XML, 'text/xml');
const node = doc.documentElement;
const detached = node.cloneNode(true);
const resolver = { lookupNamespaceURI: (prefix) => (prefix === 'z' ? 'urn:p' : null) };

const ids = new Map();

/** What a call gives, in a form that can be compared: nodes by identity, and any error alike. */
function outcome(call) {
  const show = (value) => {
    if (Array.isArray(value)) return value.map(show);
    if (value?.nodeType)
      return `${value.nodeName} ${ids.get(value) ?? ids.set(value, ids.size).get(value)}`;
    return typeof value?.booleanValue === 'function'
      ? [value.stringValue(), value.numberValue(), value.booleanValue(), String(value)]
      : value;
  };
  try {
    return show(call());
  } catch {
    return 'throws';
  }
}

const EXPRESSIONS = [
  '//n',
  '//none',
  '/',
  '//n[2] | /r',
  '//@K',
  '//text()',
  '//comment()',
  '//processing-instruction()',
  'count(//*)',
  'string(//n)',
  '1 = 2',
  '""',
  'a[',
  '',
  'nope()',
  '//z:a',
  '//unbound:a',
  '$v',
];

const drain = (result) => Array.from({ length: 9 }, () => result.iterateNext() ?? null);
const READERS = [
  (r) => r.resultType,
  (r) => r.numberValue,
  (r) => r.stringValue,
  (r) => r.booleanValue,
  (r) => r.singleNodeValue,
  (r) => r.snapshotLength,
  (r) => r.snapshotItem(0) ?? null,
  drain,
];
const parsed = (x, text, options?) => x.parse(text).evaluate({ node: doc, ...options });

const BINDINGS = { node: doc, namespaces: { z: 'urn:p' }, variables: { v: node } };

const CALLS = [
  ...EXPRESSIONS.flatMap((text) => [
    [
      `select ${text}`,
      (x) =>
        [
          () => x.select(text, doc),
          () => x.select(text, doc, true),
          () => x.select1(text, node),
        ].map(outcome),
    ],
    [
      `resolvers ${text}`,
      (x) =>
        [
          () => x.useNamespaces({ z: 'urn:p' })(text, doc),
          () => x.useNamespaces({ z: 'urn:p' })(text, doc, true),
          () => x.selectWithResolver(text, doc, resolver),
        ].map(outcome),
    ],
    [
      `evaluate ${text}`,
      (x) =>
        [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 19]
          .map((type) =>
            READERS.map((read) => outcome(() => read(x.evaluate(text, doc, resolver, type, null)))),
          )
          .filter((_, type) => text !== '//text()' || type < 1 || type > 2),
    ],
    [
      `parse ${text}`,
      (x) =>
        [
          'evaluate',
          'evaluateString',
          'evaluateNumber',
          'evaluateBoolean',
          'evaluateNodeSet',
          'select',
          'select1',
        ]
          .slice(text === '//text()' ? 5 : 0)
          .map((method) => outcome(() => x.parse(text)[method](BINDINGS))),
    ],
  ]),

  ['no context', (x) => [x.select('1'), x.select('1', null), x.parse('1').evaluateNumber()]],
  [
    'createExpression',
    (x) =>
      x
        .createExpression('//z:a', resolver)
        .evaluate(doc, x.XPathResult.FIRST_ORDERED_NODE_TYPE, null).singleNodeValue,
  ],
  [
    'createNSResolver',
    (x) =>
      ['p', 'xml', 'xmlns', 'z', ''].map((prefix) =>
        [doc, node.childNodes[1]].map((at) => x.createNSResolver(at).lookupNamespaceURI(prefix)),
      ),
  ],
  [
    'error codes',
    (x) =>
      ['a[', '1'].map((text) => {
        try {
          return x.evaluate(text, doc, null, 9, null);
        } catch (error) {
          return error.code;
        }
      }),
  ],
  [
    'a resolver that lacks a prefix of the document',
    (x) => [outcome(() => x.useNamespaces({})('//p:a', doc))],
  ],
  [
    'namespace nodes',
    (x) =>
      x
        .select('namespace::p', node)
        .map((n) => [
          n.isXPathNamespace,
          n.nodeName,
          n.prefix,
          n.localName,
          n.namespaceURI,
          n.nodeValue,
          n.ownerElement,
        ]),
  ],
  [
    'guards',
    (x) =>
      Object.keys(named)
        .filter((name) => name.startsWith('is'))
        .map((name) =>
          [
            doc,
            node,
            node.attributes[0],
            ...Array.from(node.firstChild.childNodes),
            node.lastChild,
            node.lastChild.previousSibling,
            doc.createDocumentFragment(),
            [node],
            [1],
            [],
            {},
            'a',
            null,
          ].map((value) => !!x[name](value)),
        ),
  ],
  ['prefixes of the document', (x) => parsed(x, '//p:a/@p:k')],
  [
    'namespaces in three forms',
    (x) =>
      [
        { z: 'urn:p' },
        (prefix, at) => at === doc && prefix === 'z' && 'urn:p',
        { getNamespace: () => 'urn:p' },
      ].map((namespaces) => parsed(x, '//z:a', { namespaces })),
  ],
  [
    'variables in three forms',
    (x) =>
      [{ v: 1 }, (...args) => args.join(), { getVariable: (...args) => args.join() }].map(
        (variables) => parsed(x, 'concat($v, $p:v)', { variables }),
      ),
  ],
  [
    'variables of each type',
    (x) =>
      [
        'a',
        2,
        true,
        node,
        [node.lastChild, node],
        [],
        new x.XString('s'),
        new x.XNumber(3),
        null,
      ].map((v) => outcome(() => parsed(x, '$v', { variables: { v } }))),
  ],
  [
    'functions in three forms',
    (x) => {
      const f = (context, a, b) =>
        `${context.contextNode.nodeName}${context.contextPosition}${context.contextSize}${a.toArray().length}${b.numberValue()}`;
      const find = (name, uri) => (name === 'f' && uri === 'urn:p' ? f : undefined);
      return [{ f }, find, { getFunction: find }].map((functions) =>
        parsed(x, 'count(//n[p:f(//n, 5) = "n2225"])', { functions }),
      );
    },
  ],
  [
    'results of functions',
    (x) =>
      ['a', 2, false, node, [node], new x.XBoolean(true), x.parse('//n').evaluate({ node })].map(
        (value) => parsed(x, 'f()', { functions: { f: () => value } }),
      ),
  ],
  [
    'errors of functions',
    (x) => {
      try {
        return parsed(x, 'f()', {
          functions: {
            f() {
              throw node;
            },
          },
        });
      } catch (error) {
        return error;
      }
    },
  ],
  ['isHtml', (x) => x.parse('//b | //@k | //a | //p:A').select({ node, isHtml: true })],
  [
    'allowAnyNamespaceForNoPrefix',
    (x) => x.parse('//B/c | //b | //a | //@k').select({ node, allowAnyNamespaceForNoPrefix: true }),
  ],
  [
    'value classes',
    (x) => {
      const set = new x.XNodeSet();
      set.addArray([node.childNodes[3], node.childNodes[2], node.childNodes[3]]);
      const [one, two] = [new x.XNumber('1'), new x.XNumber(2)];
      const values = [new x.XString('2'), one, x.XBoolean.true_, set];
      return [
        set.size,
        set.first(),
        set.toArray(),
        set.toUnsortedArray(),
        set.stringForNode(node),
        set.union(parsed(x, '/r')).toArray(),
        values[0].str,
        one.num,
        values[2].b,
        values[2].not(),
        one.negate(),
        ['plus', 'minus', 'multiply', 'div', 'mod'].map((method) => one[method](two)),
        values.map((value) => [
          value.string(),
          value.number(),
          value.bool(),
          outcome(() => value.nodeset()),
        ]),
        [
          'equals',
          'notequal',
          'lessthan',
          'greaterthan',
          'lessthanorequal',
          'greaterthanorequal',
        ].map((method) => values.map((value) => value[method](two))),
      ];
    },
  ],
];

describe.each([
  ['0.1.0', current, ours],
  ['0.0.34', old, legacy],
])('beside xpath %s', (_version, theirs, mine) => {
  // Version 0.0.34 takes an empty node-set for the number 0, where it is NaN.
  const calls = CALLS.filter(
    ([name]) => theirs === current || !/^(evaluate|parse) ..none|^variables of each/.test(name),
  );

  it.each(calls)('%s', (_name, call) => {
    const expected = outcome(() => call(theirs));
    expect(expected).not.toBe('throws');
    expect(outcome(() => call(mine))).toEqual(expected);
  });
});

it("takes a detached element for its own root, where xpath searches its owner's tree", () => {
  expect(ours.select1('//n', detached).parentNode).toBe(detached);
  expect(current.select1('//n', detached).parentNode).toBe(node);
});

it('takes a position and a size, as 0.1.0 does', () => {
  for (const options of [{ position: 2, size: 5 }, { position: 2 }]) {
    const [mine, theirs] = [ours, current].map((x) =>
      outcome(() => parsed(x, 'concat(position(), last())', options)),
    );
    expect(mine).toEqual(theirs);
  }
});

it.each([
  ['count(//p:a/text())', 1],
  ['string(//p:a/text())', 'xyz'],
  ['count(/r/@*)', 1],
  ['count(//p:a)', 1],
  ['ends-with("ab", "b")', true],
])('differs on purpose in %s', (text, value) => {
  expect(ours.select(text, doc)).toBe(value);
  expect(outcome(() => current.select(text, doc))).not.toBe(value);
});
