import { DocumentNavigator, parseXml } from '@anyxpath/dom';
import type { Node } from '@xmldom/xmldom';
import { indexed, live, liveDom } from '../engines.js';
import { geomean, time } from '../measure.js';
import { race } from '../race.js';
import { checkAnswer, figure, printTable, times } from '../report.js';
import { flat, main } from '../workloads.js';

const TARGET = 15;

const LONG_AXES = [
  '//i[not(. = preceding-sibling::i)]',
  '//i[count(preceding::i) = 500]',
  '//i[not(@n < following::i/@n)]',
];

/** The least that a scan can do. What it grows by past 10x is the cost of cache misses. */
function countNodes(node: Node): number {
  let count = 1;
  for (let child = node.firstChild; child; child = child.nextSibling) count += countNodes(child);
  return count;
}

/** How each query's time grows with a document ten times as large, and with nested predicates. */
export function growth(): void {
  const [small, large] = [1, 10].map((scale): Record<string, number[]> => {
    const document = parseXml(main.xml(scale));
    const navigator = DocumentNavigator.getInstance();
    const engines = { live: live(document, navigator), indexed: indexed(document, navigator) };
    return { ...race(main, engines), bare: [time(() => countNodes(document))] };
  });
  const ids = Object.keys(main.queries);
  printTable(`${main.name} ten times as large: growth in time`, [
    ['tree', 'geometric mean', 'largest', `over ${TARGET}x`],
    ...['live', 'indexed'].map((name) => {
      const ratios = large[name].map((value, i) => value / small[name][i]);
      const over = ids.flatMap((id, i) => (ratios[i] > TARGET ? `${id} ${times(ratios[i])}` : []));
      return [name, times(geomean(ratios)), times(Math.max(...ratios)), over.join(', ') || 'none'];
    }),
    ['a bare loop over xmldom', times(large.bare[0] / small.bare[0]), '', ''],
  ]);

  const rows = [0.01, 0.1].map((scale) => liveDom(flat.xml(scale)));
  printTable('Predicates along a long axis, ms', [
    ['query', '1,000 siblings', '10,000'],
    ...LONG_AXES.map((text) => [text, ...rows.map((engine) => figure(time(engine(text).run)))]),
  ]);

  const engine = liveDom('<a><b/><b/></a>');
  printTable('Nested predicates, //b[count(parent::a/b[…]) > 1]', [
    ['depth', 'ms'],
    ...[10, 30, 100].map((depth) => {
      const query = engine(
        `count(//b${'[count(parent::a/b'.repeat(depth)}${') > 1]'.repeat(depth)})`,
      );
      checkAnswer('the nested query', query.answer(), '2');
      return [String(depth), figure(time(query.run))];
    }),
  ]);
}
