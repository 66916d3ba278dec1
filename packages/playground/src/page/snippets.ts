// "Copy as": code that gives the results that the page shows.
import { EXSLT_SETS, FunctionCall, parseExpression, type Expr } from '@anyxpath/core';
import { qualifiedName } from '@anyxpath/core/internal';
import type { DocumentSource, Format, Pairs, Query } from '../protocol.js';
import { JAXEN_FUNCTIONS, STANDARD_FUNCTIONS } from './completions.js';

/** All that a snippet is made from. */
export interface SnippetInput extends Query, DocumentSource {
  /** The name of the file, for as long as the document is that file's. */
  readonly fileName: string | undefined;
  readonly standardJson: string | undefined;
}

/** A longer document is not written into the code. */
const MAX_INLINE_LENGTH = 50_000;

const APIS: Record<
  Format,
  { readonly module: string; readonly xpath: string; readonly parse: string }
> = {
  xml: { module: 'anyxpath/xml', xpath: 'XmlXPath', parse: 'parseXml' },
  html: { module: 'anyxpath/domhandler', xpath: 'DomhandlerXPath', parse: 'parseHtml' },
  json: { module: 'anyxpath/object', xpath: 'ObjectXPath', parse: 'JSON.parse' },
};

function fileOf({ fileName, text, format }: SnippetInput): string | undefined {
  return fileName ?? (text.length > MAX_INLINE_LENGTH ? `document.${format}` : undefined);
}

/** What an expression uses beyond XPath 1.0. */
function extensionsOf(expression: string): { hasSyntax: boolean; functions: string[] } {
  const functions: string[] = [];
  const visit = (expr: Expr): void => {
    if (expr instanceof FunctionCall && !STANDARD_FUNCTIONS.includes(expr.localName))
      functions.push(qualifiedName(expr));
    expr.getChildren().forEach(visit);
  };
  visit(parseExpression(expression, { extendedSyntax: true }));
  try {
    parseExpression(expression);
    return { hasSyntax: false, functions };
  } catch {
    return { hasSyntax: true, functions };
  }
}

/** A string literal. A text of several lines keeps them, in a template literal. */
function literal(text: string): string {
  if (!text.includes('\n') || /[^\P{Cc}\t\n]/u.test(text)) return JSON.stringify(text);
  return `\`${text.replace(/[\\`]|\$\{/g, '\\$&')}\``;
}

function recordLiteral(pairs: Pairs): string {
  const keyOf = (name: string): string =>
    /^[a-z]\w*$/i.test(name) ? name : `[${JSON.stringify(name)}]`;
  return `{ ${Array.from(new Map(pairs), ([name, value]) => `${keyOf(name)}: ${JSON.stringify(value)}`).join(', ')} }`;
}

/** A TypeScript module that prints the results. */
export function toTypeScript(input: SnippetInput): string {
  const { expression, format, variables, standardJson } = input;
  const { module, xpath, parse } = APIS[format];
  const { hasSyntax, functions } = extensionsOf(expression);
  const needsExtras = functions.some((name) => !JAXEN_FUNCTIONS.includes(name));
  const namespaces: Pairs = functions.some((name) => name.startsWith('set:'))
    ? [['set', EXSLT_SETS], ...input.namespaces]
    : input.namespaces;
  const file = standardJson === undefined ? fileOf(input) : undefined;
  const source = file
    ? `readFileSync(${literal(file)}${format === 'json' ? ', "utf8"' : ''})`
    : literal(standardJson ?? input.text);
  const options = [
    namespaces.length > 0 && `namespaces: ${recordLiteral(namespaces)}`,
    variables.length > 0 && `variables: ${recordLiteral(variables)}`,
    needsExtras && 'functions: extraFunctions',
    hasSyntax && 'extendedSyntax: true',
  ].filter(Boolean);
  return [
    file && 'import { readFileSync } from "node:fs";',
    needsExtras && 'import { extraFunctions } from "anyxpath";',
    `import { ${format === 'json' ? xpath : `${parse}, ${xpath}`} } from "${module}";\n`,
    `const doc = ${parse}(${source}${input.recover ? ', { recover: true }' : ''});`,
    `const xpath = new ${xpath}(${literal(expression)}${options.length > 0 ? `, {\n${options.map((line) => `  ${line},\n`).join('')}}` : ''});`,
    'console.log(xpath.stringValuesOf(doc));\n',
  ]
    .filter(Boolean)
    .join('\n');
}

/** A word for a POSIX shell. */
function shellWord(text: string): string {
  return /^[\w/.:@-][\w/.:@=-]*$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}

/** A command line, for a POSIX shell, that prints the results. */
export function toCommand(input: SnippetInput): string {
  const { expression, format, text } = input;
  const { hasSyntax, functions } = extensionsOf(expression);
  const file = fileOf(input);
  const flags = (flag: string, pairs: Pairs): string[] =>
    [...new Map(pairs)].flatMap(([name, value]) => [flag, `${name}=${value}`]);
  // Without --strict the command lets a name match in any namespace, but with it there are no extensions.
  const isStrict = format === 'xml' && !hasSyntax && functions.length === 0;
  const declaresOtherEncoding = /(?:encoding|charset)\s?=\s?["']?(?!utf-8)\w/i.test(
    text.slice(0, MAX_INLINE_LENGTH),
  );
  const words = [
    ...['anyxpath', '--text', '--format', format],
    ...(isStrict ? ['--strict'] : []),
    ...(input.recover ? ['--recover'] : []),
    ...(!file && declaresOtherEncoding ? ['--encoding', 'utf-8'] : []),
    ...flags('--ns', input.namespaces),
    ...flags('--var', input.variables),
    ...(expression.startsWith('-') || file?.startsWith('-') ? ['--'] : []),
    expression,
    ...(file ? [file] : []),
  ];
  const command = words.map(shellWord).join(' ');
  return file ? command : `printf %s ${shellWord(text)} |\n  ${command}`;
}
