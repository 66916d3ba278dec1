import { checkNavigator } from '@anyxpath/core/testing';
import { CASE_FILES } from './case-files.js';
import { runCases } from './conformance.js';
import { XML_TREES } from './trees.js';

const INSTRUCTION = /<\?(?!xml )[^]*?\?>/g;
const COMMENT = /<!--[^]*?-->/g;

/** Whether a case has another outcome once a document is changed as its parser changes it. */
function dependsOn(change) {
  const [, parse, navigator] = XML_TREES[0];
  const documents = new Map();
  const cached = (xml) => documents.get(xml) ?? documents.set(xml, parse(xml)).get(xml);
  return (file) => (xml, test) =>
    change(xml) !== xml &&
    runCases(
      { ...file, documents: { [test.document]: change(xml) }, cases: [test] },
      cached,
      navigator,
    ).failures.length > 0;
}

const instructionData = dependsOn((xml) =>
  xml.replace(
    INSTRUCTION,
    (markup) =>
      `${/^<\?[^\s?]+/.exec(markup)[0]} ${markup.match(/[\w-]+="[^"]*"/g)?.join(' ') ?? ''}?>`,
  ),
);

/** What each parser destroys, and the test for a case that needs it. */
const LOSSES = {
  'fast-xml-parser 5': {
    'keeps only the name="value" pairs of a processing instruction': instructionData,
    'refuses an element named constructor': () => (xml) => xml.includes('<constructor'),
  },
  'fast-xml-parser 4': {
    'keeps only the name="value" pairs of a processing instruction': instructionData,
  },
  linkedom: { 'drops processing instructions': dependsOn((xml) => xml.replace(INSTRUCTION, '')) },
  createNavigator: {
    'has no comments or processing instructions': dependsOn((xml) =>
      xml.replace(INSTRUCTION, '').replace(COMMENT, ''),
    ),
  },
};

describe.each(XML_TREES)('%s', (tree, parse, navigator) => {
  const losses = Object.entries(LOSSES[tree] ?? {});
  const note = losses.length
    ? `, but for the cases hit as it ${losses.map(([reason]) => reason).join(' and ')}`
    : '';

  for (const [name, file] of Object.entries(CASE_FILES)) {
    const run = file ? it : it.skip;
    const tests = losses.map(([, create]) => create(file));
    const excludes = (xml, test) => tests.some((hits) => hits(xml, test));

    run.each(['live', 'indexed'])(`passes ${name}.json %s${note}`, (mode) => {
      const { failures, count } = runCases(file, parse, navigator, {
        indexed: mode === 'indexed',
        excludes,
      });
      expect(failures.slice(0, 5)).toEqual([]);
      expect(count).toBeGreaterThan(file.cases.length * 0.6);
    });

    run(`keeps the navigator's rules on the documents of ${name}.json`, () => {
      const documents = file.documents.filter(
        (xml) => tree !== 'fast-xml-parser 5' || !xml.includes('<constructor'),
      );
      expect(documents.flatMap((xml) => checkNavigator(navigator, parse(xml)))).toEqual([]);
    });
  }
});
