import type { Context } from '../api/context/context.js';
import { TextCounter } from '../compile/text-lists.js';
import { define, type LibraryFunction } from '../functions/define.js';
import { sum } from '../functions/number-functions.js';
import {
  exsltReplace,
  exsltTest,
  matchesPattern,
  replacePattern,
} from '../functions/regular-expressions.js';
import type { CompleteNavigator } from '../model/complete-navigator.js';
import { DocumentOrder } from '../model/document-order.js';
import type { Value } from '../model/values/conversions.js';
import { distinctBy } from '../model/values/distinct.js';
import { checkStringLength, joinStrings } from '../model/values/string-limit.js';
import { eachToken } from '../model/values/strings.js';
import { writeMarkup } from './markup.js';
import { XmlNotation } from './to-xml.js';

/** The namespace of EXSLT's sets module. Bind a prefix to it to call `set:distinct()` and its kin. */
export const EXSLT_SETS = 'http://exslt.org/sets';

/** The namespace of EXSLT's regular expressions. Bind a prefix to it to call `re:test()` and `re:replace()`. */
export const EXSLT_REGEXP = 'http://exslt.org/regular-expressions';

/** JavaScript's own `<` compares UTF-16 units, which puts emoji before the characters from U+E000. */
function compareCodePoints(a: string, b: string): number {
  let at = 0;
  while (at < a.length && a.charCodeAt(at) === b.charCodeAt(at)) at++;
  return Math.sign((a.codePointAt(at) ?? -1) - (b.codePointAt(at) ?? -1));
}

/** The first value that is neither no nodes nor `''`, or else the last. */
function coalesce(...candidates: (() => Value<unknown>)[]): Value<unknown> {
  let value: Value<unknown> = '';
  for (const evaluate of candidates) {
    value = evaluate();
    if (Array.isArray(value) ? value.length > 0 : value !== '') break;
  }
  return value;
}

function serialize(navigator: CompleteNavigator<unknown>, nodes: unknown[]): string {
  let markup = '';
  for (const node of nodes) {
    for (const piece of writeMarkup(node, navigator, new XmlNotation(navigator))) {
      checkStringLength(markup.length + piece.length);
      markup += piece;
    }
  }
  return markup;
}

/** Every text is kept until the end, so together they are held to the limit on lists. */
function distinct(navigator: CompleteNavigator<unknown>, nodes: unknown[]): unknown[] {
  const counter = new TextCounter(nodes, { navigator, order: new DocumentOrder(navigator) });
  return distinctBy(nodes, (node) => counter.add(navigator.getStringValue(node)));
}

function extreme(pick: (a: number, b: number) => number): LibraryFunction {
  return define(['numbers'], 'number', (numbers) =>
    numbers.length ? numbers.reduce((a, b) => pick(a, b)) : NaN,
  );
}

function among(wanted: boolean): LibraryFunction {
  return define(['nodes', 'nodes'], 'nodes', (nodes, others) => {
    const set = new Set(others);
    return nodes.filter((node) => set.has(node) === wanted);
  });
}

function beside(cut: (nodes: unknown[], at: number) => unknown[]): LibraryFunction {
  return define(['nodes', 'first'], 'nodes', (nodes, mark) => {
    const at = nodes.indexOf(mark);
    if (mark === null) return nodes;
    return at < 0 ? [] : cut(nodes, at);
  });
}

function createExtraFunctions(): Readonly<Record<string, LibraryFunction>> {
  return Object.freeze({
    matches: define(['string', 'string', 'string?'], 'boolean', matchesPattern, { mayFail: true }),
    replace: define(['string', 'string', 'string', 'string?'], 'string', replacePattern, {
      mayFail: true,
    }),
    'string-join': define(['strings', 'string?'], 'string', joinStrings),
    if: define(['boolean', 'lazy', 'lazy'], 'chosen', (test, ifTrue, ifFalse) =>
      test ? ifTrue() : ifFalse(),
    ),
    coalesce: define(['lazy', 'lazy*'], 'chosen', coalesce),
    compare: define(['string', 'string'], 'number', compareCodePoints),
    serialize: define(['#navigator', 'nodes'], 'string', serialize),
    data: define(['value.'], 'data', (value) => value),
    min: extreme(Math.min),
    max: extreme(Math.max),
    avg: define(['numbers'], 'number', (numbers) => sum(numbers) / numbers.length),
    abs: define(['number'], 'number', Math.abs),
    exists: define(['value'], 'boolean', (value) => !Array.isArray(value) || value.length > 0),
    empty: define(['value'], 'boolean', (value) => Array.isArray(value) && value.length === 0),
    current: define(['#start'], 'nodes', (nodes) => nodes),
    'has-class': define(
      ['#navigator', '#node', 'string', 'string*'],
      'boolean',
      (navigator, node, ...names) => {
        const filter = { type: 'attribute', localName: 'class', uri: '' } as const;
        const missing = new Set(names);
        const classes = node === null ? null : navigator.getAttributeValue(node, filter);
        eachToken(classes ?? '', (name) => missing.delete(name));
        return missing.size === 0;
      },
    ),
    [`{${EXSLT_REGEXP}}test`]: define(['string', 'string', 'string?'], 'boolean', exsltTest, {
      mayFail: true,
    }),
    [`{${EXSLT_REGEXP}}replace`]: define(
      ['string', 'string', 'string', 'string'],
      'string',
      exsltReplace,
      { mayFail: true },
    ),
    [`{${EXSLT_SETS}}difference`]: among(false),
    [`{${EXSLT_SETS}}intersection`]: among(true),
    [`{${EXSLT_SETS}}has-same-node`]: define(
      ['nodes', 'nodes'],
      'boolean',
      (nodes, others) => new Set([...nodes, ...others]).size < nodes.length + others.length,
    ),
    [`{${EXSLT_SETS}}distinct`]: define(['#navigator', 'nodes'], 'nodes', distinct),
    [`{${EXSLT_SETS}}leading`]: beside((nodes, at) => nodes.slice(0, at)),
    [`{${EXSLT_SETS}}trailing`]: beside((nodes, at) => nodes.slice(at + 1)),
  });
}

/** Functions of some names that give one type of scalar. */
type Giving<Result, Name extends string> = Record<
  Name,
  <N>(context: Context<N>, args: Value<N>[]) => Result
>;

/** The type of {@link extraFunctions}. It says what each gives, so that a template's types can follow. */
export type ExtraFunctions = Readonly<
  Record<string, LibraryFunction> &
    Giving<string, 'replace' | 'string-join' | 'serialize'> &
    Giving<number, 'min' | 'max' | 'avg' | 'abs' | 'compare'> &
    Giving<boolean, 'matches' | 'exists' | 'empty' | 'has-class'>
>;

/** Functions beyond XPath 1.0, for the option `functions`. */
export const extraFunctions = /* @__PURE__ */ createExtraFunctions() as ExtraFunctions;
