import * as dom from '@anyxpath/dom';
import * as domhandler from '@anyxpath/domhandler';
import * as fastXml from '@anyxpath/fast-xml-parser';
import { DOMParser as LinkedomParser } from 'linkedom';
import * as linkedom from '@anyxpath/linkedom';
import { DOMParser } from '@xmldom/xmldom';
import { XMLParser } from 'fast-xml-parser';
import { parseDocument } from 'htmlparser2';
import { timeInTurns } from '../measure.js';
import { figure, printTable, times } from '../report.js';
import { main } from '../workloads.js';

/** Each `parseXml`, beside its library's own parser, which checks less. */
export async function parsers(): Promise<void> {
  const xml = main.xml(1);
  const ordered = {
    preserveOrder: true,
    ignoreAttributes: false,
    trimValues: false,
    parseTagValue: false,
  };
  const pairs: Record<string, (() => unknown)[]> = {
    xmldom: [() => dom.parseXml(xml), () => new DOMParser().parseFromString(xml, 'text/xml')],
    htmlparser2: [() => domhandler.parseXml(xml), () => parseDocument(xml, { xmlMode: true })],
    linkedom: [
      () => linkedom.parseXml(xml),
      () => new LinkedomParser().parseFromString(xml, 'text/xml'),
    ],
    'fast-xml-parser': [() => fastXml.parseXml(xml), () => new XMLParser(ordered).parse(xml)],
  };
  const rows = [['tree', 'ms', "vs the library's own parser"]];
  for (const [name, works] of Object.entries(pairs)) {
    const [ours, theirs] = await timeInTurns(works.map((work) => async () => work()));
    rows.push([name, figure(ours), times(theirs / ours)]);
  }
  printTable(`${main.name} into each library's tree: how many times as fast`, rows);
}
