import { Command, CommanderError } from 'commander';
import { writeMessage } from '../output/write.js';
import { hasSeveralInputs, isEditing, type Settings } from '../settings.js';
import { editsOf, UsageError, type TypedOption } from './edits.js';
import { createOptions, EXAMPLES } from './options.js';

const VERSION = '0.1.0';

/** The end of a run that reads no input: the help or the version to print, or a fault that was reported. */
export interface EarlyExit {
  readonly text: string;
  readonly status: number;
}

function faultOfEdit(settings: Settings, typed: readonly TypedOption[]): string | undefined {
  const { files, inPlace, diff, recursive, first, edits } = settings;
  if (inPlace && (files.includes('-') || (files.length === 0 && !recursive)))
    return '-i needs a file';
  if (!inPlace && !diff && hasSeveralInputs(settings))
    return 'several files can be edited only with -i or --diff';
  if (first && edits.some(({ action }) => action === 'put'))
    return '--put follows every match, so it cannot be used with --first';
  // The last one wins for all files, and so would write some of them in the wrong way.
  for (const name of ['encoding', 'format']) {
    const values = typed.filter((option) => option.name === name).map(({ value }) => value);
    if (new Set(values).size > 1 && hasSeveralInputs(settings))
      return `--${name} is given twice, and holds for all files; edit them one by one`;
  }
  return undefined;
}

/** What is wrong with a combination of options, if anything. */
function faultOf(settings: Settings, typed: readonly TypedOption[]): string | undefined {
  const { csv, tsv, field, include, exclude, gitignore, inPlace, diff, allowEmpty } = settings;
  if (settings.expression === undefined) return "missing required argument 'expression'";
  if ((csv || tsv) && !field) return `--${csv ? 'csv' : 'tsv'} needs at least one --field`;
  if ((include || exclude || gitignore) && !settings.recursive)
    return '--include, --exclude and --gitignore need -r';
  if (isEditing(settings)) return faultOfEdit(settings, typed);
  if (inPlace || diff || allowEmpty)
    return '-i, --diff and --allow-empty need an action, such as --set or --delete';
  return undefined;
}

/** `typed` is filled with the options as they are parsed. */
function createCommand(typed: TypedOption[]): Command {
  const command = new Command('anyxpath')
    .description('Query XML, HTML and JSON with XPath, turn them into records, and edit XML.')
    .usage('[options] <expression> [file...]')
    .argument('[expression]', 'an XPath 1.0 expression')
    .argument('[file...]', 'perhaps gzipped; standard input if none, or for -');
  for (const [heading, options] of Object.entries(createOptions()))
    for (const option of options) {
      const name = option.name();
      command.addOption(option.helpGroup(heading));
      command.on(`option:${name}`, (value = '') => typed.push({ name, value }));
    }
  return command
    .optionsGroup('About:')
    .version(VERSION, '-V, --version', 'print the version')
    .helpOption('-h, --help', 'print this help')
    .addHelpText('after', EXAMPLES)
    .showHelpAfterError('Run anyxpath --help for the options.')
    .exitOverride();
}

function settingsOf(
  command: Command,
  args: readonly string[],
  typed: readonly TypedOption[],
): Settings {
  const options = command.opts<Settings>();
  const stated = typed.find(({ name }) => name === 'expression')?.value;
  const implied = options.outline ? '/' : stated;
  const [expression, ...files] = implied === undefined ? command.args : [implied, ...command.args];
  try {
    const edits = editsOf(typed, command.args);
    const settings = {
      ...options,
      args,
      expression,
      files,
      edits,
      hasExpressionOption: stated !== undefined,
    };
    const fault = faultOf(settings, typed);
    if (fault) throw new UsageError(fault);
    return settings;
  } catch (error) {
    if (error instanceof UsageError) command.error(`error: ${error.message}`);
    throw error;
  }
}

/** Parses the command line. */
export function parseArguments(args: readonly string[]): Settings | EarlyExit {
  const typed: TypedOption[] = [];
  let text = '';
  const command = createCommand(typed).configureOutput({
    writeOut: (part) => (text += part),
    writeErr: writeMessage,
  });
  try {
    return settingsOf(command.parse(args, { from: 'user' }), args, typed);
  } catch (error) {
    if (error instanceof CommanderError) return { text, status: error.exitCode };
    throw error;
  }
}
