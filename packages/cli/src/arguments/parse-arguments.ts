import { Command, CommanderError } from 'commander';
import { writeMessage } from '../output/write.js';
import { hasSeveralInputs, isEditing, type Settings } from '../settings.js';
import { createOptions, EXAMPLES } from './options.js';

const VERSION = '0.1.0';

/** What is wrong with a combination of options, if anything. */
function faultOf(settings: Settings): string | undefined {
  const { files, inPlace, recursive } = settings;
  if ((settings.csv || settings.tsv) && !settings.field)
    return `--${settings.csv ? 'csv' : 'tsv'} needs at least one --field`;
  if ((settings.include || settings.exclude || settings.gitignore) && !recursive)
    return '--include, --exclude and --gitignore need -r';
  if (settings.delete && settings.set !== undefined) return '--set and --delete exclude each other';
  if (inPlace && !isEditing(settings)) return '-i needs --set or --delete';
  if (inPlace && (files.includes('-') || (files.length === 0 && !recursive)))
    return '-i needs a file';
  if (isEditing(settings) && !inPlace && hasSeveralInputs(settings))
    return 'several files can be edited only with -i';
  return undefined;
}

function settingsOf(command: Command, args: readonly string[]): Settings {
  command
    .description('Query XML, HTML and JSON with XPath.')
    .usage('[options] <expression> [file...]')
    .argument('[expression]', 'an XPath 1.0 expression')
    .argument('[file...]', 'the files to read, perhaps gzipped; standard input if none, or for -');
  for (const [heading, options] of Object.entries(createOptions()))
    for (const each of options) command.addOption(each.helpGroup(heading));
  command
    .optionsGroup('About:')
    .version(VERSION)
    .helpOption('-h, --help', 'print this help')
    .addHelpText('after', EXAMPLES)
    .showHelpAfterError('Run anyxpath --help for the options.')
    .exitOverride()
    .parse(args, { from: 'user' });
  const options = command.opts<Settings>();
  const [expression, ...files] = options.outline ? ['/', ...command.args] : command.args;
  const settings = { ...options, args, expression, files };
  const fault =
    expression === undefined ? "missing required argument 'expression'" : faultOf(settings);
  if (fault) command.error(`error: ${fault}`);
  return settings;
}

/** The end of a run that reads no input: the help or the version to print, or a fault that was reported. */
export interface EarlyExit {
  readonly text: string;
  readonly status: number;
}

/** Parses the command line. */
export function parseArguments(args: readonly string[]): Settings | EarlyExit {
  let text = '';
  const command = new Command('anyxpath').configureOutput({
    writeOut: (part) => (text += part),
    writeErr: writeMessage,
  });
  try {
    return settingsOf(command, args);
  } catch (error) {
    if (error instanceof CommanderError) return { text, status: error.exitCode };
    throw error;
  }
}
