import { XPathError, type BaseXPath, type Context, type InputError } from '@anyxpath/core';
import { compileTemplate, explainWith } from '@anyxpath/core/internal';
import { contextOf, xpathOf } from '@anyxpath/documents/bindings';
import { decodeDocument } from '@anyxpath/documents/formats';
import { readDocument } from '@anyxpath/documents/read-document';
import { Repairs } from '@anyxpath/documents/repairs';
import type { ObjectNode } from '@anyxpath/object';
import { formatOf } from '../formats.js';
import { describeError, remedyFor } from '../language/faults.js';
import { readTemplate, writeTemplate } from '../language/templates.js';
import type {
  DecodedFile,
  Diagnosis,
  DocumentName,
  DocumentSource,
  Notation,
  Query,
  Reading,
  Result,
  Service,
} from '../protocol.js';
import { exportData, exportNodes } from './export.js';
import { indent } from './indent.js';
import { itemsOf, shorten } from './items.js';
import { namesAmong } from './names.js';
import { findNamespaceFix } from './namespace-fix.js';
import { suggestFields, tableOf } from './records.js';
import { SourceDocument } from './source-document.js';

const MAX_ITEMS = 500;
const MAX_TEXT_LENGTH = 300;

/** Completion looks at so many nodes, for so long. Beyond that it offers all the document's names. */
const MAX_CANDIDATES = 50_000;
const COMPLETION_MS = 250;

function standardJsonOf({ text, parsed }: SourceDocument): string | undefined {
  try {
    JSON.parse(text);
    return undefined;
  } catch {
    return JSON.stringify((parsed.root as ObjectNode).value, (_key, value: unknown) =>
      value instanceof Map ? Object.fromEntries(value) : value,
    );
  }
}

const asList = (value: unknown): unknown[] => (Array.isArray(value) ? value : [value]);

/** The work of the worker: one document, and queries on it. */
export class Session implements Service {
  #current: SourceDocument | undefined;

  get #document(): SourceDocument {
    if (!this.#current) throw new Error('The document has not been read.');
    return this.#current;
  }

  decode(bytes: Uint8Array, name: string): DecodedFile {
    const format = formatOf(bytes, name);
    try {
      return { text: decodeDocument(bytes, format, true), format, hasInvalidBytes: false };
    } catch {
      return { text: decodeDocument(bytes, format), format, hasInvalidBytes: true };
    }
  }

  read({ text, format, recover }: DocumentSource): Reading {
    const repairs = new Repairs();
    const options = { recover, onWarning: repairs.onWarning, keepsPlaces: true };
    this.#current = undefined;
    try {
      this.#current = new SourceDocument(readDocument(text, format, options), text);
      return {
        names: this.#current.names,
        warnings: repairs.firstMessages,
        repairCount: repairs.count,
        standardJson: format === 'json' ? standardJsonOf(this.#current) : undefined,
      };
    } catch (error) {
      const fault = {
        message: describeError(error),
        line: (error as InputError).line,
        canRecover: error instanceof XPathError && error.advice?.option === 'recover',
      };
      return { names: [], warnings: [], repairCount: 0, fault };
    }
  }

  evaluate(query: Query): Result {
    try {
      const start = performance.now();
      const value = this.#valueOf(query);
      const milliseconds = performance.now() - start;
      const first = asList(value).slice(0, MAX_ITEMS);
      const count = Array.isArray(value) ? value.length : undefined;
      if (query.mode === 'expression') {
        const items = [...itemsOf(first, this.#document, query.namespaces, MAX_TEXT_LENGTH)];
        return { items, count, milliseconds };
      }
      const { columns, rows } = tableOf(first);
      const short = rows.map((row) => row.map((cell) => cell && shorten(cell, MAX_TEXT_LENGTH)));
      return { table: { columns, rows: short }, count: count ?? 1, milliseconds };
    } catch (error) {
      return { error: describeError(error) };
    }
  }

  diagnose(query: Query): Diagnosis {
    if (query.mode === 'template') {
      const template = readTemplate(query.template);
      if (!Array.isArray(template)) return { steps: [], hints: [] };
      // A fix would rewrite the expression's field, and not the template.
      const { steps, hints } = this.diagnose({
        ...query,
        mode: 'expression',
        expression: template[0],
      });
      return { steps, hints };
    }
    const [xpath, context] = this.#compile(query);
    const fix = findNamespaceFix(query, xpath.getRootExpr(), this.#document.names);
    try {
      const { steps, hints } = explainWith(xpath, context, remedyFor);
      return { steps, hints, fix: hints.length > 0 ? fix : undefined };
    } catch {
      // The evaluation has shown the same error.
      return { steps: [], hints: [], fix };
    }
  }

  export(query: Query, notation: Notation): string {
    if (query.mode === 'template') return exportData(this.#valueOf(query), notation);
    if (notation === 'text') {
      const [xpath, context] = this.#compile(query);
      return [...xpath.stringValuesOf(context), ''].join('\n');
    }
    const value = this.#valueOf(query);
    const results = asList(value);
    if (typeof results[0] !== 'object') return exportData(value, notation);
    return exportNodes(itemsOf(results, this.#document, query.namespaces), notation);
  }

  pathAt(offset: number, { namespaces }: Query): string {
    return this.#document.pathsOf([this.#document.nodeAt(offset)], namespaces)[0];
  }

  namesIn(query: Query): DocumentName[] | undefined {
    const expression = `(${query.expression})[position() <= ${MAX_CANDIDATES}]`;
    const [xpath, context] = this.#compile({ ...query, expression }, COMPLETION_MS);
    const nodes = xpath.selectNodes(context);
    return nodes.length < MAX_CANDIDATES ? namesAmong(nodes, this.#document.parsed) : undefined;
  }

  suggestTemplate(query: Query): string {
    const [node] = query.expression.trim()
      ? asList(this.#valueOf({ ...query, mode: 'expression' }))
      : [];
    if (typeof node !== 'object')
      throw new Error('First write an expression that selects the nodes, such as //book.');
    const fields = suggestFields(node, this.#document.parsed, query.namespaces);
    return writeTemplate(query.expression, fields);
  }

  format(): string {
    return indent(this.#document);
  }

  /** Names match as they do in the library, so that what works here works in a program. */
  #contextOf({ namespaces, variables }: Query, timeoutMs?: number): Context {
    return contextOf(this.#document.parsed, { namespaces, variables, timeoutMs, exactNames: true });
  }

  #compile(query: Query, timeoutMs?: number): [BaseXPath<unknown>, Context] {
    const context = this.#contextOf(query, timeoutMs);
    return [xpathOf(query.expression, context.getContextSupport()), context];
  }

  #valueOf(query: Query): unknown {
    if (query.mode === 'template') {
      const template = compileTemplate(readTemplate(query.template), { extendedSyntax: true });
      return template.extract(this.#contextOf(query));
    }
    const [xpath, context] = this.#compile(query);
    return xpath.evaluate(context);
  }
}
