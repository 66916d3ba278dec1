import { existsSync } from 'node:fs';
import { CommanderError } from 'commander';
import { parseArguments } from './arguments.js';
import { isFile, listFiles } from './input/files.js';
import { describeError } from './output/messages.js';
import { Output } from './output/output.js';
import { Printer } from './output/printer.js';
import { Progress, report } from './output/terminal.js';
import { checkSyntax } from './query/bindings.js';
import { answerFile } from './query/dispatch.js';
import type { Outcome, Piece } from './query/job.js';
import { Runner } from './runner.js';
import { namesFiles, type Settings } from './settings.js';

const MATCH = 0;
const NO_MATCH = 1;
const ERROR = 2;

function complain(error: unknown, subject?: string): void {
  report('anyxpath:', 'red', describeError(error), subject);
}

/** Catches a file's name in the place of the expression, before that waits in silence or fails obscurely. */
function checkArgumentOrder({ expression, files, recursive, outline }: Settings): void {
  const waitsForTyping = files.length === 0 && !recursive && process.stdin.isTTY;
  if (!outline && isFile(expression)) {
    if (waitsForTyping)
      throw new Error(
        `${expression} is a file, and an expression must come before it; to see what it holds: anyxpath --outline ${expression}`,
      );
    if (files.length > 0 && !existsSync(files[0]) && files[0] !== '-')
      throw new Error(
        `the expression comes first, and then the files: anyxpath '${files[0]}' ${expression}`,
      );
  }
  if (waitsForTyping)
    report('hint:', 'yellow', 'No file is named, so standard input is read. Ctrl-D ends it.');
}

/** Runs the command with the given arguments on the process's streams, and gives its exit status. */
export async function run(args: readonly string[]): Promise<number> {
  try {
    const settings = parseArguments(args);
    checkArgumentOrder(settings);
    checkSyntax(settings);
    return await search(settings);
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode && ERROR;
    if (isClosedPipe(error)) return MATCH;
    complain(error);
    return ERROR;
  }
}

function isClosedPipe(error: unknown): boolean {
  return (error as NodeJS.ErrnoException).code === 'EPIPE';
}

/** Writes the pieces of an answer, and gives how it turned out. */
async function deliver(
  pieces: AsyncGenerator<Piece, Outcome>,
  output: Output,
  progress: Progress,
): Promise<Outcome> {
  try {
    for (;;) {
      const next = await pieces.next();
      if (next.done) return next.value;
      progress.clear();
      await output.write(next.value);
    }
  } finally {
    progress.stop();
    await pieces.return(undefined as never);
  }
}

async function search(settings: Settings): Promise<number> {
  let hasFailed = false;
  const fail = (error: unknown, name: string): void => {
    complain(error, name);
    hasFailed = true;
  };
  const files = listFiles(settings, fail);
  const output = new Output(settings);
  const runner = new Runner(process.stderr.isTTY);
  const outcomes: Outcome[] = [];
  try {
    await output.write(new Printer(settings, false).header());
    for (const [i, file] of files.entries()) {
      const name = file === '-' ? '(standard input)' : file;
      const progress = new Progress(`${name} (${i + 1} of ${files.length})`);
      try {
        const outcome = await deliver(
          answerFile(file, name, settings, runner, progress),
          output,
          progress,
        );
        outcomes.push(outcome);
        for (const warning of outcome.warnings) report('warning:', 'yellow', warning, name);
        for (const hint of outcome.hints)
          report('hint:', 'yellow', hint, namesFiles(settings) ? name : undefined);
      } catch (error) {
        if (isClosedPipe(error)) throw error;
        fail(error, name);
      }
    }
    await output.end(outcomes.length > 0 || files.length === 0);
    if (hasFailed) return ERROR;
    return outcomes.some(({ isMatch }) => isMatch) ? MATCH : NO_MATCH;
  } finally {
    await runner.close();
  }
}
