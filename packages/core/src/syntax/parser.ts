import {
  describe,
  needsOption,
  XPathLimitError,
  XPathSyntaxError,
  XPathTypeError,
} from '../errors.js';
import {
  AndExpr,
  ArithmeticExpr,
  ComparisonExpr,
  Constant,
  FilterExpr,
  FunctionCall,
  LocationPath,
  NegationExpr,
  OrExpr,
  UnionExpr,
  VariableReference,
  type ArithmeticOperator,
  type ComparisonOperator,
  type Expr,
} from './expr.js';
import { hintAt } from './hints.js';
import { tokenize, type Token } from './lexer.js';
import { PRECEDENCE, precedenceOf, UNARY } from './precedence.js';
import { AXES, CREATION_SYMBOLS, nodeStep, type Axis, type NodeTest, type Step } from './step.js';

/** The syntax extensions. Without them the language is exactly XPath 1.0. */
export interface SyntaxOptions {
  /** Allows `*:name`, and a function call as a step. */
  extendedSyntax?: boolean;
  /** Allows the steps that build the tree, such as `?name`, and `set-value()`. */
  allowCreate?: boolean;
}

const MAX_LENGTH = 1_000_000;
const MAX_NESTING = 256;
const NODE_TYPES = ['node', 'text', 'comment', 'processing-instruction'];

/** Parses an expression into its tree, or throws an {@link XPathSyntaxError}. */
export function parseExpression(text: string, options: SyntaxOptions = {}): Expr {
  if (typeof text !== 'string') {
    throw new XPathTypeError(
      'WRONG_TYPE',
      `the expression must be a string, not ${describe(text)}`,
    );
  }
  if (text.length > MAX_LENGTH) {
    throw new XPathLimitError('TOO_LONG', `the expression is over ${MAX_LENGTH} characters long`);
  }
  return new Parser(text, options).parse();
}

function splitName(name: string): [prefix: string, localName: string] {
  const colon = name.indexOf(':');
  return [colon < 0 ? '' : name.slice(0, colon), name.slice(colon + 1)];
}

function chain(operands: Expr[], operators: string[]): Expr {
  const flatten = (List: typeof OrExpr | typeof AndExpr | typeof UnionExpr): Expr =>
    new List(operands.flatMap((term) => (term instanceof List ? term.operands : term)));
  switch (operators[0]) {
    case 'or':
      return flatten(OrExpr);
    case 'and':
      return flatten(AndExpr);
    case '|':
      return flatten(UnionExpr);
    default:
      return precedenceOf(operators[0]) < precedenceOf('+')
        ? new ComparisonExpr(operands, operators as ComparisonOperator[])
        : new ArithmeticExpr(operands, operators as ArithmeticOperator[]);
  }
}

function describeToken({ kind, text }: Token): string {
  if (kind === 'end') return 'the expression ends';
  if (text === '"' || text === "'") return 'this string is never closed';
  return `found "${text.slice(0, 40)}"`;
}

/** Recursive descent over the grammar of XPath 1.0 §2 and §3, with precedence climbing. */
class Parser {
  readonly #source: string;
  readonly #options: SyntaxOptions;
  readonly #tokens: Token[];
  #index = 0;
  #depth = 0;

  constructor(source: string, options: SyntaxOptions) {
    this.#source = source;
    this.#options = options;
    this.#tokens = tokenize(source);
  }

  parse(): Expr {
    const expr = this.#operation(0);
    if (this.#token.kind !== 'end') this.#fail('an operator or the end');
    return expr;
  }

  get #token(): Token {
    return this.#tokens[this.#index];
  }

  #take(): string {
    return this.#tokens[this.#index++].text;
  }

  #accept(text: string): boolean {
    const found = this.#token.text === text;
    if (found) this.#index++;
    return found;
  }

  #expect(text: string): void {
    if (!this.#accept(text)) this.#fail(`"${text}"`);
  }

  #isNameBefore(text: string): boolean {
    return this.#token.kind === 'name' && this.#tokens[this.#index + 1].text === text;
  }

  #isCall(): boolean {
    const { text } = this.#token;
    return this.#isNameBefore('(') && !NODE_TYPES.includes(text) && !text.includes('*');
  }

  #fail(expected: string): never {
    const { position } = this.#token;
    const found = describeToken(this.#token);
    const source = this.#source;
    const [hint, option] = hintAt(source, position) ?? [];
    const details = option && needsOption(option);
    throw new XPathSyntaxError(source, position, expected, found, hint, details);
  }

  #nested(level = 0): Expr {
    if (++this.#depth > MAX_NESTING) {
      throw new XPathLimitError('TOO_DEEP', `the expression nests over ${MAX_NESTING} levels deep`);
    }
    const expr = this.#operation(level);
    this.#depth--;
    return expr;
  }

  /** §3.7: after an operand, `*` and a name are operators. */
  #operation(lowest: number): Expr {
    let left =
      lowest <= UNARY && this.#accept('-') ? new NegationExpr(this.#nested(UNARY)) : this.#path();
    for (let level; (level = precedenceOf(this.#token.text)) >= lowest;) {
      const operands = [left];
      const operators = [];
      while (PRECEDENCE[level].includes(this.#token.text)) {
        operators.push(this.#take());
        operands.push(this.#operation(level + 1));
      }
      left = chain(operands, operators);
    }
    return left;
  }

  #path(): Expr {
    if (this.#token.text === '/' || this.#token.text === '//') {
      const { kind, text } = this.#tokens[this.#index + 1];
      const hasStep = kind === 'name' || (kind === 'symbol' && /^[.@?(]/.test(text));
      return new LocationPath('root', !hasStep && this.#accept('/') ? [] : this.#steps([]));
    }
    const primary = this.#primary();
    if (!primary) return new LocationPath('context', this.#steps([this.#step('an expression')]));
    const predicates = this.#predicates();
    const head = predicates.length ? new FilterExpr(primary, predicates) : primary;
    const steps = this.#steps([]);
    return steps.length ? new LocationPath(head, steps) : head;
  }

  #primary(): Expr | undefined {
    const { kind } = this.#token;
    if (kind === 'number') return new Constant(Number(this.#take()));
    if (kind === 'literal') return new Constant(this.#take().slice(1, -1));
    if (kind === 'variable') return new VariableReference(...splitName(this.#take().slice(1)));
    if (this.#isCall()) return this.#call();
    if (!this.#accept('(')) return undefined;
    const inner = this.#nested();
    this.#expect(')');
    return inner;
  }

  #call(): FunctionCall {
    const name = this.#take();
    const args: Expr[] = [];
    this.#expect('(');
    if (!this.#accept(')')) {
      do args.push(this.#nested());
      while (this.#accept(','));
      this.#expect(')');
    }
    return new FunctionCall(...splitName(name), args);
  }

  #steps(steps: Step[]): Step[] {
    for (;;) {
      if (this.#accept('//')) steps.push(nodeStep('descendant-or-self'));
      else if (!this.#accept('/')) return steps;
      steps.push(this.#step('a step'));
    }
  }

  #step(expected: string): Step {
    if (this.#accept('.')) return nodeStep('self');
    if (this.#accept('..')) return nodeStep('parent');
    if (this.#isCall()) {
      if (!this.#options.extendedSyntax) this.#fail(expected);
      return { call: this.#call(), predicates: this.#predicates() };
    }
    const { text } = this.#token;
    const hasAxis = this.#isNameBefore('::');
    if (this.#options.allowCreate && (hasAxis ? text === 'create-or-select' : text[0] === '?')) {
      this.#index += hasAxis ? 2 : 1;
      let symbol = text;
      if (hasAxis) symbol = this.#accept('@') ? '?@' : '?';
      const [axis, create] = CREATION_SYMBOLS[symbol];
      if (this.#token.text.includes('*') || this.#isNameBefore('(')) this.#fail('a name to create');
      return { axis, create, test: this.#test('a name to create'), predicates: this.#predicates() };
    }
    let axis: Axis = 'child';
    if (hasAxis) {
      axis = AXES.find((name) => name === text) ?? this.#fail('an axis');
      this.#index += 2;
    } else if (this.#accept('@')) axis = 'attribute';
    const test = this.#test(hasAxis || text === '@' ? 'a name or node test' : expected);
    return { axis, test, predicates: this.#predicates() };
  }

  #test(expected: string): NodeTest {
    const { kind, text } = this.#token;
    if (kind !== 'name' || (text.startsWith('*:') && !this.#options.extendedSyntax)) {
      this.#fail(expected);
    }
    const type = this.#isNameBefore('(') && NODE_TYPES.find((name) => name === text);
    this.#index += type ? 2 : 1;
    if (!type) {
      const [prefix, localName] = splitName(text);
      return { type: 'name', prefix, localName };
    }
    const hasTarget = type === 'processing-instruction' && this.#token.kind === 'literal';
    const test = hasTarget ? { type, target: this.#take().slice(1, -1) } : { type };
    this.#expect(')');
    return test as NodeTest;
  }

  #predicates(): Expr[] {
    const predicates: Expr[] = [];
    while (this.#accept('[')) {
      predicates.push(this.#nested());
      this.#expect(']');
    }
    return predicates;
  }
}
