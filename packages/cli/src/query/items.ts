import { getUniquePaths, toObject, type Context, type ContextSupport } from '@anyxpath/core';
import { parseTemplate, TemplateAtEach } from '@anyxpath/core/internal';
import type { ParsedDocument } from '@anyxpath/documents/document';
import type { Item } from '../output/printer.js';
import { colourMarkup } from '../output/terminal.js';
import { Fields } from './fields.js';
import { isNode, requireNodeResults, type Job } from './job.js';
import { shortPathsOf } from './short-paths.js';
import { trimmed } from './trim.js';

/** Turns the results of one input into what is printed. A stream gives them in several parts. */
export class Presenter {
  readonly #job: Job;
  readonly #template: TemplateAtEach | undefined;
  readonly #fields: Fields | undefined;
  #resultCount = 0;

  constructor(job: Job) {
    const { template, field, strict } = job.settings;
    this.#job = job;
    this.#template =
      template === undefined
        ? undefined
        : new TemplateAtEach(parseTemplate(template, { extendedSyntax: !strict }));
    this.#fields = field && new Fields(field, job.settings);
  }

  /** The items of some results. */
  *itemsOf(
    results: readonly unknown[],
    document: ParsedDocument,
    support: ContextSupport,
  ): Generator<Item> {
    const { paths, lineNumber, trim } = this.#job.settings;
    if (paths || this.#fields || this.#template)
      requireNodeResults(results, '--paths, --field and --template need');
    if (lineNumber && !document.lineOf) throw new Error('-n is for XML and HTML');
    if (lineNumber) requireNodeResults(results, '-n needs');
    const uniquePaths = paths ? this.#pathsOf(results, document, support) : undefined;
    const nodes = { nodes: results, support, offset: this.#resultCount };
    const records = this.#template?.valuesAt(nodes) ?? this.#fields?.recordsOf(nodes, document);
    this.#resultCount += results.length;
    for (let i = 0; i < results.length; i++) {
      const result = results[i];
      let item: Item;
      if (uniquePaths) item = { value: uniquePaths[i] };
      else if (records) item = { value: records.next().value };
      else item = this.#plainItem(result, document);
      if (trim) item = { ...item, value: trimmed(item.value) };
      yield lineNumber ? { ...item, line: document.lineOf!(result) } : item;
    }
  }

  /** What the user should know of the fields, given the context of one record if there still is one. */
  hints(context?: Context): string[] {
    return this.#fields?.hints(context) ?? [];
  }

  /** Says which fields held less than they selected. */
  warnings(): string[] {
    return [...(this.#fields?.warnings.values() ?? [])];
  }

  /** A person gets paths that work in this command. A program gets those that work anywhere. */
  #pathsOf(nodes: readonly unknown[], document: ParsedDocument, support: ContextSupport): string[] {
    const { isAtTerminal, settings } = this.#job;
    return isAtTerminal && document.format === 'xml' && !settings.strict
      ? shortPathsOf(nodes, support)
      : getUniquePaths(nodes, document.navigator);
  }

  #plainItem(result: unknown, document: ParsedDocument): Item {
    const { navigator } = document;
    const { settings, isColoured } = this.#job;
    if (!isNode(result)) return { value: result };
    if (settings.objects) return { value: toObject(result, navigator) };
    if (settings.text || !(navigator.isElement(result) || navigator.isDocument(result)))
      return { value: navigator.getStringValue(result) };
    if (document.dataOf) {
      const data = document.dataOf(result);
      if (settings.json) return { value: data };
      if (typeof data === 'string') return { value: data };
    }
    const decorate = isColoured && !settings.json ? colourMarkup : undefined;
    return { markup: document.markupOf(result, { isPretty: settings.pretty, decorate }) };
  }
}
