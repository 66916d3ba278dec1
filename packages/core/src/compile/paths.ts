import type { LocationPath } from '../expr/expr.js';
import { isBare, type AxisStep } from '../expr/step.js';
import { EFFECTS } from '../rewrite/analysis.js';
import type { Compiler } from './compiler.js';
import { compileFunctionStep } from './function-steps.js';
import type { Scope } from './memo.js';
import { compilePredicates, pipeline, type Stage } from './predicates.js';
import type { Evaluator, Run, Sink } from './run.js';
import { isDisjoint, isOrdered, shapeAfter, type Shape } from './shapes.js';
import { fromEach, gather, head } from './sinks.js';
import { compileJoin, isFlat, perParent, PRUNERS } from './staircase.js';
import { compileStep, type Leg } from './steps.js';

/**
 * What a path's consumer needs: `all` nodes in document order, or the `leading` ones; to `count`
 * them all, or to `test` them until one passes, both in any order; or to know of `any` one.
 */
export type Need = 'all' | 'leading' | 'count' | 'test' | 'any';

/** Streamed steps call one another, so this many in a row bounds the depth of the stack. */
const MAX_STREAMED = 8;

/**
 * Plans a location path. Steps stream into one another for as long as their shapes prove that no
 * node comes twice or, where it matters, out of order. Only where that fails is a list gathered.
 */
export class PathPlan<N> {
  readonly #compiler: Compiler<N>;
  readonly #start: 'root' | 'context' | Evaluator<N, N[]>;
  readonly #need: Need;
  /** What leads from the start to a list in document order, of shape `#listShape`. */
  readonly #stages: Stage<N>[] = [];
  #listShape: Shape;
  /** The steps that stream from that list, giving the shape `#shape`. */
  #legs: Leg[] = [];
  #shape: Shape;

  constructor(compiler: Compiler<N>, { start, steps }: LocationPath, scope: Scope, need: Need) {
    const { analysis } = compiler;
    const isSingle = typeof start === 'string';
    this.#compiler = compiler;
    this.#need = need;
    this.#start = isSingle ? start : compiler.nodes(start, scope);
    this.#shape = this.#listShape = isSingle ? 'single' : 'ordered';

    let overlaps = start !== 'context';
    for (let i = 0; i < steps.length; i++) {
      const step = steps[i];
      const next = steps[i + 1];
      overlaps ||= !step.axis || !isDisjoint(step.axis);
      const inner: Scope = overlaps && scope !== 'once' ? 'revisited' : 'many';
      const leg = (of: AxisStep): Leg => ({
        step: of,
        scope: inner,
        isRepeated: scope !== 'once' || this.#shape !== 'single',
        isWhole:
          i === 0 &&
          start === 'root' &&
          (need === 'all' || need === 'count') &&
          !analysis.hasPositions(of),
      });
      if (!step.axis) this.#addStage(compileFunctionStep(compiler, step, inner), 'ordered');
      else if (!compiler.optimizes) this.#addStage(compileJoin(compiler, leg(step)), 'ordered');
      else if (isBare(step, 'descendant-or-self') && next?.axis === 'child') {
        // `//a[2]` is one walk for every `a`, and then a choice among each parent's.
        const [predicates, rest] = analysis.split(next.predicates);
        this.#addLeg(leg({ ...next, axis: 'descendant', predicates }), false);
        this.#addStage(perParent(compilePredicates(compiler, rest, inner)), 'ordered');
        i++;
      } else this.#addLeg(leg(step), !next);
    }
  }

  /** Hands the nodes to a sink, as the plan's need allows. */
  each(sink: Sink<N>): Sink<N> {
    const walk = this.#stream(sink);
    if (this.#stages.length === 0 && this.#start === 'context') return walk;
    if (this.#stages.length === 0 && this.#start === 'root')
      return (node, run) => walk(run.rootOf(node), run);
    const list = this.#list();
    const pour = fromEach(walk);
    return (node, run) => pour(list(node, run), run);
  }

  /** The first node in document order. */
  first(): Evaluator<N, N | null> {
    if (isOrdered(this.#shape)) return head((sink) => this.each(sink));
    const all = this.all();
    return (node, run) => all(node, run)[0] ?? null;
  }

  /** The nodes in document order. If `limit` is positive, those after that many may be left out. */
  all(): (node: N, run: Run<N>, limit?: number) => N[] {
    if (this.#legs.length > 0 && isOrdered(this.#shape)) return gather((sink) => this.each(sink));
    this.#flush();
    return this.#list();
  }

  #stream(sink: Sink<N>): Sink<N> {
    return this.#legs.reduceRight((next, leg) => compileStep(this.#compiler, leg)(next), sink);
  }

  #list(): Evaluator<N, N[]> {
    const start = this.#start;
    const stages = pipeline(this.#stages);
    if (typeof start !== 'string') return (node, run) => stages(start(node, run), run);
    return (node, run) => stages([start === 'root' ? run.rootOf(node) : node], run);
  }

  #addLeg(leg: Leg, isLast: boolean): void {
    const compiler = this.#compiler;
    const { analysis } = compiler;
    const { axis, test, predicates } = leg.step;
    const [positional] = analysis.split(predicates)[1];
    const after = (): Shape => shapeAfter(this.#shape, axis, analysis.isPick(positional));

    // A search for any one node may meet it twice, since signposts keep its misses cheap.
    const mayRepeat =
      this.#need === 'any' && isLast && !positional && !axis.startsWith('descendant');
    const needsOrder = this.#need === 'all' || this.#need === 'leading';
    const losesOrder = needsOrder && after() === 'distinct' && this.#shape !== 'distinct';
    // A function may change the tree, which must not happen under a walk that is under way.
    const hasEffects = predicates.some((predicate) => analysis.has(predicate, EFFECTS));
    if (losesOrder || hasEffects || this.#legs.length === MAX_STREAMED) this.#flush();

    if (after() === 'repeating' && !mayRepeat) {
      this.#flush();
      const prune = positional ? undefined : PRUNERS[axis];
      if (prune) this.#stages.push(prune);
      // Attributes among the context nodes survive pruning, and may stand inside a subtree.
      const findsAttributes = axis === 'descendant-or-self' && test.type === 'node';
      if (!prune || findsAttributes) {
        this.#addStage(compileJoin(compiler, { ...leg, scope: 'revisited' }), 'ordered');
        return;
      }
      // One context node is left for each tree, and trees do not interleave.
      if (axis === 'preceding') {
        this.#addStage(compileJoin(compiler, leg), 'ordered');
        return;
      }
      this.#listShape = 'flat';
      this.#shape = 'ordered';
    } else this.#shape = after();
    this.#legs.push(leg);
  }

  #addStage(stage: Stage<N>, shape: Shape): void {
    this.#flush();
    this.#stages.push(stage);
    this.#shape = this.#listShape = shape;
  }

  /** Ends the stream in a list in document order. */
  #flush(): void {
    if (this.#legs.length === 0) return;
    const shape = this.#shape;
    const collect = gather<N, N[]>((sink) => fromEach(this.#stream(sink)));
    // Children of nested nodes interleave, but most lists turn out not to be nested.
    const needsOnlyFlat =
      this.#listShape === 'ordered' &&
      isOrdered(this.#legs.reduce<Shape>((so, { step }) => shapeAfter(so, step.axis), 'flat'));
    this.#stages.push((contexts, run) => {
      const nodes = collect(contexts, run);
      if (isOrdered(shape) || nodes.length < 2) return nodes;
      if (shape === 'reversed') return nodes.reverse();
      return needsOnlyFlat && isFlat(contexts, run) ? nodes : run.sort(nodes);
    });
    this.#legs = [];
    this.#shape = this.#listShape = isOrdered(shape) ? shape : 'ordered';
  }
}
