// Every option, as the help shows it: by group, and in each group the most common first.
import { FORMATS } from '@anyxpath/documents/formats';
import { Option } from 'commander';
import { encoding, field, glob, pair, positive, template } from './values.js';

/** The end of the help. */
export const EXAMPLES = `
Examples:
  anyxpath //dependency/artifactId pom.xml
  anyxpath -t '//a[has-class("next")]/@href' page.html
  anyxpath '/orders[total > 10]/id' orders.json
  anyxpath //book -f @id -f title -f 'price=number(price)' --csv books.xml
  anyxpath --stream --objects '//page[ns = 0]' dump.xml.gz
  anyxpath -i /project/version --set 2.0 pom.xml
  anyxpath --diff -e //build --set-expr '. + 1' -e //old --delete app.xml
  anyxpath --outline unknown.xml

Exit status: 0 on a match, 1 on none, 2 on an error.`;

const RECORDS = ['field', 'template', 'objects'];
const SUMMARIES = ['count', 'filesWithMatches', 'explain', 'outline'];
const NOT_WITH_EDITS = [
  ...RECORDS,
  ...SUMMARIES,
  ...['text', 'json', 'paths', 'pretty', 'trim', 'lineNumber', 'null', 'stream', 'recover'],
];

function option(flags: string, description: string, ...conflicts: string[]): Option {
  return new Option(flags, description).conflicts(conflicts);
}

function action(flags: string, description: string): Option {
  return option(flags, description, ...NOT_WITH_EDITS);
}

/** The options, under their headings. */
export function createOptions(): Record<string, Option[]> {
  return {
    'Output:': [
      option('-t, --text', 'print the text of elements, not their markup', 'paths'),
      option('-j, --json', 'print the results as one JSON value'),
      option('-c, --count', 'print the number of results', 'paths', ...RECORDS),
      option('-1, --first', 'keep only the first result of each file'),
      option('-n, --line-number', 'put its line before each result', ...SUMMARIES),
      option('-q, --quiet', 'print nothing; the exit status is the answer'),
      option('--pretty', 'indent markup and JSON'),
      option('--trim', 'drop the white space around each text'),
      option('-p, --paths', 'print the unique path of each node', ...RECORDS),
      option('-0, --null', 'end each result with NUL, not a line feed', 'json', 'csv', 'tsv'),
    ],
    'Records:': [
      option('-f, --field <[name=]expr>', 'a field of each record, as title or @id').argParser(
        field,
      ),
      option('--csv', 'print the fields as CSV, not JSON Lines', 'json', 'objects'),
      option('--tsv', 'print the fields with tabs between them', 'json', 'objects', 'csv'),
      option('--objects', 'print each match as a JSON object', 'text', 'template'),
      option('--template <json|@file>', 'fill this template for each match', 'field').argParser(
        template,
      ),
    ],
    'Editing XML (an edit is an expression and one action):': [
      option('-i, --in-place', 'replace the file instead of printing it'),
      option('--diff', 'print a patch, and write nothing'),
      option('-e, --expression <expr>', 'start each of several edits', 'outline'),
      action('--set <text>', 'set the value of each match'),
      action('--set-expr <expr>', 'set it to what this gives at each match'),
      action('--put <text>', 'set it, and create what the path lacks'),
      action('--delete', 'remove each match'),
      action('--rename <name>', 'rename each match'),
      action('--append <markup|@file>', 'add as the last children of each match'),
      action('--prepend <markup|@file>', 'add as its first children'),
      action('--before <markup|@file>', 'add before each match'),
      action('--after <markup|@file>', 'add after each match'),
      action('--replace <markup|@file>', 'put in the place of each match'),
      option('--allow-empty', 'let an edit match nothing'),
    ],
    'Many files:': [
      option('-r, --recursive', 'read the XML, HTML and JSON files in folders'),
      option('--include <glob>', 'with -r, read only such files').argParser(glob),
      option('--exclude <glob>', 'with -r, skip such files and folders').argParser(glob),
      option('--gitignore', 'with -r, skip what git ignores'),
      option(
        '-l, --files-with-matches',
        'print only the names of the files that match',
        ...['count', 'paths', ...RECORDS],
      ),
      option('--no-filename', "do not put the file's name before results"),
    ],
    'Exploring:': [
      option(
        '--outline',
        'count each distinct path; takes no expression',
        ...['count', 'paths', 'filesWithMatches', ...RECORDS],
      ),
      option(
        '--explain',
        'count the nodes after each step, with hints',
        ...['count', 'paths', 'filesWithMatches', 'outline', ...RECORDS],
      ),
    ],
    'Expressions:': [
      option('--var <name=value>', 'set $name to a string').argParser(pair),
      option('--ns <prefix=uri>', 'bind a prefix that the document does not').argParser(pair),
      option('--strict', 'exact XPath 1.0; names match by namespace'),
    ],
    'Input:': [
      option('--stream', 'hold one record of XML at a time', 'paths', 'explain'),
      option('--recover', 'repair malformed XML, with warnings'),
      option('--format <format>', 'read as this format').choices(FORMATS),
      option('--encoding <label>', 'read in this encoding, whatever is declared').argParser(
        encoding,
      ),
      option('--timeout <ms>', 'limit an evaluation, or the whole of a stream').argParser(positive),
      option('--max-size <MB>', 'the largest input to accept, unpacked').argParser(positive),
      option('--max-record-size <MB>', 'the largest record that a stream holds').argParser(
        positive,
      ),
    ],
  };
}
