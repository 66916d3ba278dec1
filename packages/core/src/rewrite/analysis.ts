import { signatureOf, takesNodes, type Signature } from '../functions/define.js';
import { library } from '../functions/library.js';
import {
  Constant,
  FilterExpr,
  FunctionCall,
  LocationPath,
  UnionExpr,
  VariableReference,
  type Expr,
} from '../syntax/expr.js';
import { isBare, type Step } from '../syntax/step.js';

/** The type of an expression; `any` where only evaluation can tell. */
export type StaticType = 'string' | 'number' | 'boolean' | 'nodes' | 'any';

/** The value depends on the context node. */
export const NODE = 1;
/** The value depends on which tree the context node is in. */
export const ROOT = 2;
/** The value depends on the context position. */
export const POSITION = 4;
/** The value depends on the context size. */
export const SIZE = 8;
/** Evaluating it may be noticed, so it must not be moved, repeated or cached. */
export const EFFECTS = 16;
/** It holds a predicate. */
export const NESTED = 32;

/** It may throw, so it must not be evaluated where the plain path would not reach it. */
export const FALLIBLE = 64;

/** It reads the text of the context node, or nodes below it, so its cost grows with that node. */
export const CONTENT = 128;

/** The traits that tell one item of a node list from another. */
export const PER_ITEM = NODE | POSITION | EFFECTS;

const OPERATOR_TYPES: Partial<Record<Expr['kind'], StaticType>> = {
  Or: 'boolean',
  And: 'boolean',
  Comparison: 'boolean',
  Arithmetic: 'number',
  Negation: 'number',
};

const CONTEXT_TRAITS: Record<string, number> = {
  '#node': NODE,
  '#root': ROOT,
  '#position': POSITION,
  '#size': SIZE,
};

function readsContent(step: Step): boolean {
  return step.axis === 'child' || !!step.axis?.startsWith('descendant') || isBare(step, 'self');
}

/** What the names in an expression are bound to, as far as it shapes the compiled form. */
export interface Names {
  signatureOf(call: FunctionCall): Signature | undefined;
  typeOf(variable: VariableReference): StaticType;
}

/** What can be known of expressions without evaluating them. */
export class Analysis {
  readonly #traits = new Map<Expr, number>();
  /** What `anchorOf` has found, so that it reads each subexpression once. */
  readonly anchors = new Map<Expr, Expr | undefined>();

  constructor(readonly names: Names) {}

  typeOf(expr: Expr): StaticType {
    if (expr instanceof Constant) return typeof expr.value as StaticType;
    if (expr instanceof VariableReference) return this.names.typeOf(expr);
    if (expr instanceof FunctionCall) {
      const returns = this.names.signatureOf(expr)?.returns ?? 'data';
      if (returns === 'chosen') return this.#typeOfChoice(expr);
      return returns === 'data' ? 'any' : returns;
    }
    return OPERATOR_TYPES[expr.kind] ?? 'nodes';
  }

  /** Whether an expression has any of the given traits. */
  has(expr: Expr, traits: number): boolean {
    return (this.#traitsOf(expr) & traits) !== 0;
  }

  /** Whether a predicate needs the whole list that it filters, rather than one node at a time. */
  isPositional(predicate: Expr): boolean {
    const type = this.typeOf(predicate);
    return type === 'number' || type === 'any' || this.has(predicate, POSITION | SIZE | EFFECTS);
  }

  hasPositions({ predicates }: Pick<Step, 'predicates'>): boolean {
    return predicates.some((predicate) => this.isPositional(predicate));
  }

  /** Whether an expression is a path that only goes down from the context node, so that no two nodes share its value. */
  isOwnToNode(expr: Expr): boolean {
    const goesDown = ({ axis }: Step): boolean =>
      axis === 'self' ||
      axis === 'child' ||
      axis === 'attribute' ||
      axis === 'descendant' ||
      axis === 'descendant-or-self';
    return expr instanceof LocationPath && expr.start === 'context' && expr.steps.every(goesDown);
  }

  /** Splits predicates at the first positional one. */
  split(predicates: readonly Expr[]): [plain: Expr[], rest: Expr[]] {
    let at = 0;
    while (at < predicates.length && !this.isPositional(predicates[at])) at++;
    return [predicates.slice(0, at), predicates.slice(at)];
  }

  /** Whether an expression rightly calls the library's function of that name, and not a user's. */
  isCall(expr: Expr | undefined, name: string, argumentCount = 0): expr is FunctionCall {
    return (
      expr instanceof FunctionCall &&
      expr.args.length === argumentCount &&
      this.names.signatureOf(expr) === signatureOf(library[name])
    );
  }

  #typeOfChoice(call: FunctionCall): StaticType {
    const { parameters } = this.names.signatureOf(call)!;
    const firstChoice = parameters
      .filter((name) => name[0] !== '#')
      .findIndex((name) => name.startsWith('lazy'));
    const [type = 'any', ...others] = call.args.slice(firstChoice).map((arg) => this.typeOf(arg));
    return others.every((other) => other === type) ? type : 'any';
  }

  #traitsOf(expr: Expr): number {
    let traits = this.#traits.get(expr);
    if (traits === undefined) this.#traits.set(expr, (traits = this.#analyse(expr)));
    return traits;
  }

  #all(exprs: readonly Expr[]): number {
    return exprs.reduce((traits, expr) => traits | this.#traitsOf(expr), 0);
  }

  /** Predicates and function steps have a context of their own, so only their effects show. */
  #inner(exprs: readonly Expr[]): number {
    return exprs.length ? NESTED | (this.#all(exprs) & (EFFECTS | FALLIBLE)) : 0;
  }

  /** The traits of an operand that must be nodes. If it may not be, the error that it throws is an effect. */
  #asNodes(expr: Expr): number {
    return this.#traitsOf(expr) | (this.typeOf(expr) === 'nodes' ? 0 : EFFECTS);
  }

  #analyse(expr: Expr): number {
    if (expr instanceof LocationPath) return this.#analysePath(expr);
    if (expr instanceof FunctionCall) return this.#analyseCall(expr);
    if (expr instanceof FilterExpr)
      return this.#asNodes(expr.operand) | this.#inner(expr.predicates);
    if (expr instanceof UnionExpr)
      return expr.operands.reduce((traits, operand) => traits | this.#asNodes(operand), 0);
    return this.#all(expr.getChildren());
  }

  #analysePath({ start, steps }: LocationPath): number {
    let traits = start === 'root' ? ROOT : NODE;
    if (typeof start !== 'string') traits = this.#asNodes(start);
    for (const step of steps) {
      traits |= this.#inner(step.axis ? step.predicates : [step.call, ...step.predicates]);
      if (step.axis && step.create) traits |= EFFECTS;
      if (start === 'context' && readsContent(step)) traits |= CONTENT;
    }
    return traits;
  }

  #analyseCall(call: FunctionCall): number {
    let traits = this.#all(call.args);
    const signature = this.names.signatureOf(call);
    if (!signature) return traits | NODE | POSITION | SIZE | EFFECTS;
    if (signature.mayFail) traits |= FALLIBLE;
    call.args.forEach((arg, i) => {
      if (this.typeOf(arg) !== 'nodes' && takesNodes(signature, i)) traits |= EFFECTS;
    });
    for (const parameter of signature.parameters) {
      traits |= CONTEXT_TRAITS[parameter] ?? 0;
      const defaultsToContextNode = call.args.length === 0 && parameter.endsWith('.');
      if (defaultsToContextNode) traits |= parameter === 'first.' ? NODE : NODE | CONTENT;
    }
    return traits;
  }
}
