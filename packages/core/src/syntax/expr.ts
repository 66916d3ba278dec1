import type { Context } from '../api/context/context.js';
import type { Value } from '../model/values/conversions.js';
import { print } from './print.js';
import { qualifiedName, type QName, type Step } from './step.js';

/** Every concrete class of expression, by its `kind`. */
export interface ExprKinds {
  /** `a or b` */
  Or: OrExpr;
  /** `a and b` */
  And: AndExpr;
  /** `a = b` */
  Comparison: ComparisonExpr;
  /** `a + b` */
  Arithmetic: ArithmeticExpr;
  /** `-a` */
  Negation: NegationExpr;
  /** `a | b` */
  Union: UnionExpr;
  /** `a/b` */
  LocationPath: LocationPath;
  /** `(a)[b]` */
  Filter: FilterExpr;
  /** `f(a)` */
  FunctionCall: FunctionCall;
  /** `$a` */
  VariableReference: VariableReference;
  /** `'a'` or `1` */
  Constant: Constant;
}

/** An expression that a `switch` on `kind` narrows. */
export type AnyExpr = ExprKinds[keyof ExprKinds];

/** One method for each class of expression: `visitOr`, `visitLocationPath` and so on. */
export type ExprVisitor<R> = { [K in keyof ExprKinds as `visit${K}`]: (expr: ExprKinds[K]) => R };

/** Gives the expression that takes the place of another. */
export type ExprMapper = (expr: Expr) => Expr;

/** An immutable node of the syntax tree. */
export abstract class Expr {
  /** Names the class, so that a `switch` narrows an {@link AnyExpr}. */
  abstract readonly kind: keyof ExprKinds;

  /** A copy in which each direct subexpression is replaced by what `mapper` gives for it. */
  abstract map(mapper: ExprMapper): Expr;

  /** The direct subexpressions, in the order written. */
  getChildren(): Expr[] {
    const children: Expr[] = [];
    this.map((child) => {
      children.push(child);
      return child;
    });
    return children;
  }

  /** The expression in abbreviated syntax. It parses back to an equal tree. */
  getText(): string {
    return print(this);
  }

  /** As `getText`. */
  toString(): string {
    return this.getText();
  }

  /** Calls the visitor's method for this class, and returns its result. */
  accept<R>(visitor: ExprVisitor<R>): R {
    return visitor[`visit${this.kind}`](this as never);
  }

  /** A deep copy. */
  clone(): this {
    return this.map((child) => child.clone()) as this;
  }

  /** Whether a variable, named as written but without the `$`, occurs anywhere inside. */
  references(variableName: string): boolean {
    return this instanceof VariableReference
      ? qualifiedName(this) === variableName
      : this.getChildren().some((child) => child.references(variableName));
  }

  /** Evaluates with the context's node, position, size and bindings. */
  evaluate<N>(context: Context<N>): Value<N> {
    return context.evaluate(this);
  }
}

/** `a or b or …` */
export class OrExpr extends Expr {
  /** {@inheritDoc Expr.kind} */
  readonly kind = 'Or';

  constructor(
    /** The operands, in the order written. */
    readonly operands: readonly Expr[],
  ) {
    super();
  }

  /** {@inheritDoc Expr.map} */
  map(mapper: ExprMapper): OrExpr {
    return new OrExpr(this.operands.map(mapper));
  }
}

/** `a and b and …` */
export class AndExpr extends Expr {
  /** {@inheritDoc Expr.kind} */
  readonly kind = 'And';

  constructor(
    /** The operands, in the order written. */
    readonly operands: readonly Expr[],
  ) {
    super();
  }

  /** {@inheritDoc Expr.map} */
  map(mapper: ExprMapper): AndExpr {
    return new AndExpr(this.operands.map(mapper));
  }
}

/** An operator of equality or order. */
export type ComparisonOperator = '=' | '!=' | '<' | '<=' | '>' | '>=';

/** Comparisons of one precedence, applied from the left; `operators[i]` follows `operands[i]`. */
export class ComparisonExpr extends Expr {
  /** {@inheritDoc Expr.kind} */
  readonly kind = 'Comparison';

  constructor(
    /** The operands, in the order written. */
    readonly operands: readonly Expr[],
    /** The operators, one fewer than the operands. */
    readonly operators: readonly ComparisonOperator[],
  ) {
    super();
  }

  /** {@inheritDoc Expr.map} */
  map(mapper: ExprMapper): ComparisonExpr {
    return new ComparisonExpr(this.operands.map(mapper), this.operators);
  }
}

/** An operator on two numbers. */
export type ArithmeticOperator = '+' | '-' | '*' | 'div' | 'mod';

/** Arithmetic of one precedence, applied from the left; `operators[i]` follows `operands[i]`. */
export class ArithmeticExpr extends Expr {
  /** {@inheritDoc Expr.kind} */
  readonly kind = 'Arithmetic';

  constructor(
    /** The operands, in the order written. */
    readonly operands: readonly Expr[],
    /** The operators, one fewer than the operands. */
    readonly operators: readonly ArithmeticOperator[],
  ) {
    super();
  }

  /** {@inheritDoc Expr.map} */
  map(mapper: ExprMapper): ArithmeticExpr {
    return new ArithmeticExpr(this.operands.map(mapper), this.operators);
  }
}

/** `-a` */
export class NegationExpr extends Expr {
  /** {@inheritDoc Expr.kind} */
  readonly kind = 'Negation';

  constructor(
    /** What is negated. */
    readonly operand: Expr,
  ) {
    super();
  }

  /** {@inheritDoc Expr.map} */
  map(mapper: ExprMapper): NegationExpr {
    return new NegationExpr(mapper(this.operand));
  }
}

/** A location path or a union: what XSLT matches nodes against. */
export abstract class Pattern extends Expr {
  /** The paths that make up the pattern, in the order written. */
  abstract getAlternatives(): LocationPath[];

  /** The default priority of XSLT 1.0 §5.5. A union gives the highest of its alternatives. */
  getPriority(): number {
    return this.getAlternatives().reduce(
      (highest, path) => Math.max(highest, priorityOf(path)),
      -0.5,
    );
  }
}

function priorityOf({ start, steps }: LocationPath): number {
  const [step] = steps;
  const isTest = step?.axis === 'child' || step?.axis === 'attribute';
  if (start !== 'context' || steps.length > 1 || !isTest || step.predicates.length > 0) return 0.5;
  const { test } = step;
  if (test.type !== 'name') return 'target' in test ? 0 : -0.5;
  if (test.localName === '*') return test.prefix ? -0.25 : -0.5;
  return test.prefix === '*' ? -0.25 : 0;
}

/** `a | b | …` */
export class UnionExpr extends Pattern {
  /** {@inheritDoc Expr.kind} */
  readonly kind = 'Union';

  constructor(
    /** The operands, in the order written. */
    readonly operands: readonly Expr[],
  ) {
    super();
  }

  /** {@inheritDoc Expr.map} */
  map(mapper: ExprMapper): UnionExpr {
    return new UnionExpr(this.operands.map(mapper));
  }

  /** {@inheritDoc Pattern.getAlternatives} */
  getAlternatives(): LocationPath[] {
    return this.operands.flatMap((operand) =>
      operand instanceof Pattern ? operand.getAlternatives() : new LocationPath(operand, []),
    );
  }
}

/** Steps taken from the root, from the context node, or from the nodes of an expression. */
export class LocationPath extends Pattern {
  /** {@inheritDoc Expr.kind} */
  readonly kind = 'LocationPath';

  constructor(
    /** Where the first step starts. */
    readonly start: 'root' | 'context' | Expr,
    /** The steps, with abbreviations written out. */
    readonly steps: readonly Step[],
  ) {
    super();
  }

  /** {@inheritDoc Expr.map} */
  map(mapper: ExprMapper): LocationPath {
    return new LocationPath(
      typeof this.start === 'string' ? this.start : mapper(this.start),
      this.steps.map((step) =>
        step.axis
          ? { ...step, predicates: step.predicates.map(mapper) }
          : { call: mapper(step.call) as FunctionCall, predicates: step.predicates.map(mapper) },
      ),
    );
  }

  /** {@inheritDoc Pattern.getAlternatives} */
  getAlternatives(): LocationPath[] {
    return [this];
  }
}

/** `(expr)[predicate]…` */
export class FilterExpr extends Expr {
  /** {@inheritDoc Expr.kind} */
  readonly kind = 'Filter';

  constructor(
    /** What gives the nodes to filter. */
    readonly operand: Expr,
    /** The predicates, in the order in which they apply. */
    readonly predicates: readonly Expr[],
  ) {
    super();
  }

  /** {@inheritDoc Expr.map} */
  map(mapper: ExprMapper): FilterExpr {
    return new FilterExpr(mapper(this.operand), this.predicates.map(mapper));
  }
}

/** `prefix:name(args…)` */
export class FunctionCall extends Expr implements QName {
  /** {@inheritDoc Expr.kind} */
  readonly kind = 'FunctionCall';

  constructor(
    /** {@inheritDoc QName.prefix} */
    readonly prefix: string,
    /** {@inheritDoc QName.localName} */
    readonly localName: string,
    /** The arguments, in the order written. */
    readonly args: readonly Expr[],
  ) {
    super();
  }

  /** {@inheritDoc Expr.map} */
  map(mapper: ExprMapper): FunctionCall {
    return new FunctionCall(this.prefix, this.localName, this.args.map(mapper));
  }
}

/** `$prefix:name` */
export class VariableReference extends Expr implements QName {
  /** {@inheritDoc Expr.kind} */
  readonly kind = 'VariableReference';

  constructor(
    /** {@inheritDoc QName.prefix} */
    readonly prefix: string,
    /** {@inheritDoc QName.localName} */
    readonly localName: string,
  ) {
    super();
  }

  /** {@inheritDoc Expr.map} */
  map(): VariableReference {
    return new VariableReference(this.prefix, this.localName);
  }
}

/** A string or number literal. */
export class Constant extends Expr {
  /** {@inheritDoc Expr.kind} */
  readonly kind = 'Constant';

  constructor(
    /** The string, without its quotes, or the number. */
    readonly value: string | number,
  ) {
    super();
  }

  /** {@inheritDoc Expr.map} */
  map(): Constant {
    return new Constant(this.value);
  }
}
