import { existsSync } from 'node:fs';
import type { EarlyExit } from './arguments/parse-arguments.js';
import { tryStat } from './input/file-names.js';
import { Output } from './output/output.js';
import { complain, report } from './output/terminal.js';
import { checkSyntax } from './query/bindings.js';
import { ERROR, search } from './search.js';
import type { Settings } from './settings.js';

/** Catches a file's name in the place of the expression, before that waits in silence or fails obscurely. */
function checkArgumentOrder(settings: Settings): void {
  const { expression, files, recursive, outline, hasExpressionOption } = settings;
  const waitsForTyping = files.length === 0 && !recursive && process.stdin.isTTY;
  if (!outline && !hasExpressionOption && tryStat(expression)?.isFile()) {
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

/** The parser of options takes longer to load than a small query takes to run, so it is loaded only for options. */
async function parse(args: readonly string[]): Promise<Settings | EarlyExit> {
  if (args.length > 0 && !args.some((arg) => arg.startsWith('-'))) {
    const [expression, ...files] = args;
    return { args, expression, files, edits: [], hasExpressionOption: false, filename: true };
  }
  const { parseArguments } = await import('./arguments/parse-arguments.js');
  return parseArguments(args);
}

/** Runs the command with the given arguments on the process's streams, and gives its exit status. */
export async function run(args: readonly string[]): Promise<number> {
  try {
    const parsed = await parse(args);
    if ('status' in parsed) {
      await new Output().write(parsed.text);
      return parsed.status && ERROR;
    }
    checkArgumentOrder(parsed);
    checkSyntax(parsed);
    return await search(parsed);
  } catch (error) {
    complain(error);
    return ERROR;
  }
}
