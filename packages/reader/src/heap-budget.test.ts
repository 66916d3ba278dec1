import { spawnSync } from 'node:child_process';
import { ROOT } from '../../tests/src/case-files.js';

/** What a script prints in a process with a heap of this many megabytes. */
function runInHeap(megabytes, script) {
  const prelude = "const { parseXml, streamXml } = require('anyxpath/xml');";
  const options = [`--max-old-space-size=${megabytes}`, '-e', prelude + script];
  return spawnSync(process.execPath, options, { cwd: ROOT, encoding: 'utf8' }).stdout.trim();
}

it.each([
  [256, 'TOO_LARGE max-old-space-size'],
  [1024, 'last'],
])('lets the number of declarations grow with the heap: %i MB', (megabytes, outcome) => {
  const script = `
    const entities = Array.from({ length: 300000 }, (_, i) => '<!ENTITY e' + i + ' "">').join('');
    try {
      console.log(parseXml('<!DOCTYPE r [' + entities + '<!ENTITY z "last">]><r>&z;</r>').documentElement.textContent);
    } catch (error) {
      console.log(error.code, error.advice.option);
    }`;
  expect(runInHeap(megabytes, script)).toBe(outcome);
});

it('ends a stream that is too deep after the same records and at the same place, however it is cut', () => {
  const script = `
    const xml = '<r><b/><b/>' + '<a>'.repeat(600000) + '<b/>' + '</a>'.repeat(600000) + '</r>';
    async function read(length) {
      const chunks = [];
      for (let at = 0; at < xml.length; at += length) chunks.push(xml.slice(at, at + length));
      let count = 0;
      try {
        for await (const node of streamXml(chunks, '//b')) count++;
      } catch (error) {
        console.log(count, error.message);
      }
    }
    read(xml.length).then(() => read(400001));`;
  const [whole, cut] = runInHeap(256, script).split('\n');
  expect(whole).toMatch(/^2 the elements of the stream nest too deep/);
  expect(cut).toBe(whole);
});
