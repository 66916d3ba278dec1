import { FunctionCallError } from '../errors.js';
import { toStringValue } from '../model/values/conversions.js';
import { distinctBy } from '../model/values/distinct.js';
import { parseNumber } from '../model/values/numbers.js';
import { tokens } from '../model/values/strings.js';
import { define, type LibraryFunction } from './define.js';
import { sum } from './number-functions.js';

/** The namespace of EXSLT's sets module. Bind a prefix to it to call `set:distinct()` and its kin. */
export const EXSLT_SETS = 'http://exslt.org/sets';

const SPECIAL_CHARACTER = /[\\^$.*+?()[\]{}|]/g;

/** The flag `x` drops white space, but not where it is escaped or inside a class. */
function withoutSpaces(pattern: string): string {
  let isInClass = false;
  return pattern.replace(/\\.|[[\]\s]/g, (token) => {
    if (token === '[' || token === ']') isInClass = token === '[';
    return isInClass ? token : token.replace(/^\s/, '');
  });
}

/** Compiles a JavaScript pattern under the flags of XPath 3: `i`, `m`, `s`, `x` and `q`. */
function compilePattern(pattern: string, flags: string, extra = ''): RegExp {
  try {
    if (/[^imsxq]/.test(flags)) throw new SyntaxError(`the flags "${flags}" are not among imsxq`);
    let source = pattern;
    if (flags.includes('q')) source = pattern.replace(SPECIAL_CHARACTER, '\\$&');
    else if (flags.includes('x')) source = withoutSpaces(pattern);
    const native = [...new Set(flags.replace(/[xq]/g, ''))].join('') + extra;
    try {
      return new RegExp(source, `${native}u`);
    } catch {
      // Unicode mode forbids needless escapes such as `\-`, which people write all the time.
      return new RegExp(source, native);
    }
  } catch (cause) {
    throw new FunctionCallError('BAD_PATTERN', (cause as Error).message, { cause });
  }
}

function extreme(pick: (a: number, b: number) => number): LibraryFunction {
  return define(['texts'], 'number', (texts) =>
    texts.length ? texts.map(parseNumber).reduce((a, b) => pick(a, b)) : NaN,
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
    matches: define(['string', 'string', 'string?'], 'boolean', (text, pattern, flags = '') =>
      compilePattern(pattern, flags).test(text),
    ),
    replace: define(
      ['string', 'string', 'string', 'string?'],
      'string',
      (text, pattern, by, flags = '') =>
        text.replace(
          compilePattern(pattern, flags, 'g'),
          flags.includes('q') ? () => by : (by as never),
        ),
    ),
    'string-join': define(
      ['#navigator', 'value', 'string?'],
      'string',
      (navigator, value, separator = '') =>
        Array.isArray(value)
          ? value.map((node) => navigator.getStringValue(node)).join(separator)
          : toStringValue(value, navigator),
    ),
    data: define(['value.'], 'data', (value) => value),
    min: extreme(Math.min),
    max: extreme(Math.max),
    avg: define(['texts'], 'number', (texts) => sum(texts) / texts.length),
    abs: define(['number'], 'number', Math.abs),
    exists: define(['value'], 'boolean', (value) => !Array.isArray(value) || value.length > 0),
    empty: define(['value'], 'boolean', (value) => Array.isArray(value) && value.length === 0),
    current: define(['#start'], 'nodes', (nodes) => nodes),
    'has-class': define(
      ['#navigator', '#node', 'string', 'string*'],
      'boolean',
      (navigator, node, ...names) => {
        const filter = { type: 'attribute', localName: 'class', uri: '' } as const;
        const classes = tokens((node !== null && navigator.getAttributeValue(node, filter)) || '');
        return names.every((name) => classes.includes(name));
      },
    ),
    [`{${EXSLT_SETS}}difference`]: among(false),
    [`{${EXSLT_SETS}}intersection`]: among(true),
    [`{${EXSLT_SETS}}has-same-node`]: define(
      ['nodes', 'nodes'],
      'boolean',
      (nodes, others) => new Set([...nodes, ...others]).size < nodes.length + others.length,
    ),
    [`{${EXSLT_SETS}}distinct`]: define(['#navigator', 'nodes'], 'nodes', (navigator, nodes) =>
      distinctBy(nodes, (node) => navigator.getStringValue(node)),
    ),
    [`{${EXSLT_SETS}}leading`]: beside((nodes, at) => nodes.slice(0, at)),
    [`{${EXSLT_SETS}}trailing`]: beside((nodes, at) => nodes.slice(at + 1)),
  });
}

/** Functions beyond XPath 1.0, for the option `functions`. */
export const extraFunctions: Readonly<Record<string, LibraryFunction>> =
  /* @__PURE__ */ createExtraFunctions();
