import { isFlat } from '../../model/nesting.js';
import { EFFECTS } from '../../rewrite/analysis.js';
import { pickedBy } from '../../rewrite/positions.js';
import type { Evaluator, Run, Sink } from '../../runtime/run.js';
import { firstNode, fromEach, gather } from '../../runtime/sinks.js';
import { LocationPath } from '../../syntax/expr.js';
import { isBare, type AxisStep } from '../../syntax/step.js';
import type { Compiler, Frequency } from '../compiler.js';
import { compileFunctionStep } from './function-steps.js';
import { isDisjoint, isOrdered, orderingAfter, type Ordering } from './ordering.js';
import { perParent } from './per-parent.js';
import { compilePredicates, pipeline, type Stage } from './predicates.js';
import { compileJoin, keepsMoreOfLongerAxis, onePerParent, PRUNERS } from './staircase.js';
import { compileStep, type PlannedStep } from './steps.js';

/**
 * What a path's consumer needs: `all` nodes in document order, or the `leading` ones; to `count`
 * them all, or to `test` them until one passes, both in any order; or to know of `any` one.
 */
export type Need = 'all' | 'leading' | 'count' | 'test' | 'any';

/** Streamed steps call one another, so this many in a row bounds the depth of the stack. */
const MAX_STREAMED = 8;

/**
 * Plans a location path. Steps stream into one another for as long as their orderings prove that no
 * node comes twice or, where it matters, out of order. Only where that fails is a list gathered.
 */
export class PathPlan<N> {
  readonly #compiler: Compiler<N>;
  readonly #start: 'root' | 'context' | Evaluator<N, N[]>;
  readonly #need: Need;
  /** What leads from the start to a list in document order, of ordering `#listOrdering`. */
  readonly #stages: Stage<N>[] = [];
  #listOrdering: Ordering;
  /** The steps that stream from that list, giving the ordering `#ordering`. */
  #streamed: PlannedStep[] = [];
  #ordering: Ordering;

  constructor(
    compiler: Compiler<N>,
    { start, steps }: LocationPath,
    frequency: Frequency,
    need: Need,
  ) {
    const { analysis } = compiler;
    const isSingle = typeof start === 'string';
    this.#compiler = compiler;
    this.#need = need;
    this.#start = isSingle ? start : compiler.nodes(start, frequency);
    this.#ordering = this.#listOrdering = isSingle ? 'single' : 'ordered';

    let overlaps = start !== 'context';
    for (let i = 0; i < steps.length; i++) {
      const step = steps[i];
      const next = steps[i + 1];
      overlaps ||= !step.axis || !isDisjoint(step.axis);
      const inner: Frequency = overlaps && frequency !== 'once' ? 'revisited' : 'many';
      const planned = (of: AxisStep): PlannedStep => ({
        step: of,
        frequency: inner,
        isRepeated: frequency !== 'once' || this.#ordering !== 'single',
        isWhole:
          i === 0 &&
          start === 'root' &&
          (need === 'all' || need === 'count') &&
          !analysis.hasPositions(of),
      });
      if (!step.axis) this.#addStage(compileFunctionStep(compiler, step, inner), 'ordered');
      else if (!compiler.optimizes) this.#addStage(compileJoin(compiler, planned(step)), 'ordered');
      else if (isBare(step, 'descendant-or-self') && next?.axis === 'child') {
        // `//a[2]` is one walk for every `a`, and then a choice among each parent's.
        const [predicates, rest] = analysis.split(next.predicates);
        this.#addStep(planned({ ...next, axis: 'descendant', predicates }), false);
        this.#addStage(perParent(compilePredicates(compiler, rest, inner)), 'ordered');
        i++;
      } else this.#addStep(planned(step), !next);
    }
  }

  /** Whether `each` gives the nodes in document order, each once. */
  get isOrdered(): boolean {
    return isOrdered(this.#ordering);
  }

  /** Hands the nodes to a sink, as the plan's need allows. */
  each(sink: Sink<N>): Sink<N> {
    const walk = this.#stream(sink);
    if (this.#stages.length === 0 && this.#start === 'context') return walk;
    if (this.#stages.length === 0 && this.#start === 'root')
      return (node, run) => walk(run.rootOf(node), run);
    const list = this.#list();
    const visitEach = fromEach(walk);
    return (node, run) => visitEach(list(node, run), run);
  }

  /** The first node in document order. */
  first(): Evaluator<N, N | null> {
    if (isOrdered(this.#ordering)) return firstNode((sink) => this.each(sink));
    const all = this.all();
    return (node, run) => all(node, run)[0] ?? null;
  }

  /** The nodes in document order. If `limit` is positive, those after that many may be left out. */
  all(): (node: N, run: Run<N>, limit?: number) => N[] {
    if (this.#streamed.length > 0 && isOrdered(this.#ordering))
      return gather((sink) => this.each(sink));
    this.#flush();
    return this.#list();
  }

  #stream(sink: Sink<N>): Sink<N> {
    return this.#streamed.reduceRight(
      (next, planned) => compileStep(this.#compiler, planned)(next),
      sink,
    );
  }

  #list(): Evaluator<N, N[]> {
    const start = this.#start;
    const stages = pipeline(this.#stages);
    if (typeof start !== 'string') return (node, run) => stages(start(node, run), run);
    return (node, run) => stages([start === 'root' ? run.rootOf(node) : node], run);
  }

  #addStep(planned: PlannedStep, isLast: boolean): void {
    const compiler = this.#compiler;
    const { analysis } = compiler;
    const { axis, test, predicates } = planned.step;
    const [positional] = analysis.split(predicates)[1];
    const picks = pickedBy(positional, analysis) !== undefined;
    const after = (): Ordering => orderingAfter(this.#ordering, axis, picks);

    // A search for any one node may meet it twice, since its misses are remembered.
    const mayRepeat =
      this.#need === 'any' && isLast && !positional && !axis.startsWith('descendant');
    const needsOrder = this.#need === 'all' || this.#need === 'leading';
    const losesOrder = needsOrder && after() === 'distinct' && this.#ordering !== 'distinct';
    // A function may change the tree, which must not happen under a walk that is under way.
    const hasEffects = predicates.some((predicate) => analysis.has(predicate, EFFECTS));
    if (losesOrder || hasEffects || this.#streamed.length === MAX_STREAMED) this.#flush();

    if (after() === 'repeating' && !mayRepeat) {
      this.#flush();
      if (positional && keepsMoreOfLongerAxis(planned.step, analysis))
        this.#stages.push(PRUNERS[axis] ?? onePerParent(axis));
      const prune = positional ? undefined : PRUNERS[axis];
      if (prune) this.#stages.push(prune);
      // Attributes among the context nodes survive pruning, and may stand inside a subtree.
      const findsAttributes = axis === 'descendant-or-self' && test.type === 'node';
      if (!prune || findsAttributes) {
        this.#addStage(compileJoin(compiler, { ...planned, frequency: 'revisited' }), 'ordered');
        return;
      }
      // One context node is left for each tree, and trees do not interleave.
      if (axis === 'preceding') {
        this.#addStage(compileJoin(compiler, planned), 'ordered');
        return;
      }
      this.#listOrdering = 'flat';
      this.#ordering = 'ordered';
    } else this.#ordering = after();
    this.#streamed.push(planned);
  }

  #addStage(stage: Stage<N>, ordering: Ordering): void {
    this.#flush();
    this.#stages.push(stage);
    this.#ordering = this.#listOrdering = ordering;
  }

  /** An index may have the nodes of the first steps as a ready list, as for the `//a` of `//a/..`. */
  #listOnIndex(): Stage<N> | undefined {
    if (this.#listOrdering !== 'single' || this.#stages.length > 0) return undefined;
    const path = new LocationPath(
      'context',
      this.#streamed.map(({ step }) => step),
    );
    const list = this.#compiler.indexPaths?.value(this.#compiler, path, 'many');
    return list && (([start], run) => list(start, run) as N[]);
  }

  /** Ends the stream in a list in document order. */
  #flush(): void {
    if (this.#streamed.length === 0) return;
    const ordering = this.#ordering;
    const collect = this.#listOnIndex() ?? gather<N, N[]>((sink) => fromEach(this.#stream(sink)));
    // Children of nested nodes interleave, but most lists turn out not to be nested.
    const needsOnlyFlat =
      this.#listOrdering === 'ordered' &&
      isOrdered(
        this.#streamed.reduce<Ordering>((so, { step }) => orderingAfter(so, step.axis), 'flat'),
      );
    this.#stages.push((contexts, run) => {
      const nodes = collect(contexts, run);
      if (isOrdered(ordering) || nodes.length < 2) return nodes;
      if (ordering === 'reversed') return nodes.reverse();
      return needsOnlyFlat && isFlat(contexts, run) ? nodes : run.sort(nodes);
    });
    this.#streamed = [];
    this.#ordering = this.#listOrdering = isOrdered(ordering) ? ordering : 'ordered';
  }
}
