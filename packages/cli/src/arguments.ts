import { Command, InvalidArgumentError, Option } from 'commander';
import { FORMATS, type Pair, type Settings } from './settings.js';

const VERSION = '0.1.0';

/** In megabytes. The densest input of this size, a node every few bytes, fits a heap of 4 GB. */
const DEFAULT_MAX_SIZE = 12;

const EXAMPLES = `
Examples:
  anyxpath //dependency/artifactId pom.xml
  anyxpath --text '//a[has-class("next")]/@href' page.html
  anyxpath '/orders[total > 10]/id' orders.json
  anyxpath //book --field title=title --field 'price=number(price)' --csv books.xml
  cat feed.xml | anyxpath --var who=Ana '//entry[author/name = $who]/title'

Exit status: 0 on a match, 1 on none, 2 on an error.`;

function pair(text: string, earlier: readonly Pair[] = []): Pair[] {
  const at = text.indexOf('=');
  if (at < 1) throw new InvalidArgumentError('Write it as name=value.');
  const name = text.slice(0, at);
  if (earlier.some(([other]) => other === name))
    throw new InvalidArgumentError(`"${name}" is given twice.`);
  return [...earlier, [name, text.slice(at + 1)]];
}

function positive(text: string): number {
  const value = Number(text);
  if (!(value > 0 && value < Infinity))
    throw new InvalidArgumentError('It must be a number above 0.');
  return value;
}

/** Parses the command line. Throws a `CommanderError` once it has printed help, the version or a fault. */
export function parseArguments(args: readonly string[]): Settings {
  const option = (flags: string, description: string, ...conflicts: string[]): Option =>
    new Option(flags, description).conflicts(conflicts);
  const command = new Command('anyxpath')
    .description('Query XML, HTML and JSON with XPath.')
    .argument('<expression>', 'an XPath 1.0 expression')
    .argument('[file...]', 'the files to read; standard input if none, or for -')
    .addOption(
      option('--format <format>', 'read as this format, whatever the name and content').choices(
        FORMATS,
      ),
    )
    .addOption(option('-t, --text', 'print the text of elements, not their markup', 'paths'))
    .option('-j, --json', 'print the results as one JSON value')
    .addOption(option('-c, --count', 'print the number of results', 'paths', 'field'))
    .addOption(option('-p, --paths', 'print the unique path of each node', 'field'))
    .option('-1, --first', 'keep only the first result of each file')
    .addOption(option('-0, --null', 'end each result with NUL, not a line feed', 'json', 'csv'))
    .option(
      '-f, --field <name=expr>',
      'make a record of each match, with this field (repeatable)',
      pair,
    )
    .addOption(option('--csv', 'print records as CSV, not JSON Lines', 'json'))
    .option('--ns <prefix=uri>', 'bind a prefix (repeatable)', pair)
    .option('--var <name=value>', 'set a variable to a string (repeatable)', pair)
    .addOption(
      option(
        '--explain',
        'print the node count after each step, and hints',
        'count',
        'field',
        'paths',
      ),
    )
    .option('--strict', 'exact XPath 1.0: no extensions, and names match by namespace')
    .option('--timeout <ms>', 'stop an evaluation after this many milliseconds', positive)
    .option('--max-size <MB>', 'the largest input to accept', positive, DEFAULT_MAX_SIZE)
    .version(VERSION)
    .addHelpText('after', EXAMPLES)
    .showHelpAfterError('Run anyxpath --help for the options.')
    .exitOverride()
    .parse(args, { from: 'user' });
  const [expression, files] = command.processedArgs as [string, string[]];
  const settings = { ...command.opts<Settings>(), expression, files };
  if (settings.csv && !settings.field) command.error('error: --csv needs at least one --field');
  return settings;
}
