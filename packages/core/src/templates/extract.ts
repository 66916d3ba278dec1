import type { BaseXPath } from '../api/base-xpath.js';
import type { Context } from '../api/context/context.js';
import type { ContextArgument, XPathOptions } from '../api/xpath.js';
import type { SyntaxOptions } from '../syntax/parser.js';
import { TemplateProgram } from './template-program.js';
import type { Extracted, FunctionsAt, TemplateFor } from './template-types.js';
import { functionsOf, isRecord, MAX_TEMPLATE_DEPTH, parseTemplate } from './template.js';

const MAX_PROGRAMS = 64;

const programs = new Map<string, TemplateProgram>();

/** Checks and parses a template. */
export function compileTemplate(template: unknown, options: SyntaxOptions): TemplateProgram {
  return new TemplateProgram(parseTemplate(template, options));
}

/** A text that is equal for templates that differ at most in their functions; nothing for what is no template. */
function textOf(template: unknown, depth = 0): string | undefined {
  if (typeof template === 'string') return `${template.length}:${template}`;
  if (typeof template === 'function') return 'f';
  const isList = Array.isArray(template);
  if (!(isList || isRecord(template)) || depth > MAX_TEMPLATE_DEPTH) return undefined;
  let text = isList ? '[' : '{';
  for (const [key, part] of Object.entries(template)) {
    const inner = textOf(part, depth + 1);
    if (inner === undefined) return undefined;
    text += `${key.length}:${key}${inner}`;
  }
  return `${text}.`;
}

/** The program of a template, shared with recent uses of an equal one. */
function programOfTemplate(template: unknown, options: SyntaxOptions): TemplateProgram {
  const text = textOf(template);
  if (text === undefined) return compileTemplate(template, options);
  const key = `${options.extendedSyntax} ${options.allowCreate} ${text}`;
  if (!programs.has(key)) {
    if (programs.size === MAX_PROGRAMS) programs.clear();
    programs.set(key, compileTemplate(template, options));
  }
  return programs.get(key)!;
}

/** Fills a template from a context, in one evaluation. `Text` is the type of a node's value. */
export type Extractor<N, Input, Options, Text = string> = <
  const T extends TemplateFor<N>,
  Functions = object,
  C = unknown,
>(
  template: T,
  context: ContextArgument<N, Input> & C,
  options?: Options & { functions?: Functions },
) => Extracted<T, Text, FunctionsAt<C, Functions>>;

/** Makes the function `extract` for an XPath class. */
export function createExtractor<N, Input, Options extends XPathOptions<N>, Text = string>(
  XPathClass: new (expression: string, options?: Options) => BaseXPath<N, Input>,
): Extractor<N, Input, Options, Text> {
  return (template, argument, options) => {
    const program = programOfTemplate(template, options ?? {});
    const context = new XPathClass('.', options).contextFor(argument) as Context;
    return program.extract(context, program.hasFunctions ? functionsOf(template) : []) as never;
  };
}
