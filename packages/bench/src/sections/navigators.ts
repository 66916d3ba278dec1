import { ObjectNavigator } from '@anyxpath/object';
import { execFileSync } from 'node:child_process';
import { live, liveDom, type Engine } from '../engines.js';
import { meanRatio, time } from '../measure.js';
import { race } from '../race.js';
import { figure, printTable, times } from '../report.js';
import { TREES, type Tree } from '../trees.js';
import { main, repeat } from '../workloads.js';

/** A navigator's time over the DOM navigator's, on the same document. */
function ratioToDom(name: string): number {
  const xml = main.xml(1);
  const { root, navigator, equivalent } = TREES[name](xml);
  const queries = Object.fromEntries(
    Object.entries(main.queries).map(([id, text]) => [id, equivalent?.query(text) ?? text]),
  );
  const results = race(
    { queries },
    { dom: liveDom(equivalent?.xml() ?? xml), other: live(root, navigator) },
  );
  if (process.argv.includes('--verbose') && process.argv[2] === 'navigator') {
    console.error(
      name,
      Object.keys(queries)
        .map((id, i) => `${id} ${times(results.other[i] / results.dom[i])}`)
        .join(', '),
    );
  }
  return meanRatio(results.other, results.dom);
}

/** Prints one navigator's ratio. It runs in a process of its own, where V8 has seen no other. */
export function navigator(): void {
  console.log(ratioToDom(process.argv[3]));
}

/** Each navigator against the DOM's: with only that one beside it, and with all in one process. */
export function navigators(): void {
  const names = Object.keys(TREES).slice(1);
  const alone = names.map((name) =>
    Number(
      execFileSync(process.execPath, [
        process.argv[1],
        'navigator',
        name,
        ...process.argv.slice(3),
      ]),
    ),
  );
  const dom = liveDom(main.xml(1));
  const before = race(main, { dom }).dom;
  names.forEach(ratioToDom);
  const together = names.map(ratioToDom);
  const slowdown = meanRatio(race(main, { dom }).dom, before);
  printTable(`${main.name}: time as a multiple of the DOM navigator's, used alone`, [
    ['navigator', 'alone', 'all in one process'],
    ['xmldom', '1x', times(slowdown)],
    ...names.map((name, i) => [name, times(alone[i]), times(together[i] * slowdown)]),
  ]);
}

const SHAPE_QUERIES = [
  '//i',
  '//i/..',
  '//i//i',
  '//i[last()]',
  '//i[2]',
  '//i/ancestor::*',
  '//i/following-sibling::i',
  '//i/preceding::i',
  '//i | //j',
  '//i[following::x]',
  '//i[preceding-sibling::x]',
  '//i[ancestor::x]',
  '//i[following::i/x = 1]',
  '//i[count(../i) > 1]',
  '//j[count(../../i) > 1]',
  'string(/)',
];

/** The parsers of these trees overflow the stack on a deep document, so it is built by hand. */
function deepTree(name: string, depth: number): Tree {
  const nest = (wrap: (inner: unknown) => unknown, leaf: unknown): unknown =>
    Array.from({ length: depth }).reduce(wrap, leaf);
  if (name === 'plain objects')
    return {
      root: nest((i) => ({ i }), { j: 1 }),
      navigator: ObjectNavigator.getInstance() as Tree['navigator'],
    };
  if (!name.startsWith('fast-xml-parser'))
    return TREES[name](`${'<i>'.repeat(depth)}<j>1</j>${'</i>'.repeat(depth)}`);
  const root = name.endsWith('ordered')
    ? nest((i) => [{ i }], [{ j: [{ '#text': 1 }] }])
    : nest((i) => ({ i }), { j: 1 });
  return { root, navigator: TREES[name]('<i/>').navigator };
}

/** How the time grows when a wide or a deep tree is made ten times as large. */
export function shapes(): void {
  const growth = (make: (size: number) => Tree): string => {
    const [small, large] = [5000, 50_000].map((size) => {
      const { root, navigator } = make(size);
      const engine: Engine = live(root, navigator);
      return SHAPE_QUERIES.map((expression) => time(engine(expression).run));
    });
    const ratios = large.map((value, i) => value / small[i]);
    return `${times(meanRatio(large, small))}, at most ${figure(Math.max(...ratios))}x`;
  };
  printTable(
    `From 5,000 to 50,000 nodes, over ${SHAPE_QUERIES.length} queries (linear is 10x, quadratic 100x)`,
    [
      ['navigator', 'wide', 'deep'],
      ...Object.keys(TREES).map((name) => [
        name,
        growth((size) =>
          TREES[name](`<r>${repeat(size, (i) => (i % 9 ? '<i>1</i>' : '<j/>'))}</r>`),
        ),
        growth((size) => deepTree(name, size)),
      ]),
    ],
  );
}
