// Which nodes an expression reads. A stream holds one record, and of its ancestors only the start tags.
// So each node-set is given the least depth, below the record, at which its nodes can stand.
import {
  FilterExpr,
  FunctionCall,
  LocationPath,
  UnionExpr,
  type Axis,
  type Expr,
  type NodeTest,
  type Step,
} from '@anyxpath/core';
import {
  CONTEXT_NODE,
  NODE,
  qualifiedName,
  type Analysis,
  type TemplatePart,
} from '@anyxpath/core/internal';

/** The depth of the ancestors, whose content is not at hand. A record has the depth 0. */
export const ABOVE = -1;

/** The depth of nodes from other documents, of which everything may be read. */
const ELSEWHERE = Infinity;

/** The functions that do not read the content of the nodes that they are given. */
const READS_NO_CONTENT = new Set([
  'count',
  'name',
  'local-name',
  'namespace-uri',
  'boolean',
  'not',
  'exists',
  'empty',
  'lang',
  'has-class',
]);

/** Thrown where an expression needs more than is at hand. */
export class OutOfReach {
  constructor(
    readonly reason: string,
    /** The part of a template that is at fault, if it is not the path. */
    readonly part?: TemplatePart,
  ) {}
}

/** Finds how far expressions reach. */
export class Reach {
  constructor(
    readonly analysis: Analysis,
    /** A name that no element above the record has, so that the ancestors of that name are held. */
    readonly heldName?: NodeTest,
  ) {}

  /** Why a predicate cannot be evaluated at a depth; nothing if it can. `readsValue` is for other expressions. */
  obstacle(expr: Expr, depth: number, readsValue = false): string | undefined {
    try {
      if (readsValue) this.#readValue(expr, depth);
      else this.depthOf(expr, depth);
      return undefined;
    } catch (error) {
      if (error instanceof OutOfReach) return error.reason;
      throw error;
    }
  }

  /** The least depth of the nodes that an expression gives. Throws if it needs more than is at hand. */
  depthOf(expr: Expr, depth: number): number {
    if (expr instanceof LocationPath) {
      const { start, steps } = expr;
      let at = start === 'context' || depth === ELSEWHERE ? depth : ABOVE;
      if (typeof start !== 'string') at = this.depthOf(start, depth);
      return steps.reduce((from, step) => this.afterStep(step, from), at);
    }
    if (expr instanceof FilterExpr)
      return this.#filter(expr.predicates, this.depthOf(expr.operand, depth));
    if (expr instanceof UnionExpr)
      return expr.operands.reduce(
        (least, operand) => Math.min(least, this.depthOf(operand, depth)),
        ELSEWHERE,
      );
    if (expr instanceof FunctionCall) return this.#afterCall(expr, depth);
    const isLogical = expr.kind === 'And' || expr.kind === 'Or';
    for (const operand of expr.getChildren()) {
      if (isLogical) this.depthOf(operand, depth);
      else this.#readValue(operand, depth);
    }
    return ELSEWHERE;
  }

  /** The least depth after a step. */
  afterStep(step: Step, depth: number): number {
    if (!step.axis) return this.#filter(step.predicates, this.#afterCall(step.call, depth));
    const isHeld = step.axis.startsWith('ancestor') && this.#isHeldName(step.test);
    return this.#filter(step.predicates, isHeld ? 0 : afterAxis(step.axis, depth));
  }

  #isHeldName(test: NodeTest): boolean {
    const held = this.heldName;
    return (
      test.type === 'name' && held?.type === 'name' && qualifiedName(test) === qualifiedName(held)
    );
  }

  #filter(predicates: readonly Expr[], depth: number): number {
    for (const predicate of predicates) this.depthOf(predicate, depth);
    return depth;
  }

  #readValue(expr: Expr, depth: number): number {
    const reached = this.depthOf(expr, depth);
    if (reached === ABOVE)
      throw new OutOfReach(`it needs the text of ${expr.getText()}, which is outside the record`);
    return reached;
  }

  #afterCall(call: FunctionCall, depth: number): number {
    const { localName, args } = call;
    const signature = this.analysis.names.signatureOf(call);
    const parameters = signature?.parameters ?? [];
    if (parameters.includes('#root') && depth !== ELSEWHERE)
      throw new OutOfReach(`${localName}() searches the whole document`);
    if (!signature && localName === 'evaluate')
      throw new OutOfReach('what evaluate() reads is not known in advance');
    if (parameters.includes('#start')) return ABOVE;
    if (signature && READS_NO_CONTENT.has(localName)) {
      for (const arg of args) this.depthOf(arg, depth);
      return ELSEWHERE;
    }
    // A user's function may read its context node, and return it.
    const readsContext = !signature || (args.length === 0 && this.analysis.has(call, NODE));
    const read = readsContext ? [...args, CONTEXT_NODE] : args;
    const least = read.reduce((so, arg) => Math.min(so, this.#readValue(arg, depth)), ELSEWHERE);
    const type = this.analysis.typeOf(call);
    return type === 'nodes' || type === 'any' ? least : ELSEWHERE;
  }
}

function afterAxis(axis: Axis, depth: number): number {
  if (depth === ELSEWHERE) return depth;
  switch (axis) {
    case 'self':
      return depth;
    case 'attribute':
    case 'namespace':
      return depth + 1;
    case 'parent':
      return Math.max(depth - 1, ABOVE);
    case 'ancestor':
    case 'ancestor-or-self':
      return ABOVE;
    case 'child':
    case 'descendant':
    case 'descendant-or-self':
      if (depth === ABOVE)
        throw new OutOfReach(
          'it looks inside a node outside the record, of which a stream keeps only the name and the attributes',
        );
      return axis === 'descendant-or-self' ? depth : depth + 1;
    default:
      if (depth > 0 && axis.endsWith('sibling')) return depth;
      throw new OutOfReach(`the ${axis} axis leaves the record`);
  }
}
