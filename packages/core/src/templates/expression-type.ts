// The type of an expression's value, worked out by the compiler from its text. Only the outermost level
// matters: a comparison gives a boolean, arithmetic a number, a call its function's type, a path nodes.
// A text that is no expression may get any type, since evaluating it throws.

/** What an expression gives. `unknown` is for a text that does not settle it. */
export type ResultKind = 'string' | 'number' | 'boolean' | 'nodes' | 'unknown';

/** The functions that every expression can call, by what they give. */
interface LibraryFunctions {
  number:
    | 'last'
    | 'position'
    | 'count'
    | 'string-length'
    | 'number'
    | 'sum'
    | 'floor'
    | 'ceiling'
    | 'round';
  string:
    | 'local-name'
    | 'namespace-uri'
    | 'name'
    | 'string'
    | 'concat'
    | 'substring-before'
    | 'substring-after'
    | 'substring'
    | 'normalize-space'
    | 'translate'
    | 'lower-case'
    | 'upper-case';
  boolean: 'lang' | 'starts-with' | 'ends-with' | 'contains' | 'boolean' | 'not' | 'true' | 'false';
  nodes: 'id';
}

type LibraryKind<Name> = {
  [Kind in keyof LibraryFunctions]: Name extends LibraryFunctions[Kind] ? Kind : never;
}[keyof LibraryFunctions];

type KindOfValue<Value> = Value extends string
  ? 'string'
  : Value extends number
    ? 'number'
    : Value extends boolean
      ? 'boolean'
      : 'unknown';

type DeclaredKind<Implementation> = Implementation extends (...args: never[]) => infer Value
  ? KindOfValue<Value>
  : 'unknown';

/** `extraFunctions` can be indexed by any string, but holds only the names that its type lists. */
type OwnNames<Functions> = Functions extends { 'string-join': unknown; 'has-class': unknown }
  ? keyof { [Name in keyof Functions as string extends Name ? never : Name]: unknown }
  : Functions extends { getFunction: unknown }
    ? string
    : keyof Functions;

/** `Functions` is the type of the option `functions`, which may replace any function of the library. */
type CallKind<Name, Functions> = Functions extends unknown
  ? Name extends OwnNames<Functions>
    ? LibraryKind<Name> | (Name extends keyof Functions ? DeclaredKind<Functions[Name]> : 'unknown')
    : [LibraryKind<Name>] extends [never]
      ? 'unknown'
      : LibraryKind<Name>
  : never;

type Space = ' ' | '\t' | '\r' | '\n';
type Quote = '"' | "'";
type Digit = '0' | '1' | '2' | '3' | '4' | '5' | '6' | '7' | '8' | '9';
type NodeTest = 'node' | 'text' | 'comment' | 'processing-instruction';
type EndsName =
  | Space
  | Quote
  | '('
  | ')'
  | '['
  | ']'
  | '/'
  | '|'
  | '='
  | '!'
  | '<'
  | '>'
  | '+'
  | '*'
  | ','
  | '@'
  | '$'
  | '?';

type SkipSpaces<S> = S extends `${Space}${infer Rest}` ? SkipSpaces<Rest> : S;

type SkipLiteral<S, Closer extends string> = S extends `${string}${Closer}${infer Rest}`
  ? Rest
  : '';

/** What follows the bracket that closes one that has just opened. */
type SkipBrackets<S, Open extends unknown[] = []> = S extends `${infer C}${infer Rest}`
  ? C extends Quote
    ? SkipBrackets<SkipLiteral<Rest, C>, Open>
    : C extends '(' | '['
      ? SkipBrackets<Rest, [C, ...Open]>
      : C extends ')' | ']'
        ? Open extends [unknown, ...infer Outer]
          ? SkipBrackets<Rest, Outer>
          : Rest
        : SkipBrackets<Rest, Open>
  : '';

/** The name at the start of a text, with any prefix or axis, and what follows it. */
type SplitName<S, Name extends string = ''> = S extends `${infer C}${infer Rest}`
  ? C extends EndsName
    ? [Name, S]
    : SplitName<Rest, `${Name}${C}`>
  : [Name, ''];

/** The last operand that was read: one of a known kind, or a call, which may be a step of a path. */
type Operand = ResultKind | { call: string; isStep: boolean };

/** The operator that binds most loosely so far, as the kind that it gives. */
type Operator = 'none' | 'nodes' | 'number';

type WithUnion<Op> = Op extends 'none' ? 'nodes' : Op;

/** Reads on where an operand or a step is due. XPath 1.0 §3.7: here `*` and `div` are names. */
type BeforeOperand<
  S,
  Op extends Operator,
  IsStep extends boolean,
> = S extends `${infer C}${infer Rest}`
  ? C extends Space | '@'
    ? BeforeOperand<Rest, Op, IsStep>
    : C extends '/' | '|' | '+' | '-' | '=' | '!' | '<' | '>' | '?' | Digit
      ? AfterOperand<S, Op, 'nodes'>
      : C extends '*' | '.'
        ? AfterOperand<Rest, Op, 'nodes'>
        : C extends Quote
          ? AfterOperand<SkipLiteral<Rest, C>, Op, 'string'>
          : C extends '$'
            ? AfterOperand<SplitName<Rest>[1], Op, 'unknown'>
            : C extends '('
              ? [Op, SkipSpaces<SkipBrackets<Rest>>] extends ['none', '' | `)${string}`]
                ? BeforeOperand<Rest, Op, false>
                : AfterOperand<SkipBrackets<Rest>, Op, 'unknown'>
              : C extends EndsName
                ? AfterOperand<S, Op, 'nodes'>
                : AfterName<SplitName<S>[0], SplitName<S>[1], Op, IsStep>
  : AfterOperand<'', Op, 'nodes'>;

type AfterName<
  Name extends string,
  S,
  Op extends Operator,
  IsStep extends boolean,
> = Name extends `${string}:`
  ? BeforeOperand<S, Op, IsStep>
  : SkipSpaces<S> extends `(${infer Rest}`
    ? AfterOperand<
        SkipBrackets<Rest>,
        Op,
        Name extends NodeTest | `${string}::${NodeTest}` ? 'nodes' : { call: Name; isStep: IsStep }
      >
    : AfterOperand<S, Op, 'nodes'>;

/** Reads on where an operator is due, and at the end gives the operand that decides. */
type AfterOperand<S, Op extends Operator, Last extends Operand> = S extends '' | `)${string}`
  ? Op extends 'none'
    ? Last
    : Op
  : S extends `${'=' | '!' | '<' | '>' | 'and' | 'or'}${string}`
    ? 'boolean'
    : S extends `${'div' | 'mod'}${infer Rest}`
      ? BeforeOperand<Rest, 'number', false>
      : S extends `${infer C}${infer Rest}`
        ? C extends Space | '.'
          ? AfterOperand<Rest, Op, Last>
          : C extends Digit
            ? AfterOperand<Rest, Op, 'number'>
            : C extends '['
              ? AfterOperand<SkipBrackets<Rest>, Op, 'nodes'>
              : C extends '/'
                ? BeforeOperand<Rest, Op, true>
                : C extends ':'
                  ? BeforeOperand<S, Op, true>
                  : C extends '|'
                    ? BeforeOperand<Rest, WithUnion<Op>, false>
                    : C extends '+' | '-' | '*'
                      ? BeforeOperand<Rest, 'number', false>
                      : 'unknown'
        : 'unknown';

type Drop5<S> = S extends `${string}${string}${string}${string}${string}${infer Rest}` ? Rest : '';
type Drop20<S> = Drop5<Drop5<Drop5<Drop5<S>>>>;
type Drop100<S> = Drop20<Drop20<Drop20<Drop20<Drop20<S>>>>>;

/**
 * Whether a text is known in full, and is short enough to be read. The compiler gives up with an
 * error after 1,000 steps, and a character takes up to two.
 */
type IsReadable<S extends string> =
  Record<never, never> extends Record<S, unknown>
    ? false
    : Drop100<Drop100<Drop100<Drop100<S>>>> extends ''
      ? true
      : false;

/** What an expression gives. `none` is added where it ends in a call for each node, and there may be no node. */
export type KindOf<S extends string, Functions> =
  IsReadable<S> extends true
    ? BeforeOperand<S, 'none', false> extends infer Last
      ? Last extends { call: infer Name; isStep: infer IsStep }
        ? CallKind<Name, Functions> | (IsStep extends true ? 'none' : never)
        : Last
      : never
    : 'unknown';
