import { readBatches } from '@anyxpath/xml/streams/batches';
import { analysisIn, planStartTags, planStream, type StreamPlan } from '@anyxpath/xml/streams/plan';
import {
  Context,
  parseExpression,
  XPathError,
  type ContextSupport,
  type Expr,
} from '@anyxpath/core';
import { compileTemplate, type Analysis } from '@anyxpath/core/internal';
import { Repairs } from '@anyxpath/documents/repairs';
import { xmlDocument } from '@anyxpath/documents/xml/xml-document';
import type { XmlNode } from '@anyxpath/xml';
import { describeRepairs, parseOptionsOf } from '../input/read.js';
import { Printer } from '../output/printer.js';
import { isEditing } from '../settings.js';
import { Presenter } from './items.js';
import type { Job, Outcome, Piece } from './job.js';
import { NamesSoFar } from './names-so-far.js';
import { Outline } from './outline.js';

/** The path whose nodes `count(path)` counts, or nothing for any other expression. */
function countedPath(expr: Expr, analysis: Analysis): Expr | undefined {
  return analysis.isCall(expr, 'count', 1) ? expr.args[0] : undefined;
}

/** Answers a job on XML while its bytes come. Making one throws `NOT_STREAMABLE` if that cannot be done. */
export class StreamedQuery {
  readonly #job: Job;
  readonly #names: NamesSoFar;
  readonly #plan: StreamPlan;
  /** Whether the expression itself is `count(path)`. */
  readonly #isCountCall: boolean;

  constructor(job: Job) {
    const { settings } = job;
    const { paths, explain, field, template = field && Object.fromEntries(field) } = settings;
    if (paths || explain || isEditing(settings))
      throw new XPathError(
        'NOT_STREAMABLE',
        '--paths, --explain, --set and --delete need the whole document',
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
    const counted = isPlain ? countedPath(expr, analysis) : undefined;
    this.#isCountCall = counted !== undefined;
    const inner =
      template === undefined ? undefined : compileTemplate(template, support.options).template;
    this.#plan = settings.outline
      ? planStartTags(analysis)
      : planStream(counted ?? expr, analysis, inner);
  }

  /** Gives the output in pieces, and then how the input turned out. */
  async *answer(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Piece, Outcome> {
    const { name, settings, isColoured, wantsHints } = this.#job;
    const names = this.#names;
    const repairs = new Repairs();
    const printer = new Printer(settings, isColoured);
    const presenter = new Presenter(this.#job);
    const outline = new Outline();
    const printsCount = settings.count || this.#isCountCall;
    const needsOne =
      (settings.first && !this.#isCountCall && !settings.outline) || settings.filesWithMatches;
    let count = 0;

    const supportFor = (document: XmlNode): ContextSupport<XmlNode> =>
      names.update(document, count > 0);

    for await (const batch of readBatches(
      chunks,
      this.#plan,
      supportFor,
      parseOptionsOf(settings, repairs),
    )) {
      const results = needsOne ? batch.results.slice(0, 1) : batch.results;
      if (results.length === 0) continue;
      count += results.length;
      const document = xmlDocument(results[0]);
      if (settings.outline) outline.add(results, document.navigator);
      else if (settings.filesWithMatches) yield* printer.print(name, [{ value: name }]);
      else if (!printsCount)
        yield* printer.print(name, presenter.itemsOf(results, document, names.support));
      if (needsOne) break;
    }
    if (count === 0 || !needsOne) names.checkPrefixes();
    if (settings.outline) yield* printer.print(name, outline.items(settings.json === true));
    if (printsCount) yield* printer.print(name, [{ value: count }], true);
    return {
      isMatch: count > 0 || this.#isCountCall,
      hints: wantsHints && count > 0 ? presenter.hints() : [],
      warnings: [...describeRepairs(repairs), ...names.warnings],
    };
  }
}
