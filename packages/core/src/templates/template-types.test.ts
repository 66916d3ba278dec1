// The compiler is asked for the types of some calls, and they are compared as text, or with real values.
import { extraFunctions, XPathError } from '@anyxpath/core';
import { extract, parseXml } from '@anyxpath/xml';
import fc from 'fast-check';
import { join } from 'node:path';
import ts from 'typescript';
import { runs } from '../../../tests/src/arbitraries.js';
import { ROOT } from '../../../tests/src/case-files.js';

const { constantFrom: anyOf, tuple, oneof } = fc;

const PRELUDE = `
import { Context, extraFunctions, type Extracted, type Extractor, type LibraryFunction, type Scalar, type Template, type XPathOptions } from '@anyxpath/core';
import * as dom from '@anyxpath/dom';
import * as domhandler from '@anyxpath/domhandler';
import * as fastXml from '@anyxpath/fast-xml-parser';
import * as linkedom from '@anyxpath/linkedom';
import * as object from '@anyxpath/object';
import { extract, extractStream, type XmlNode } from '@anyxpath/xml';
declare const doc: XmlNode, text: string, n: number, anything: any;
declare const options: XPathOptions<XmlNode>, context: Context<XmlNode>;
declare const page: Document;
`;

const WIDE = 'boolean | null | number | string';

const TYPES = [
  ...[
    ['title', 'null | string'],
    ['//div | ../mod/and', 'null | string'],
    ['a[b = 1]/@c-d', 'null | string'],
    ['child::text()', 'null | string'],
    ['id("x")', 'null | string'],
    ['$v/a', 'null | string'],
    ['(a)[1]', 'null | string'],
    ['/', 'null | string'],
    ['count(a)', 'number'],
    [' ( count(a) ) ', 'number'],
    ['* * *', 'number'],
    ['a -b', 'number'],
    ['.5', 'number'],
    ['count(a) > 1', 'boolean'],
    ['1 + 1 or a', 'boolean'],
    ['not(a)', 'boolean'],
    ['concat(")", a) ', 'string'],
    ['"a = b"', 'string'],
    ['a/count(b)', 'null | number'],
    ['$v', WIDE],
    ['evaluate("1")', WIDE],
    ['p:count(a)', WIDE],
    ['p:text()', WIDE],
    [`${'a/'.repeat(195)}b = 1`, 'boolean'],
    [`${'('.repeat(190)}1${')'.repeat(190)}`, 'number'],
    [`${'a/'.repeat(5000)}b`, WIDE],
  ].map(([text, type]) => [`extract(${JSON.stringify(text)}, doc)`, type]),
  ['extract(text, doc)', WIDE],
  ['extract(`a ${text}`, doc)', WIDE],
  ['extract(`count(a[${n}])`, doc)', WIDE],
  ["extract(n ? 'a' : '1', doc)", 'null | number | string'],
  ["extract(['a'], doc)", 'string[]'],
  ["extract(['a', { b: ['c', '1'] }], doc)", '{ b: number[]; }[]'],

  ["extract('count(a)', doc, { variables: { a: 1 }, timeoutMs: 5 })", 'number'],
  ["extract('count(a)', doc, { functions: extraFunctions })", 'number'],
  ["extract('max(a)', doc, { functions: { ...extraFunctions, mine: () => 1 } })", 'number'],
  ["extract('max(a)', doc, { functions: { ...extraFunctions, max: () => 'x' } })", 'string'],
  ["extract('if(a, 1, b)', doc, { functions: extraFunctions })", WIDE],
  ["extract('count(a)', doc, { functions: { count: () => 'x' } })", 'number | string'],
  [
    "extract('mine()', doc, { functions: { mine: (at, args) => at.getSize() > args.length } })",
    'boolean',
  ],
  ["extract('count(a)', doc, { functions: { getFunction: () => null } })", WIDE],
  ["extract('count(a)', doc, options)", WIDE],
  ["extract('count(a) + 1', doc, options)", 'number'],
  ["extract('count(a)', context)", WIDE],
  ["extract('count(a)', null)", 'number'],

  ['extract((node) => node.lineNumber, doc)', 'number'],
  [
    'extract({ link: (node) => node.nodeName, values: (node) => node.lineNumber }, doc)',
    '{ link: string; values: number; }',
  ],
  [
    'extract({ name: (node) => node.nodeName, length: (node) => node.lineNumber }, doc)',
    '{ name: string; length: number; }',
  ],
  [
    "extract(['a', { b: 'b', c: (node) => new Date(node.textContent) }], doc)",
    '{ b: string | null; c: Date; }[]',
  ],
  [
    "extractStream(['a', { b: '1', c: (node) => node }], [])",
    'AsyncGenerator<{ b: number; c: XmlNode; }, void, undefined>',
  ],
  [
    "extractStream(['a', 'count(b)'], [], { functions: extraFunctions })",
    'AsyncGenerator<number, void, undefined>',
  ],
  [
    "dom.extract({ a: 'a', b: (node: Element) => node.id }, page)",
    '{ a: string | null; b: string; }',
  ],
  [
    "linkedom.extract({ a: '1', b: (node) => node.nodeType }, anything)",
    '{ a: number; b: number; }',
  ],
  [
    "domhandler.extract({ a: 'a', b: (node) => node.startIndex }, anything)",
    '{ a: string | null; b: number | null; }',
  ],
  ["object.extract('a', anything)", WIDE],
  [
    "object.extract({ a: 'count(a)', b: (node) => node.name }, anything)",
    '{ a: number; b: string; }',
  ],
  ["fastXml.extract('a', {})", WIDE],
  ["fastXml.extract('string(a)', {})", 'string'],
];

/** What compiled when every leaf had the type `Scalar | null`. */
const OLDER_PROGRAM = `
const template = ['//a', { title: 'title', size: 'count(b)', tags: ['tag'] }] as const;
const rows = extract(template, doc) as { title: string; size: number; tags: string[] }[];
const loose: { title: Scalar | null; size: Scalar | null }[] = extract(template, doc);
const named: Extracted<typeof template> = extract<typeof template>(template, doc, options);
const title = extract('title', doc) as string, size = extract('count(a)', doc) as number;
const price = Number(extract('price', doc)), unsure = extract('$v', doc) as boolean;
const some: Template = { a: ['b', { c: 'd' }] };
extract(some, doc), extract(anything, doc)?.toString(), extract([text, { a: text }], [doc]);
function wrap<const T extends Template>(inner: T, given?: XPathOptions<XmlNode>): Extracted<T> {
  return given ? extract(inner, doc, given) : extract(inner, doc);
}
function keysOf(part: Template): unknown[] {
  return typeof part === 'string' || part instanceof Array ? [] : [part.key];
}
const mine: Extractor<XmlNode, XmlNode, XPathOptions<XmlNode>> = (inner, at, given) => extract(inner, at, given);
const generic = <N,>(fill: Extractor<N, N, XPathOptions<N>>, node: N): unknown => fill({ a: ['b'] }, node);
const row = extract({ a: 'a', b: ['b', { c: '1' }] }, doc), keys = Object.keys(row);
const table: Readonly<Record<string, LibraryFunction>> = extraFunctions, one: LibraryFunction = extraFunctions[text];
// @ts-expect-error
extract('a', doc, { timeout: 5 });
// @ts-expect-error
extract({ a: 5 }, doc);
`;

const OPTIONS = `{
  extendedSyntax: true,
  namespaces: { p: 'urn:p' },
  variables: { v: 1, or: 'x' },
  functions: { ...extraFunctions, sum: () => 'x', min: () => true, own: () => [], 'p:text': () => 1, 'p:count': () => 'x' },
}`;

const { expression } = fc.letrec((tie) => {
  const inner = oneof({ maxDepth: 2 }, anyOf('a', '1', '")"', `'"['`), tie('expression'));
  const space = anyOf('', '', ' ', '\n');
  const call = oneof(
    anyOf('true()', 'last()', 'own()', 'p:text()', 'name ()', 'data()', 'current()'),
    tuple(
      anyOf(
        'count',
        'string',
        'not',
        'id',
        'sum',
        'min',
        'max',
        'data',
        'p:count',
        'evaluate',
        'coalesce',
      ),
      inner,
    ).map(([name, arg]) => `${name}(${arg})`),
  );
  const step = oneof(
    anyOf(
      'a',
      'a-1',
      'a.b',
      'div',
      'or',
      'order',
      'mod',
      'count',
      '*',
      '.',
      '..',
      '@k',
      '@ *',
      '*:a',
      'p:*',
    ),
    anyOf('text()', 'node ( )', 'self::node()', 'child :: a', 'child::*', 'self ::node()', 'none'),
    inner.map((predicate) => `*[${predicate}]`),
    call,
  );
  const primary = oneof(
    anyOf('1', '1.', '.5', '""', `'a|b'`, '$v', '$or', '/'),
    call,
    inner.map((text) => `(${text})`),
  );
  const operand = oneof(
    primary,
    step,
    tuple(oneof(anyOf('', 'a'), primary, step), space, anyOf('/', '//'), step).map((parts) =>
      parts.join(''),
    ),
    tuple(anyOf('-', ''), primary, anyOf('', '[1]')).map((parts) => parts.join('')),
  );
  const operator = anyOf(
    '|',
    '+',
    '-',
    '*',
    'div',
    ' div ',
    ' mod ',
    '=',
    '!=',
    '<=',
    '>',
    'and',
    ' or ',
  );
  return {
    expression: oneof(
      { arbitrary: operand, weight: 2 },
      tuple(operand, space, operator, space, operand).map((parts) => parts.join('')),
      tuple(operand, operator, operand, operator, operand).map((parts) => parts.join(' ')),
    ),
  };
});

const { numRuns, seed } = runs(600);
const GENERATED = fc.sample(expression, { numRuns, seed });

const FIELDS = Array.from(
  { length: 100 },
  (_, i) => `f${i}: 'normalize-space(part[@id = "${i}"]/name) != ""'`,
);

/** The compiler's faults, and the type of each of some expressions. */
function compile(statements, expressions) {
  const path = join(ROOT, 'packages/tests/src/typed.ts');
  const code = PRELUDE + statements + expressions.map((text) => `\nvoid [${text}];`).join('');
  const base = ts.readConfigFile(join(ROOT, 'tsconfig.base.json'), ts.sys.readFile).config;
  const { options } = ts.parseJsonConfigFileContent(base, ts.sys, ROOT);
  const settings = { ...options, noUnusedLocals: false, lib: ['lib.es2023.d.ts', 'lib.dom.d.ts'] };
  const host = ts.createCompilerHost(settings);
  const read = host.readFile;
  host.readFile = (name) => (name === path ? code : read(name));
  const program = ts.createProgram([path], settings, host);
  const [file, checker] = [program.getSourceFile(path), program.getTypeChecker()];
  const types = file.statements.slice(-expressions.length).map((statement) => {
    const before = program.getInstantiationCount();
    const type = checker.getTypeAtLocation(statement.expression.expression.elements[0]);
    const text = checker.typeToString(type, undefined, ts.TypeFormatFlags.NoTruncation);
    const names = (type.isUnion() ? type.types : []).map((each) =>
      checker.typeToString(each).replace(/true|false/, 'boolean'),
    );
    return {
      text: type.isUnion() ? [...new Set(names)].sort().join(' | ') : text,
      cost: program.getInstantiationCount() - before,
    };
  });
  const faults = program
    .getSemanticDiagnostics(file)
    .map(
      ({ start, messageText }) =>
        `${code.slice(start, start + 60)}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`,
    );
  return { types, faults };
}

const { types, faults } = compile(`${OLDER_PROGRAM}const generated = ${OPTIONS};`, [
  ...TYPES.map(([call]) => call),
  ...GENERATED.map((text) => `extract(${JSON.stringify(text)}, doc, generated)`),
  `extract({ ${FIELDS} }, doc)`,
]);

it('compiles what compiled when leaves had no types of their own, and every call here', () => {
  expect(faults).toEqual([]);
});

it.each(TYPES.map(([call, type], i) => [call.slice(0, 100), type, types[i].text]))(
  'gives %s the type %s',
  (_call, expected, type) => expect(type).toBe(expected),
);

it('admits the value of every generated expression, and is seldom wide', () => {
  const options = new Function('extraFunctions', `return ${OPTIONS}`)(extraFunctions);
  const contexts = [
    parseXml('<a k="1"><a>2</a><div>3</div></a>').documentElement,
    parseXml('<z/>'),
  ];
  const outcomes = GENERATED.flatMap((text, i) =>
    contexts.flatMap((context) => {
      try {
        const value = extract(text, context, options);
        return {
          text,
          type: types[TYPES.length + i].text,
          found: value === null ? 'null' : typeof value,
        };
      } catch (error) {
        if (error instanceof XPathError) return [];
        throw error;
      }
    }),
  );
  expect(outcomes.filter(({ type, found }) => !type.split(' | ').includes(found))).toEqual([]);
  expect(outcomes.filter(({ type }) => type !== WIDE).length).toBeGreaterThan(
    0.75 * GENERATED.length,
  );
});

it("types a template of 100 fields with a small share of the compiler's limit of 5 million instantiations", () => {
  const { text, cost } = types.at(-1);
  expect(text).toContain('f99: boolean;');
  expect(cost).toBeLessThan(200_000);
});
