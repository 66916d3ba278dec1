import type { Template } from '@anyxpath/core';
import { extract, parseXml } from '@anyxpath/xml';
import { geomean, timeInTurns } from '../measure.js';
import { checkAnswer, figure, printTable, times } from '../report.js';
import { attributeHeavy, dense, shop, type Workload } from '../workloads.js';
import { loadCamaro } from './bytes.js';

const CASES: readonly (readonly [Workload, Template])[] = [
  [
    shop,
    [
      '/shop/products/product',
      { id: '@id', name: 'name', price: 'number(price)', notes: ['about/p/em', '.'] },
    ],
  ],
  [
    attributeHeavy,
    [
      '//node',
      {
        id: '@id',
        lat: 'number(@lat)',
        lon: 'number(@lon)',
        tags: ['tag', { key: '@k', value: '@v' }],
      },
    ],
  ],
  [dense, ['/sheet/row', { first: 'c[1]/v', total: 'sum(c/v)' }]],
];

/** `extract` from bytes, beside camaro on the same template. */
export async function templates(): Promise<void> {
  const camaro = loadCamaro();
  const rows = [['document', 'ms', 'vs camaro']];
  const ratios: number[] = [];
  for (const [{ name, xml }, template] of CASES) {
    const source = Buffer.from(xml(1));
    const ours = async (): Promise<unknown> => extract(template, parseXml(source));
    const theirs = (): Promise<unknown> => camaro.transform(source, template);
    checkAnswer(name, JSON.stringify(await ours()), JSON.stringify(await theirs()));
    const [ms, peer] = await timeInTurns([ours, theirs]);
    ratios.push(peer / ms);
    rows.push([name, figure(ms), times(ratios.at(-1)!)]);
  }
  printTable('From bytes to records: how many times as fast', [
    ...rows,
    ['geometric mean', '', times(geomean(ratios))],
  ]);
}
