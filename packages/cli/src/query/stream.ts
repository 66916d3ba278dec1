import type { Batch } from '@anyxpath/xml/streams/batch';
import { readBatches } from '@anyxpath/xml/streams/batches';
import { analysisIn, planStartTags, planStream, type StreamPlan } from '@anyxpath/xml/streams/plan';
import {
  Context,
  parseExpression,
  XPathError,
  type ContextSupport,
  type Expr,
} from '@anyxpath/core';
import { compileTemplate, MEGABYTE, parseNumber, type Analysis } from '@anyxpath/core/internal';
import { Repairs } from '@anyxpath/documents/repairs';
import { xmlDocument } from '@anyxpath/documents/xml/xml-document';
import type { XmlNode } from '@anyxpath/xml';
import { describeRepairs, parseOptionsOf } from '../input/read.js';
import { Printer } from '../output/printer.js';
import { hasSeveralInputs, isEditing } from '../settings.js';
import { unboundPrefixError } from './bindings.js';
import { Presenter } from './items.js';
import type { Job, Outcome, Piece } from './job.js';
import { NamesSoFar } from './names-so-far.js';
import { Outline } from './outline.js';

/** The functions of a path that a stream works out as it goes, and what each batch makes of them. */
const TOTALS = {
  count: ({ rows }: Batch, total: number): number => total + rows.length,
  sum: ({ rows, table }: Batch, total: number): number =>
    rows.reduce((sum, row) => sum + parseNumber(table.navigator.getStringValue(row)), total),
};

type Total = keyof typeof TOTALS;

/** The function and the path of `count(path)` or `sum(path)`. Any other expression is its own path. */
function splitTotal(expr: Expr, analysis: Analysis): [total: Total | undefined, path: Expr] {
  for (const name of ['count', 'sum'] as const)
    if (analysis.isCall(expr, name, 1)) return [name, expr.args[0]];
  return [undefined, expr];
}

/** Answers a job on XML while its bytes come. Making one throws `NOT_STREAMABLE` if that cannot be done. */
export class StreamedQuery {
  readonly #job: Job;
  readonly #names: NamesSoFar;
  readonly #plan: StreamPlan;
  /** The function around the expression's path, if there is one. */
  readonly #total: Total | undefined;

  constructor(job: Job) {
    const { settings } = job;
    const { paths, explain, field, template = field && Object.fromEntries(field) } = settings;
    if (paths || explain || isEditing(settings))
      throw new XPathError(
        'NOT_STREAMABLE',
        '--paths, --explain and edits need the whole document',
      );
    this.#job = job;
    this.#names = new NamesSoFar(settings);
    const { support } = this.#names;
    const analysis = analysisIn(new Context(support));
    const expr = parseExpression(settings.expression, support.options);
    const isPlain =
      template === undefined &&
      !settings.count &&
      !settings.lineNumber &&
      !settings.filesWithMatches;
    const [total, path] = isPlain ? splitTotal(expr, analysis) : [undefined, expr];
    this.#total = total;
    const inner =
      template === undefined ? undefined : compileTemplate(template, support.options).template;
    this.#plan = settings.outline ? planStartTags(analysis) : planStream(path, analysis, inner);
  }

  /** Gives the output in pieces, and then how the input turned out. */
  async *answer(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Piece, Outcome> {
    const { name, settings, isColoured, wantsHints } = this.#job;
    const names = this.#names;
    const repairs = new Repairs();
    const printer = new Printer(settings, isColoured);
    const presenter = new Presenter(this.#job);
    const outline = new Outline();
    const totalName = this.#total ?? (settings.count ? 'count' : undefined);
    const needsOne =
      !this.#total &&
      ((settings.first && !settings.outline) || settings.filesWithMatches || settings.quiet);
    let hasResults = false;
    let total = 0;

    const supportFor = (document: XmlNode): ContextSupport<XmlNode> =>
      names.update(document, hasResults);

    const options = {
      ...parseOptionsOf(settings, repairs),
      maxRecordBytes: settings.maxRecordSize && Math.ceil(settings.maxRecordSize * MEGABYTE),
    };
    for await (const batch of readBatches(chunks, this.#plan, supportFor, options)) {
      if (batch.rows.length === 0) continue;
      hasResults = true;
      if (totalName) total = needsOne ? 1 : TOTALS[totalName](batch, total);
      else if (settings.filesWithMatches) yield* printer.print(name, [{ value: name }]);
      else {
        const results = needsOne ? batch.results.slice(0, 1) : batch.results;
        const document = xmlDocument(results[0]);
        if (settings.outline) outline.add(results, document.navigator);
        else yield* printer.print(name, presenter.itemsOf(results, document, names.support));
      }
      if (needsOne) break;
    }
    const undeclaredPrefixes = needsOne && hasResults ? [] : [...names.undeclaredPrefixes];
    if (undeclaredPrefixes.length > 0 && !hasSeveralInputs(settings))
      throw unboundPrefixError(undeclaredPrefixes[0]);
    if (settings.outline) yield* printer.print(name, outline.items(settings.json === true));
    if (totalName) yield* printer.print(name, [{ value: total }], true);
    return {
      isMatch: this.#total ? !Number.isNaN(total) : hasResults,
      hints: wantsHints && hasResults ? presenter.hints() : [],
      warnings: [...describeRepairs(repairs), ...names.warnings, ...presenter.warnings()],
      undeclaredPrefixes,
    };
  }
}
