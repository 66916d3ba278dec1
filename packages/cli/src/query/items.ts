import { Context, getUniquePaths, type ContextSupport } from '@anyxpath/core';
import { compileTemplate, setOwn } from '@anyxpath/core/internal';
import { xpathOf } from '@anyxpath/documents/bindings';
import type { ParsedDocument } from '@anyxpath/documents/document';
import type { Item } from '../output/printer.js';
import { colourMarkup } from '../output/terminal.js';
import { explain } from './explain.js';
import { isNode, requireNodeResults, type Job } from './job.js';

/** Turns the results of one input into what is printed. A stream gives them in several parts. */
export class Presenter {
  readonly #job: Job;
  readonly #template: ReturnType<typeof compileTemplate> | undefined;
  /** The fields that have been `null` in every record so far. */
  readonly #emptyFields: Map<string, string>;
  #position = 0;

  constructor(job: Job) {
    const { template, field, strict } = job.settings;
    this.#job = job;
    this.#template =
      template === undefined ? undefined : compileTemplate(template, { extendedSyntax: !strict });
    this.#emptyFields = new Map(field);
  }

  /** The items of some results. */
  *itemsOf(
    results: readonly unknown[],
    document: ParsedDocument,
    support: ContextSupport,
  ): Generator<Item> {
    const { paths, field, lineNumber } = this.#job.settings;
    if (paths || field || this.#template)
      requireNodeResults(results, '--paths, --field and --template need');
    if (lineNumber && !document.lineOf) throw new Error('-n is for XML and HTML');
    if (lineNumber) requireNodeResults(results, '-n needs');
    const uniquePaths = paths ? getUniquePaths(results, document.navigator) : undefined;
    const recordOf = this.#createRecorder(support, results.length);
    for (let i = 0; i < results.length; i++) {
      const result = results[i];
      const line = lineNumber ? document.lineOf!(result) : undefined;
      if (uniquePaths) yield { value: uniquePaths[i], line };
      else if (recordOf) yield { value: recordOf(result), line };
      else yield this.#plainItem(result, document, line);
    }
  }

  /** Says which fields were `null` in every record, and why if that shows in the context of one. */
  hints(context?: Context): string[] {
    return Array.from(this.#emptyFields, ([name, text]) => {
      const reasons = context
        ? explain(xpathOf(text, context.getContextSupport()), context).hints
        : [];
      return [`The field "${name}" is null in every record.`, ...reasons].join(' ');
    });
  }

  #plainItem(result: unknown, document: ParsedDocument, line: number | undefined): Item {
    const { navigator } = document;
    const { settings, isColoured } = this.#job;
    if (!isNode(result)) return { value: result };
    if (settings.text || !(navigator.isElement(result) || navigator.isDocument(result)))
      return { value: navigator.getStringValue(result), line };
    if (settings.json && document.dataOf) return { value: document.dataOf(result) };
    const decorate = isColoured && !settings.json ? colourMarkup : undefined;
    return { markup: document.markupOf(result, { isPretty: settings.pretty, decorate }), line };
  }

  /** Makes a record of each node. A field that selects nodes has the first one's text, or `null`. */
  #createRecorder(support: ContextSupport, size: number): ((node: unknown) => unknown) | undefined {
    const contextAt = (node: unknown): Context =>
      new Context(support).place([node], ++this.#position, size);
    const template = this.#template;
    if (template) return (node) => template.extract(contextAt(node));
    const fields = this.#job.settings.field?.map(
      ([name, text]) => [name, xpathOf(text, support)] as const,
    );
    if (!fields) return undefined;
    return (node) => {
      const context = contextAt(node);
      const record: Record<string, unknown> = {};
      for (const [name, xpath] of fields) {
        const first = xpath.selectSingleNode(context);
        if (first !== null) this.#emptyFields.delete(name);
        setOwn(record, name, isNode(first) ? support.getNavigator().getStringValue(first) : first);
      }
      return record;
    };
  }
}
