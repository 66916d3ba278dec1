// For what a stream must refuse: the nearest spelling that it accepts. Each candidate is planned before
// it is shown, so these need only be likely.
import { LocationPath, type AxisStep, type Expr } from '@anyxpath/core';
import { relativePath, type ParsedTemplate, type TemplatePart } from '@anyxpath/core/internal';
import { findsLeaves, mayStay, type Steps } from './record-step.js';

/** Another path, and perhaps another expression for the part of the template that is at fault. */
export interface Alternative {
  readonly steps: Steps;
  readonly field: Expr | undefined;
}

/** The step `*`, which stands for a parent whose name only the reader of the message knows. */
export const SOME_PARENT: AxisStep = {
  axis: 'child',
  test: { type: 'name', prefix: '', localName: '*' },
  predicates: [],
};

const MAX_PARENTS = 3;

/** `/rss/channel/title` as `ancestor::channel/title`. */
function fromAncestor(expr: Expr): LocationPath | undefined {
  if (!(expr instanceof LocationPath) || expr.start !== 'root') return undefined;
  const [owner, last] = expr.steps.slice(-2);
  if (!last || owner.axis !== 'child') return undefined;
  return relativePath({ ...owner, axis: 'ancestor', predicates: [] }, last);
}

/** The path itself, and then the path with steps for its parents, as `//page//revision` for `//revision`. */
function* withParents(steps: Steps, field: Expr | undefined): Generator<Steps> {
  yield steps;
  const gap = steps.findLastIndex((step) => step.axis === 'descendant-or-self' && mayStay(step));
  if (gap < 0) return;
  const insert = (...parents: Steps): Steps => [
    ...steps.slice(0, gap + 1),
    ...parents,
    ...steps.slice(gap + 1),
  ];
  const [first] = field instanceof LocationPath ? field.steps : [];
  if (first?.axis === 'ancestor') yield insert({ ...SOME_PARENT, test: first.test }, steps[gap]);
  else if (first?.axis === 'parent' && first.test.type === 'name')
    yield insert({ ...SOME_PARENT, test: first.test });
  for (let count = 1; count <= MAX_PARENTS; count++)
    yield insert(...Array<AxisStep>(count).fill(SOME_PARENT));
}

/** `//page/revision[last()]` as `//page[revision]/revision[last()]`, whose predicate makes `page` the record. */
function* withWiderRecord(steps: Steps): Generator<Steps> {
  for (let at = steps.length - 2; at >= 0; at--) {
    const [step, next] = [steps[at], steps[at + 1]];
    if (mayStay(step) || findsLeaves(step) || next.axis !== 'child') continue;
    const predicates = [...step.predicates, relativePath({ ...next, predicates: [] })];
    yield steps.with(at, { ...step, predicates });
  }
}

/** Spellings of a refused path, or of a path and the part of its template that is at fault. */
export function* alternativesOf(
  steps: Steps,
  part: TemplatePart | undefined,
): Generator<Alternative> {
  const field = part && fromAncestor(part.expr);
  for (const longer of withParents(steps, field ?? part?.expr)) {
    yield { steps: longer, field };
    if (!part) for (const wider of withWiderRecord(longer)) yield { steps: wider, field };
  }
}

/** A template in which one part has another expression. */
export function withField(
  template: ParsedTemplate,
  part: TemplatePart,
  expr: Expr,
): ParsedTemplate {
  if (template.kind === 'record') {
    const fields = template.fields.map(
      ([name, field]) => [name, withField(field, part, expr)] as const,
    );
    return { ...template, fields };
  }
  if (template === part) return { ...template, expr };
  return template.kind === 'list'
    ? { ...template, item: withField(template.item, part, expr) }
    : template;
}
