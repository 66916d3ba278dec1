// "Copy as": code that gives the results that the page shows.
import { EXSLT_REGEXP, EXSLT_SETS, FunctionCall, parseExpression, type Expr } from '@anyxpath/core';
import { qualifiedName } from '@anyxpath/core/internal';
import { shellWord } from '@anyxpath/documents/shell-word';
import { FUNCTIONS } from '../../language/functions.js';
import { expressionsOf, readTemplate } from '../../language/templates.js';
import type { DocumentSource, Format, Pairs, Query } from '../../protocol.js';

/** All that a snippet is made from. */
export interface SnippetInput extends Query, DocumentSource {
  /** The name of the file, for as long as the document is that file's. */
  readonly fileName: string | undefined;
  readonly standardJson: string | undefined;
}

/** A longer document is not written into the code. */
const MAX_INLINE_LENGTH = 50_000;

const FUNCTION_PREFIXES: Pairs = [
  ['set', EXSLT_SETS],
  ['re', EXSLT_REGEXP],
];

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

function isStandard(expression: string): boolean {
  try {
    parseExpression(expression);
    return true;
  } catch {
    return false;
  }
}

/** What a query uses beyond XPath 1.0. */
function extensionsOf(query: Query): { hasSyntax: boolean; functions: string[] } {
  const expressions =
    query.mode === 'template' ? expressionsOf(readTemplate(query.template)) : [query.expression];
  const functions: string[] = [];
  const visit = (expr: Expr): void => {
    if (expr instanceof FunctionCall) functions.push(qualifiedName(expr));
    expr.getChildren().forEach(visit);
  };
  for (const text of expressions) visit(parseExpression(text, { extendedSyntax: true }));
  return {
    hasSyntax: !expressions.every(isStandard),
    functions: functions.filter((name) => FUNCTIONS.get(name)?.origin !== 'standard'),
  };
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
  const { hasSyntax, functions } = extensionsOf(input);
  const needsExtras = functions.some((name) => FUNCTIONS.get(name)?.origin !== 'always');
  const namespaces: Pairs = [
    ...FUNCTION_PREFIXES.filter(([prefix]) =>
      functions.some((name) => name.startsWith(`${prefix}:`)),
    ),
    ...input.namespaces,
  ];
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
  const optionsArgument =
    options.length > 0 ? `, {\n${options.map((line) => `  ${line},\n`).join('')}}` : '';
  const isTemplate = input.mode === 'template';
  const imports = [...(format === 'json' ? [] : [parse]), isTemplate ? 'extract' : xpath];
  const statements = isTemplate
    ? [
        `const records = extract(${JSON.stringify(readTemplate(input.template), null, 2)}, doc${optionsArgument});`,
        'console.log(records);',
      ]
    : [
        `const xpath = new ${xpath}(${literal(expression)}${optionsArgument});`,
        'console.log(xpath.stringValuesOf(doc));',
      ];
  const lines = [
    file && 'import { readFileSync } from "node:fs";',
    needsExtras && 'import { extraFunctions } from "anyxpath";',
    `import { ${imports.join(', ')} } from "${module}";\n`,
    `const doc = ${parse}(${source}${input.recover ? ', { recover: true }' : ''});`,
    ...statements,
  ];
  return `${lines.filter(Boolean).join('\n')}\n`;
}

/** A command line, for a POSIX shell, that prints the results. */
export function toCommand(input: SnippetInput): string {
  const { format, text } = input;
  const isTemplate = input.mode === 'template';
  const expression = isTemplate ? '/' : input.expression;
  const { hasSyntax, functions } = extensionsOf(input);
  const file = fileOf(input);
  const flags = (flag: string, pairs: Pairs): string[] =>
    [...new Map(pairs)].flatMap(([name, value]) => [flag, `${name}=${value}`]);
  // Without --strict the command lets a name match in any namespace, but with it there are no extensions.
  const isStrict = format === 'xml' && !hasSyntax && functions.length === 0;
  const declaresOtherEncoding = /(?:encoding|charset)\s?=\s?["']?(?!utf-8)\w/i.test(
    text.slice(0, MAX_INLINE_LENGTH),
  );
  const words = [
    'anyxpath',
    ...(isTemplate ? ['--template', JSON.stringify(readTemplate(input.template))] : ['--text']),
    ...['--format', format],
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
