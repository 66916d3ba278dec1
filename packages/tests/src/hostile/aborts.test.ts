// Runs the table of hostile inputs over every way in, in processes with a small heap.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ROOT } from '../case-files.js';
import { BIN } from '../command.js';
import { GROUPS } from './cases.js';

const WAYS = ['live', 'indexed', 'compact', 'stream', 'template', 'edit', 'command'];

/** A case that takes more seconds of CPU than this has stalled. */
const STALL_SECONDS = 20;

/** The command prints no codes, so its errors are told by their words. */
const CODES = {
  TIMEOUT: /out of time/,
  TOO_LARGE: /builds over|too large/,
  TREE_TOO_LARGE: /heap/,
  BAD_PATTERN: /regular expression/,
  ENTITY_LIMIT: /expansion past the limit/,
};

const folder = mkdtempSync(join(tmpdir(), 'anyxpath-hostile-'));
const file = join(folder, 'hostile.xml');
afterAll(() => rmSync(folder, { recursive: true }));

function runNode(args, input?) {
  const options = { cwd: ROOT, input, encoding: 'utf8', timeout: 120_000, maxBuffer: 1e8 };
  return spawnSync(process.execPath, ['--max-old-space-size=256', ...args], options);
}

function deathOf({ error, signal, stderr }) {
  return error?.code === 'ETIMEDOUT' ? 'stalls' : `dies: ${signal ?? stderr.slice(0, 300)}`;
}

/** The cases share a process. If one kills it, the rest go on in another. */
function runInLibrary(way, { options: readOptions, chunkSize = 65_536 }, cases) {
  const outcomes = [];
  while (outcomes.length < cases.length) {
    const rest = cases.slice(outcomes.length).map(([, query, , options = {}]) => [query, options]);
    const input = JSON.stringify({ way, file, chunkSize, readOptions, cases: rest });
    const result = runNode([join(__dirname, 'ways-in.mjs')], input);
    for (const line of result.stdout.split('\n').filter(Boolean)) {
      const [outcome, seconds] = JSON.parse(line);
      outcomes.push(seconds > STALL_SECONDS ? 'stalls' : outcome);
    }
    if (outcomes.length < cases.length) outcomes.push(deathOf(result));
  }
  return outcomes;
}

function runInCommand({ options: { recover, encoding, format } = {} }, [, query, , options = {}]) {
  const { timeoutMs, template } = options;
  const result = runNode([
    BIN,
    ...(template ? ['--template', JSON.stringify(template)] : ['--count']),
    ...(timeoutMs ? ['--timeout', String(timeoutMs)] : []),
    ...(recover ? ['--recover'] : []),
    ...(encoding ? ['--encoding', encoding] : []),
    ...(format ? ['--format', format] : []),
    query,
    file,
  ]);
  const { status, stdout, stderr } = result;
  if (status === 0 || status === 1)
    return template ? String(stdout.split('\n').length - 1) : stdout.trim();
  const code = status === 2 && Object.keys(CODES).find((each) => CODES[each].test(stderr));
  return code || deathOf(result);
}

describe.each(GROUPS)('$name', (group) => {
  beforeAll(() => writeFileSync(file, group.xml()));

  for (const way of group.ways ?? WAYS) {
    const cases = group.cases.filter(
      ([, , , { ways = WAYS, template } = {}]) =>
        ways.includes(way) && !(template && (way === 'edit' || way === 'compact')),
    );
    if (cases.length === 0) continue;
    it(`ends promptly by way of ${way}`, () => {
      const outcomes =
        way === 'command'
          ? cases.map((each) => runInCommand(group, each))
          : runInLibrary(way, group, cases);
      // A stream may refuse a query that needs more than one record.
      const faults = cases.flatMap(([what, , wanted], i) =>
        outcomes[i] === String(wanted) || (way === 'stream' && outcomes[i] === 'NOT_STREAMABLE')
          ? []
          : `${what}: ${outcomes[i]}, not ${wanted}`,
      );
      expect(faults).toEqual([]);
    });
  }
});
