// `npm run bench [-- SECTION] [--quick] [--chart]`. docs/performance.md explains the method.
import { execFileSync } from 'node:child_process';
import { cpus } from 'node:os';
import { bytes, withoutWebAssembly } from './sections/bytes.js';
import { cold } from './sections/cold.js';
import { command, stream } from './sections/command.js';
import { compact } from './sections/compact.js';
import { dropIn } from './sections/compat.js';
import { bundle, index, once } from './sections/costs.js';
import { edits } from './sections/edits.js';
import { everyday } from './sections/everyday.js';
import { fastPaths } from './sections/fast-paths.js';
import { growth } from './sections/growth.js';
import { navigator, navigators, shapes } from './sections/navigators.js';
import { parsers } from './sections/parsers.js';
import { documents, peers } from './sections/peers.js';
import { records } from './sections/records.js';
import { templates } from './sections/templates.js';

const SECTIONS = {
  bytes,
  cold,
  withoutWebAssembly,
  templates,
  records,
  edits,
  parsers,
  everyday,
  compact,
  fastPaths,
  peers,
  documents,
  index,
  once,
  growth,
  bundle,
  navigators,
  shapes,
  dropIn,
  command,
  stream,
};
const RUNNABLE: Record<string, (() => void | Promise<void>) | undefined> = {
  ...SECTIONS,
  navigator,
};

const [, script, ...args] = process.argv;
if (args.length === 0 || args[0].startsWith('--')) {
  console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model}`);
  // A process for each section, so that what V8 learns in one does not colour the next.
  for (const name of Object.keys(SECTIONS))
    execFileSync(process.execPath, ['--expose-gc', script, name, ...args], { stdio: 'inherit' });
} else if (RUNNABLE[args[0]]) void RUNNABLE[args[0]]!();
else {
  console.error(`The sections are ${Object.keys(SECTIONS).join(', ')}.`);
  process.exitCode = 2;
}
