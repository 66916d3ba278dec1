import { CommanderError } from 'commander';
import { parseArguments } from './arguments.js';
import { Printer } from './printer.js';
import { checkSyntax } from './query.js';
import { readInput } from './read.js';
import { Runner } from './runner.js';
import type { Settings } from './settings.js';
import { complain, paint, withProgress } from './terminal.js';

const MATCH = 0;
const NO_MATCH = 1;
const ERROR = 2;

/** Runs the command with the given arguments on the process's streams, and gives its exit status. */
export async function run(args: readonly string[]): Promise<number> {
  try {
    const settings = parseArguments(args);
    checkSyntax(settings);
    return await search(settings);
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode && ERROR;
    if ((error as NodeJS.ErrnoException).code === 'EPIPE') return MATCH;
    complain(error);
    return ERROR;
  }
}

/** Waits until the reader has taken the text, so that a slow one does not fill the memory. */
function write(text: string): Promise<void> {
  return new Promise((resolve, reject) =>
    text ? process.stdout.write(text, (error) => (error ? reject(error) : resolve())) : resolve(),
  );
}

async function search(settings: Settings): Promise<number> {
  const files = settings.files.length > 0 ? settings.files : ['-'];
  const printer = new Printer(settings);
  const runner = new Runner(process.stderr.isTTY);
  let status = NO_MATCH;
  try {
    await write(printer.start());
    for (const [i, file] of files.entries()) {
      const name = file === '-' ? '(standard input)' : file;
      let answer;
      try {
        const bytes = await readInput(file, settings.maxSize);
        const work = runner.run({ name, bytes, settings, wantsHints: process.stdout.isTTY });
        answer = await (runner.showsProgress
          ? withProgress(`${name} (${i + 1} of ${files.length})`, work)
          : work);
      } catch (error) {
        complain(error, name);
        status = ERROR;
        continue;
      }
      await write(printer.add(name, answer));
      if (answer.isMatch && status === NO_MATCH) status = MATCH;
      for (const hint of answer.hints) {
        process.stderr.write(
          `${files.length > 1 ? `${name}: ` : ''}${paint('hint:', 'yellow', process.stderr)} ${hint}\n`,
        );
      }
    }
    await write(printer.end());
    return status;
  } finally {
    await runner.close();
  }
}
