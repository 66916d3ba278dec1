import type { AnyExpr, Expr, FunctionCall, VariableReference } from '../expr/expr.js';
import type { Step } from '../expr/step.js';
import { signatureOf, type Signature } from '../functions/define.js';
import { library } from '../functions/library.js';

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

/** The traits that tell one item of a node list from another. */
export const PER_ITEM = NODE | POSITION | EFFECTS;

const SURROUNDING_TRAITS: Record<string, number> = {
  '#node': NODE,
  '#root': ROOT,
  '#position': POSITION,
  '#size': SIZE,
};

/** What the names in an expression are bound to, as far as it shapes the compiled form. */
export interface Names {
  signatureOf(call: FunctionCall): Signature | undefined;
  typeOf(variable: VariableReference): StaticType;
}

/** What can be known of expressions without evaluating them. */
export class Analysis {
  readonly #traits = new Map<Expr, number>();

  constructor(readonly names: Names) {}

  typeOf(node: Expr): StaticType {
    const expr = node as AnyExpr;
    switch (expr.kind) {
      case 'Or':
      case 'And':
      case 'Comparison':
        return 'boolean';
      case 'Arithmetic':
      case 'Negation':
        return 'number';
      case 'Constant':
        return typeof expr.value as StaticType;
      case 'VariableReference':
        return this.names.typeOf(expr);
      case 'FunctionCall': {
        const returns = this.names.signatureOf(expr)?.returns ?? 'data';
        return returns === 'data' ? 'any' : returns;
      }
      default:
        return 'nodes';
    }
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

  /** Splits predicates at the first positional one. */
  split(predicates: readonly Expr[]): [plain: Expr[], rest: Expr[]] {
    let at = 0;
    while (at < predicates.length && !this.isPositional(predicates[at])) at++;
    return [predicates.slice(0, at), predicates.slice(at)];
  }

  /** Whether a predicate is a number that is the same for the whole list, as `[2]` is. */
  isPick(predicate: Expr | undefined): boolean {
    return (
      !!predicate && this.typeOf(predicate) === 'number' && !this.has(predicate, PER_ITEM | ROOT)
    );
  }

  /** Whether an expression rightly calls the library's function of that name, and not a user's. */
  isCall(node: Expr | undefined, name: string, argumentCount = 0): node is FunctionCall {
    const expr = node as AnyExpr | undefined;
    return (
      expr?.kind === 'FunctionCall' &&
      expr.args.length === argumentCount &&
      this.names.signatureOf(expr) === signatureOf(library[name])
    );
  }

  #traitsOf(expr: Expr): number {
    let traits = this.#traits.get(expr);
    if (traits === undefined) this.#traits.set(expr, (traits = this.#analyse(expr as AnyExpr)));
    return traits;
  }

  #all(exprs: readonly Expr[]): number {
    return exprs.reduce((traits, expr) => traits | this.#traitsOf(expr), 0);
  }

  /** Predicates and function steps have a context of their own, so only their effects show. */
  #inner(exprs: readonly Expr[]): number {
    return exprs.length ? NESTED | (this.#all(exprs) & EFFECTS) : 0;
  }

  #analyse(expr: AnyExpr): number {
    switch (expr.kind) {
      case 'LocationPath': {
        const { start, steps } = expr;

        return steps.reduce(
          (traits, step) =>
            traits |
            this.#inner(step.axis ? step.predicates : [step.call, ...step.predicates]) |
            (step.axis && step.create ? EFFECTS : 0),
          start === 'root' ? ROOT : start === 'context' ? NODE : this.#traitsOf(start),
        );
      }
      case 'Filter':
        return this.#traitsOf(expr.operand) | this.#inner(expr.predicates);
      case 'FunctionCall': {
        const parameters = this.names.signatureOf(expr)?.parameters;
        return (parameters ?? []).reduce(
          (traits, parameter) =>
            traits |
            (SURROUNDING_TRAITS[parameter] ?? 0) |
            (!expr.args.length && parameter.endsWith('.') ? NODE : 0),
          this.#all(expr.args) | (parameters ? 0 : NODE | POSITION | SIZE | EFFECTS),
        );
      }
      default:
        return this.#all(expr.getChildren());
    }
  }
}
