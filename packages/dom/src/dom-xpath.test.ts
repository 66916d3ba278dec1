import {
  BaseXPath,
  compareDocumentOrder,
  Context,
  ContextSupport,
  FunctionCallError,
  SimpleFunctionContext,
  SimpleNamespaceContext,
  SimpleVariableContext,
  toNumberValue,
  UnresolvableError,
  XPathFunctionContext,
  XPathTypeError,
} from '@anyxpath/core';
import { DocumentNavigator, DOMXPath, parseXml } from './index.js';

const navigator = DocumentNavigator.getInstance();
const doc = parseXml(
  '<r xmlns:p="urn:p"><a n="1"><b>x</b></a><a n="2"><b>y</b></a><p:c p:k="3"/><d xmlns="urn:d"><e/></d></r>',
);
const [first, second] = new DOMXPath('//a').selectNodes(doc);

describe('results', () => {
  it('come in each type', () => {
    const xpath = new DOMXPath('//@n');
    expect([
      xpath.stringValueOf(doc),
      xpath.numberValueOf(doc),
      xpath.booleanValueOf(doc),
      xpath.stringValuesOf(doc),
    ]).toEqual(['1', 1, true, ['1', '2']]);
    expect(new DOMXPath('//none').selectSingleNode(doc)).toBeNull();
  });

  it('give a scalar as the only item', () => {
    expect(new DOMXPath('1 + 1').selectNodes(doc)).toEqual([2]);
    expect(new DOMXPath('1 = 2').selectSingleNode(doc)).toBe(false);
  });

  it('may be changed by the caller', () => {
    const nodes = [first];
    new DOMXPath('$v').selectNodes(doc, { variables: { v: nodes } }).pop();
    new DOMXPath('.').selectNodes(nodes).pop();
    expect(nodes).toHaveLength(1);
  });

  it('describe the expression', () => {
    const xpath = new DOMXPath('a[ 1 ]');
    expect([String(xpath), xpath.debug()]).toEqual(['a[ 1 ]', 'LocationPath: a[1]\n  Constant: 1']);
  });
});

describe('a context', () => {
  it.each([
    ['several nodes', [second, first, second], 'concat(count(b), b, string(), count(/r))', '2xx1'],
    ['a NodeList', doc.documentElement.childNodes, 'count(b)', 2],
    ['null', null, 'concat(count(/ | . | id("x")), name(), lang("en"))', '0false'],
    ['an empty array', [], '1 + 1', 2],
  ])('may be %s', (_what, context, text, value) => {
    expect(new DOMXPath(text).evaluate(context)).toBe(value);
  });

  it('may give a position and a size, to an XPath or to an Expr', () => {
    const context = new Context(
      new ContextSupport(
        new SimpleNamespaceContext(),
        new XPathFunctionContext(),
        new SimpleVariableContext({ v: '!' }),
        navigator,
      ),
    );
    context.setNodeSet([second]);
    context.setPosition(2);
    context.setSize(5);
    const xpath = new DOMXPath(
      'concat(@n, position(), last(), count(//a[position() = 1]), position(), $v)',
    );
    expect([xpath.evaluate(context), xpath.getRootExpr().evaluate(context)]).toEqual([
      '22512!',
      '22512!',
    ]);
  });

  it.each([
    ['<r/>', 'a string of XML'],
    [undefined, 'undefined'],
    [{}, 'plain data'],
    [[1], 'a number'],
    [Promise.resolve(doc), 'Promise'],
    [Buffer.from('<r/>'), 'bytes'],
  ])('that is no node is named (%#)', (context, name) => {
    expect(() => new DOMXPath('/').evaluate(context)).toThrow(
      expect.objectContaining({ code: 'NOT_A_NODE', message: expect.stringContaining(name) }),
    );
  });
});

describe('namespaces', () => {
  it.each([
    ['//q:c/@q:k', { namespaces: { q: 'urn:p' } }, 1],
    ['//e', {}, 0],
    ['//d/e', { defaultElementNamespace: 'urn:d' }, 1],
    ['//a | //*/@n', { defaultElementNamespace: 'urn:d' }, 2],
    ['//p:c', { namespacesFromContext: true }, 1],
    ['//p:c', { namespacesFromContext: true, namespaces: { p: 'urn:other' } }, 0],
    ['//c/@k | //z:e', { ignoreNamespaces: true }, 2],
    ['//e | //p:a', { ignoreNamespaces: 'unprefixed', namespaces: { p: 'urn:p' } }, 1],
  ])('in %s under %j', (text, options, count) => {
    expect(new DOMXPath(text, options).selectNodes(doc)).toHaveLength(count);
  });

  it('must be bound, even where no node is tested', () => {
    expect(() => new DOMXPath('/none/z:a').evaluate(doc)).toThrow("namespaces: { 'z': 'its URI' }");
  });

  it('may change after the first evaluation', () => {
    const xpath = new DOMXPath('count(//z:*)', { namespaces: { z: 'urn:p' } });
    expect(xpath.evaluate(doc)).toBe(1);
    xpath.addNamespace('z', 'urn:d');
    expect(xpath.evaluate(doc)).toBe(2);
    expect(xpath.evaluate(doc, { namespaces: { z: 'urn:none' } })).toBe(0);
    xpath.setNamespaceContext({ translateNamespacePrefixToUri: () => 'urn:p' });
    expect(xpath.evaluate(doc)).toBe(1);
    expect(() => xpath.addNamespace('z', 'urn:d')).toThrow('custom namespace context');
  });
});

describe('variables', () => {
  it('may change type from call to call', () => {
    const xpath = new DOMXPath('//a[$v]/@n', { variables: { v: 2 } });
    const results = [undefined, 'x', false, first, null].map((v) =>
      xpath.stringValuesOf(doc, { variables: { v } }),
    );
    expect(results).toEqual([['2'], ['1', '2'], [], ['1', '2'], []]);
  });

  it('hold node-sets in document order', () => {
    expect(
      new DOMXPath('$v/b').stringValuesOf(doc, { variables: { v: [second, first, second] } }),
    ).toEqual(['x', 'y']);
  });

  it('may have a namespace, or any name', () => {
    const xpath = new DOMXPath('concat($z:a, $z:b, $z:c, $__proto__, $constructor)', {
      namespaces: { z: 'urn:z' },
      variables: { 'z:a': 1, '{urn:z}b': 2, ['__proto__']: 4, constructor: 5 },
    });
    xpath.getVariableContext().setVariableValue('urn:z', 'c', 3);
    expect(xpath.evaluate(null)).toBe('12345');
  });

  it('must be bound, and to XPath values', () => {
    expect(() => new DOMXPath('$toString').evaluate(doc)).toThrow(UnresolvableError);
    expect(() => new DOMXPath('$v').evaluate(doc, { variables: { v: ['a'] } })).toThrow(
      XPathTypeError,
    );
  });
});

describe('functions', () => {
  it('get the context and evaluated arguments', () => {
    const f = (context, [nodes, text]) =>
      `${context.node.nodeName}${context.getPosition()}/${context.getSize()}${toNumberValue(nodes, context.getNavigator())}${text}`;
    expect(
      new DOMXPath('count(//a[f(@n, "!") = "a2/22!"])', { functions: { f } }).evaluate(doc),
    ).toBe(1);
  });

  it('never leak into other objects, and may replace the library', () => {
    const xpath = new DOMXPath('count(//a) > 0');
    expect(xpath.evaluate(doc)).toBe(true);
    xpath.getFunctionContext().registerFunction(null, 'count', () => 0);
    expect(xpath.evaluate(doc)).toBe(false);
    expect(new DOMXPath('count(//a) > 0').evaluate(doc)).toBe(true);
    xpath.setFunctionContext(new SimpleFunctionContext());
    expect(() => xpath.evaluate(doc)).toThrow(UnresolvableError);
  });

  it('of the library can be called by hand', () => {
    const call = (name) => (context, args) =>
      new XPathFunctionContext().getFunction(null, '', name)(context, args);
    expect(
      new DOMXPath('concat(f(), g(//@n), h("abc", 2))', {
        functions: { f: call('name'), g: call('sum'), h: call('substring') },
      }).evaluate(first),
    ).toBe('a3bc');
  });

  it.each([
    ['//a[f()]', 2],
    ['//a[/r[f()]]', 2],
    ['//a[@n = f()]', 2],
    ['//a[../a[f()][9]]', 4],
    ['count(//a[f()]) > 0', 2],
  ])('are never hoisted or cached in %s', (text, calls) => {
    let count = 0;
    new DOMXPath(text, { functions: { f: () => ++count > 0 } }).evaluate(doc);
    expect(count).toBe(calls);
  });

  it('may evaluate the same expression again', () => {
    const xpath = new DOMXPath('count(*[depth() >= 0]) + count(*)');
    xpath
      .getFunctionContext()
      .registerFunction(null, 'depth', (context) => xpath.evaluate(context.node));
    expect(xpath.evaluate(doc.documentElement)).toBe(8);
  });

  it('report their failures', () => {
    const cause = new Error('no');
    const fail = () =>
      new DOMXPath('f()', {
        functions: {
          f() {
            throw cause;
          },
        },
      }).evaluate(doc);
    expect(fail).toThrow(FunctionCallError);
    expect(fail).toThrow(expect.objectContaining({ cause }));
    expect(() => new DOMXPath('f()', { functions: { f() {} } }).evaluate(doc)).toThrow(
      'the result of f()',
    );
  });

  it.each([
    ['contians(1, 2)', 'did you mean contains()?'],
    ['matches(1, 2)', 'extraFunctions'],
    ['li:nth-child(2)', 'CSS'],
    ['substring("a")', '2 to 3 argument'],
  ])('explain the mistake in %s', (text, advice) => {
    expect(() => new DOMXPath(text).evaluate(doc)).toThrow(advice);
  });

  it('load documents only through a loader, once for each URI', () => {
    const asked = [];
    const documentLoader = (uri) => (asked.push(uri), uri === '2' ? null : parseXml('<x><y/></x>'));
    expect(
      new DOMXPath('count(document(//@n)/x | document("1")//y[/x]/..)', {
        documentLoader,
      }).evaluate(doc),
    ).toBe(1);
    expect(asked).toEqual(['1', '2']);
    expect(() => new DOMXPath('document("1")').evaluate(doc)).toThrow('documentLoader');
  });
});

it("has Jaxen's hooks", () => {
  const calls = [];
  class Hooked extends BaseXPath {}
  const hooks = [
    'getContext',
    'getContextSupport',
    'createNamespaceContext',
    'createFunctionContext',
    'createVariableContext',
    'selectNodesForContext',
    'selectSingleNodeForContext',
  ];
  for (const name of hooks) {
    Hooked.prototype[name] = function (...args) {
      calls.push(name);
      return BaseXPath.prototype[name].apply(this, args);
    };
  }
  const xpath = new Hooked('//a', navigator);
  expect([xpath.selectNodes(doc).length, xpath.selectSingleNode(doc) === first]).toEqual([2, true]);
  expect([...new Set(calls)]).toEqual(hooks);
});

it("has Jaxen's navigator methods", () => {
  const [element, attribute] = navigator.parseXPath('//*[3]/@* | /*/*[3]').selectNodes(doc);
  expect([
    navigator.getElementName(element),
    navigator.getElementQName(element),
    navigator.getAttributeNamespaceUri(attribute),
  ]).toEqual(['c', 'p:c', 'urn:p']);
  expect([...navigator.getPrecedingAxisIterator(element)].map((node) => node.nodeName)).toEqual([
    '#text',
    'b',
    'a',
    '#text',
    'b',
    'a',
  ]);
  expect(navigator.translateNamespacePrefixToUri('p', first)).toBe('urn:p');
  expect([
    compareDocumentOrder(attribute, element, navigator),
    compareDocumentOrder(first, second, navigator),
  ]).toEqual([1, -1]);
});
