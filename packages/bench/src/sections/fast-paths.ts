// Shows what each fast path gains. The engine is bundled twice from its source, once with that path's
// file replaced by one that declines, so the product needs no switch for it.
import { mkdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { parseXml, type DomNode } from '@anyxpath/dom';
import { build, type Plugin } from 'esbuild';
import { timeInTurns } from '../measure.js';
import { checkAnswer, printTable, times } from '../report.js';
import { ROOT, shop, unseen } from '../workloads.js';

type Api = typeof import('@anyxpath/xml') & Pick<typeof import('@anyxpath/dom'), 'DOMXPath'>;

interface FastPath {
  /** The name of its file. */
  readonly name: string;
  /** The exports that replace the file's own. */
  readonly without: string;
  /**
   * - `live`: xmldom.
   * - `large`: xmldom, too large for the processor's cache.
   * - `unseen`: xmldom, with an expression whose text is new each time.
   * - `compact`: the compact document.
   * - `fresh`: a compact document with CRLF line ends, which is parsed each time.
   */
  readonly on: 'live' | 'large' | 'unseen' | 'compact' | 'fresh';
  readonly query: string;
}

const declines = (...names: string[]): string =>
  names.map((name) => `export const ${name} = () => undefined;`).join('');

const path = (name: string, without: string, on: FastPath['on'], query: string): FastPath => ({
  name,
  without,
  on,
  query,
});

const FAST_PATHS: readonly FastPath[] = [
  path(
    'attribute-value',
    'export const splitAttribute = (_, expr) => [expr];',
    'live',
    '/shop/products/product[@stock = 3]',
  ),
  path('first-below', declines('compileFirstBelow'), 'live', 'string(//about/p)'),
  path(
    'memoize',
    'export const memoize = (_, __, frequency, compile) => compile(frequency);',
    'compact',
    '//order[line/@product = /shop/products/product[@stock = 3]/@id]',
  ),
  path(
    'remembered-search',
    declines('rememberingSeeker'),
    'live',
    '/shop/orders/order[following-sibling::none]',
  ),
  path(
    'shared-walk',
    'export class SharedWalk { join = (_, alone) => alone; }',
    'large',
    'count(//em) + count(//line) + count(//date)',
  ),
  path(
    'comparison-by-search',
    declines('compareBySearch'),
    'compact',
    '//product[not(@id = preceding-sibling::product/@id)]',
  ),
  path(
    'count-by-search',
    'export const countBySearch = (_, __, ___, walk) => walk;',
    'compact',
    '//product[count(preceding::product) = 500]',
  ),
  path(
    'range-by-search',
    declines('compileRangeBySearch'),
    'compact',
    '//product[following-sibling::product[last() - 1]]',
  ),
  path('value-lookup', declines('compileLookup'), 'compact', '//product[@id = "p700"]'),
  path('row-range', declines('countRange', 'listRange'), 'compact', '//@product'),
  path('pick', declines('compilePick'), 'compact', '//product[following-sibling::product[3]]'),
  path('ancestor-join', declines('compileAncestorJoin'), 'compact', '//p/ancestor::product'),
  path('attribute-owners', declines('scanAttributeOwners'), 'compact', 'count(//*[@product])'),
  path('single-join', declines('joinSingles'), 'compact', '//amount/..'),
  path('running-sum', declines('compileRunningSum'), 'compact', '//order[sum(line/amount) > 20]'),
  path(
    'fields',
    declines('compileFirstOfField', 'compileFieldExists'),
    'compact',
    'count(//product[@id and name and not(list)]/about[p]/*[not(em)])',
  ),
  path(
    'name-predicate',
    declines('compileNamePredicate'),
    'compact',
    'count(//*[starts-with(name(), "pr")])',
  ),
  path(
    'node-comparison',
    declines('compileNodeComparison'),
    'compact',
    '//product[name = preceding-sibling::product[1]/name]',
  ),
  path('byte-escapes', declines('unescapeBytes'), 'fresh', 'string-length(/)'),
  path('short-path', declines('walkShortPath'), 'unseen', '/shop/orders/order[2]/date'),
  path(
    'text-tests',
    declines('compileTextTest', 'compileHasWords'),
    'compact',
    '//name[starts-with(translate(., "ab", "AB"), "A")]',
  ),
  path(
    'source-search',
    `import { findBytes } from '@anyxpath/reader/encoding/utf8';
     export class SourceSearch {
       constructor(part, { view }) { this.isIn = (node) => (view.load(node), findBytes(view.bytes, view.start, view.stop, part) >= 0); }
     }`,
    'compact',
    '//p[contains(., "quartz")]',
  ),
  path(
    'byte-numbers',
    `import { Utf8Text } from '@anyxpath/reader/encoding/utf8';
     let text;
     export function numberAt(view, node) {
       view.load(node);
       if (text?.bytes !== view.bytes) text = new Utf8Text(view.bytes);
       return Number(text.decode(view.start, view.stop, true));
     }`,
    'compact',
    'sum(//price)',
  ),
];

const FOLDER = join(ROOT, 'node_modules/.cache/fast-paths');

async function loadEngine({ name, without }: FastPath, isOn: boolean): Promise<Api> {
  const replace: Plugin = {
    name: 'replace',
    setup(builder) {
      builder.onLoad({ filter: new RegExp(`[\\\\/]${name}\\.ts$`) }, ({ path: file, suffix }) =>
        suffix ? undefined : { contents: `export * from './${basename(file)}?real'; ${without}` },
      );
    },
  };
  const outfile = join(FOLDER, `${name}-${isOn}.js`);
  await build({
    stdin: {
      contents: "export * from '@anyxpath/xml'; export { DOMXPath } from '@anyxpath/dom';",
      resolveDir: join(ROOT, 'packages'),
      loader: 'ts',
    },
    tsconfig: join(ROOT, 'tsconfig.json'),
    bundle: true,
    platform: 'node',
    packages: 'external',
    outfile,
    plugins: isOn ? [] : [replace],
  });
  return require(outfile) as Api;
}

function workOf(api: Api, { on, query }: FastPath): () => unknown {
  const xml = shop.xml(on === 'large' ? 10 : 1);
  if (on === 'compact') {
    const [xpath, document] = [new api.XmlXPath(query), api.parseXml(xml)];
    return () => xpath.evaluate(document);
  }
  if (on === 'fresh') {
    const [xpath, bytes] = [new api.XmlXPath(query), Buffer.from(xml.replaceAll('\n', '\r\n'))];
    return () => xpath.evaluate(api.parseXml(bytes));
  }
  const document = parseXml(xml);
  if (on === 'unseen') return () => new api.DOMXPath(unseen(query)).evaluate(document);
  const xpath = new api.DOMXPath(query);
  return () => xpath.evaluate(document);
}

/** Each fast path's query, with the path and without it. */
export async function fastPaths(): Promise<void> {
  mkdirSync(FOLDER, { recursive: true });
  const rows = [['fast path', 'on', 'query', 'gain']];
  for (const fastPath of FAST_PATHS) {
    const works = [await loadEngine(fastPath, true), await loadEngine(fastPath, false)].map((api) =>
      workOf(api, fastPath),
    );
    const [answer, plainAnswer] = works.map((work) =>
      [work()]
        .flat()
        .map((item) => (item as DomNode & { textContent?: string }).textContent ?? item)
        .join(),
    );
    checkAnswer(fastPath.name, answer, plainAnswer);
    const [fast, plain] = await timeInTurns(works.map((work) => async () => work()));
    rows.push([fastPath.name, fastPath.on, fastPath.query, times(plain / fast)]);
  }
  printTable('What each fast path gains', rows);
}
