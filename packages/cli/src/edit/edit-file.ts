import { LocationPath, type Context, type Expr } from '@anyxpath/core';
import { contextOf, xpathOf } from '@anyxpath/documents/bindings';
import { Repairs } from '@anyxpath/documents/repairs';
import { editXml, type XmlNode } from '@anyxpath/xml';
import { readInput } from '../input/read.js';
import { explained } from '../output/messages.js';
import { bindingsOf } from '../query/bindings.js';
import { explain } from '../query/explain.js';
import { requireNodeResults, type Job, type Outcome, type Piece } from '../query/job.js';
import { hasSeveralInputs, type Edit } from '../settings.js';
import { PERFORM } from './actions.js';
import { unifiedDiff } from './unified-diff.js';

/** Whether a path starts with a root element other than the document's, so that it is meant for other files. */
function startsAtOtherRoot(expr: Expr, context: Context): boolean {
  if (!(expr instanceof LocationPath) || typeof expr.start !== 'string') return false;
  const first = expr.steps.at(0);
  if (first?.axis !== 'child') return false;
  return (context.evaluate(new LocationPath(expr.start, [first])) as unknown[]).length === 0;
}

/** The content of one file, as its edits leave it one after the other. */
class Draft {
  /** Why each edit that matched nothing did so. */
  readonly misses: string[] = [];
  readonly warnings: string[] = [];
  readonly hints: string[] = [];
  readonly undeclaredPrefixes = new Set<string>();

  constructor(
    readonly job: Job,
    public bytes: Uint8Array,
  ) {}

  apply(edit: Edit): void {
    const { settings, wantsHints } = this.job;
    const document = readInput(this.job, this.bytes, new Repairs());
    const undeclared = new Set<string>();
    const context = contextOf(document, bindingsOf(settings, undeclared));
    const support = context.getContextSupport();
    const xpath = xpathOf(edit.expression, support);
    const results = [xpath.evaluate(context)].flat();
    requireNodeResults(results, `--${edit.action} needs`);
    const nodes = (settings.first ? results.slice(0, 1) : results) as XmlNode[];

    // With a mistyped prefix, `//a[not(p:b)]` would match too much, so such an edit is not made.
    if (undeclared.size > 0) return this.#missFor(edit, undeclared);
    const canCreate =
      edit.action === 'put' &&
      !(hasSeveralInputs(settings) && startsAtOtherRoot(xpath.getRootExpr(), context));
    if (nodes.length === 0 && !canCreate) {
      this.misses.push(`${edit.expression} matches nothing`);
      if (wantsHints && !settings.allowEmpty) this.hints.push(...explain(xpath, context).hints);
      return;
    }
    const xmlEdit = editXml(document.root as XmlNode);
    const warn = (message: string): void => void this.warnings.push(message);
    try {
      PERFORM[edit.action]({ ...edit, xmlEdit, nodes, support, warn });
      if (undeclared.size > 0) return this.#missFor(edit, undeclared);
      this.bytes = xmlEdit.toBytes();
    } catch (error) {
      throw settings.edits.length > 1 ? explained(error, `-e ${edit.expression}: `) : error;
    }
  }

  #missFor({ expression }: Edit, undeclared: ReadonlySet<string>): void {
    for (const prefix of undeclared) this.undeclaredPrefixes.add(prefix);
    const [first] = undeclared;
    this.misses.push(`${expression} matches nothing, since the prefix "${first}" is not declared`);
  }
}

/** Makes all the edits of a job, or none. Gives the document or its diff in pieces, and then the outcome. */
export function* editFile(job: Job, original: Uint8Array): Generator<Piece, Outcome> {
  const { edits, allowEmpty = false, diff, inPlace, quiet } = job.settings;
  const draft = new Draft(job, original);
  for (const edit of edits) draft.apply(edit);
  const isMatch = allowEmpty || draft.misses.length === 0;
  const edited = isMatch ? draft.bytes : original;
  const isChanged = Buffer.compare(edited, original) !== 0;

  if (diff && isChanged && !quiet)
    yield* unifiedDiff(job.pathInDiff!, original, edited, job.isColoured);
  if (!diff && !inPlace && !quiet) yield edited;
  const misses = quiet ? [] : draft.misses.map((miss) => `${miss}, so nothing is changed`);
  return {
    isMatch,
    hints: draft.hints,
    warnings: isMatch ? draft.warnings : misses,
    undeclaredPrefixes: allowEmpty ? [] : [...draft.undeclaredPrefixes],
    newContent: inPlace && !diff && isChanged ? edited : undefined,
  };
}
