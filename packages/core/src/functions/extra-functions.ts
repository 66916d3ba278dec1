import { distinctBy } from '../model/values/distinct.js';
import { joinStrings } from '../model/values/string-limit.js';
import { eachToken } from '../model/values/strings.js';
import { define, type LibraryFunction } from './define.js';
import { sum } from './number-functions.js';
import { matchesPattern, replacePattern } from './regular-expressions.js';

/** The namespace of EXSLT's sets module. Bind a prefix to it to call `set:distinct()` and its kin. */
export const EXSLT_SETS = 'http://exslt.org/sets';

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
