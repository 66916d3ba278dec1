import { readFileSync } from 'node:fs';
import { findEncoding } from '@anyxpath/reader/encoding/detect';
import type { Pair } from '@anyxpath/documents/bindings';
import { FORMATS } from '@anyxpath/documents/formats';
import { writeJson } from '@anyxpath/documents/json/write-json';
import { readJson } from '@anyxpath/documents/read-json';
import { Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import { describeError } from './output/messages.js';
import { writeMessage } from './output/write.js';
import { isEditing, namesFiles, type Settings } from './settings.js';

const VERSION = '0.1.0';

const EXAMPLES = `
Examples:
  anyxpath //dependency/artifactId pom.xml
  anyxpath --text '//a[has-class("next")]/@href' page.html
  anyxpath '/orders[total > 10]/id' orders.json
  anyxpath //book --field title=title --field 'price=number(price)' --csv books.xml
  cat feed.xml | anyxpath --var who=Ana '//entry[author/name = $who]/title'
  anyxpath --stream --text '//page[ns = 0]/title' dump.xml.gz
  anyxpath /project/version --set 2.0 -i pom.xml
  anyxpath --outline unknown.xml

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

function encoding(label: string): string {
  if (!findEncoding(label))
    throw new InvalidArgumentError('It must be a label of the Encoding standard, such as latin1.');
  return label;
}

function template(text: string): unknown {
  try {
    const data = readJson(text.startsWith('@') ? readFileSync(text.slice(1)) : text);
    // A template's records are plain objects, even where their keys are numbers.
    return JSON.parse([...writeJson(data, false)].join(''));
  } catch (error) {
    throw new InvalidArgumentError(describeError(error));
  }
}

function option(flags: string, description: string, ...conflicts: string[]): Option {
  return new Option(flags, description).conflicts(conflicts);
}

/** The options that replace the results by something else. */
const RECORDS = ['field', 'template'];
const SUMMARIES = ['count', 'filesWithMatches', 'explain', 'outline'];
const NOT_WITH_EDITS = [
  ...RECORDS,
  ...SUMMARIES,
  'text',
  'json',
  'paths',
  'pretty',
  'lineNumber',
  'null',
  'stream',
  'recover',
];

/** The options, under their headings in the help. */
function createOptions(): Record<string, Option[]> {
  return {
    'Input:': [
      option('--format <format>', 'read as this format, whatever the name and content').choices(
        FORMATS,
      ),
      option('--encoding <label>', 'read bytes in this encoding, whatever they declare').argParser(
        encoding,
      ),
      option('--recover', 'repair malformed XML, with a warning for each repair'),
      option('-r, --recursive', 'read the XML, HTML and JSON files in folders'),
      option(
        '--stream',
        'hold one record of XML at a time, and print results as they come',
        'paths',
        'explain',
      ),
      option('--max-size <MB>', 'the largest input to accept, unpacked').argParser(positive),
    ],
    'Query:': [
      option('--ns <prefix=uri>', 'bind a prefix (repeatable)').argParser(pair),
      option('--var <name=value>', 'set a variable to a string (repeatable)').argParser(pair),
      option('-1, --first', 'keep only the first result of each file'),
      option('--strict', 'exact XPath 1.0: no extensions, and names match by namespace'),
      option('--timeout <ms>', 'stop an evaluation after this many milliseconds').argParser(
        positive,
      ),
    ],
    'Output:': [
      option('-t, --text', 'print the text of elements, not their markup', 'paths'),
      option('-j, --json', 'print the results as one JSON value'),
      option('-c, --count', 'print the number of results', 'paths', ...RECORDS),
      option('-p, --paths', 'print the unique path of each node', ...RECORDS),
      option('--pretty', 'indent markup and JSON'),
      option(
        '-n, --line-number',
        'put the line before each result, for XML and HTML',
        ...SUMMARIES,
      ),
      option(
        '-l, --files-with-matches',
        'print only the names of the files that match',
        'count',
        'paths',
        ...RECORDS,
      ),
      option('-0, --null', 'end each result with NUL, not a line feed', 'json', 'csv'),
    ],
    'Records:': [
      option(
        '-f, --field <name=expr>',
        'make a record of each match, with this field (repeatable)',
      ).argParser(pair),
      option('--csv', 'print records as CSV, not JSON Lines', 'json'),
      option(
        '--template <json>',
        'fill this template, or that of @FILE, for each match',
        'field',
      ).argParser(template),
    ],
    'Editing XML:': [
      option(
        '--set <text>',
        'print the document with this as the value of each match',
        'delete',
        ...NOT_WITH_EDITS,
      ),
      option('--delete', 'print the document without the matches', ...NOT_WITH_EDITS),
      option('-i, --in-place', 'replace the file instead of printing it'),
    ],
    'Exploring:': [
      option(
        '--outline',
        'print each distinct path after its count; takes no expression',
        'count',
        'paths',
        'filesWithMatches',
        ...RECORDS,
      ),
      option(
        '--explain',
        'print the node count after each step, and hints',
        'count',
        'paths',
        'filesWithMatches',
        'outline',
        ...RECORDS,
      ),
    ],
  };
}

/** What is wrong with a combination of options, if anything. */
function faultOf(settings: Settings): string | undefined {
  const { files, inPlace, recursive } = settings;
  if (settings.csv && !settings.field) return '--csv needs at least one --field';
  if (inPlace && !isEditing(settings)) return '-i needs --set or --delete';
  if (inPlace && (files.includes('-') || (files.length === 0 && !recursive)))
    return '-i needs a file';
  if (isEditing(settings) && !inPlace && namesFiles(settings))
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
  const settings = { ...options, expression, files };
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
