/** The option that would mend an error. */
export interface Advice {
  /** The option's name in the library, such as `recover`. */
  readonly option: string;
  /**
   * What to set it to, where that is known: `{ p: 'urn:p' }` for `namespaces`, for example. Where
   * `namespaces`, `variables` or `functions` lacks a name whose value is not known, it is that name.
   */
  readonly value?: string | Readonly<Record<string, string>>;
}

/** What an error carries beside its fact. */
export interface Details {
  cause?: unknown;
  advice?: Advice;
  /** @internal The advice in the library's words, which follow the fact in `message`. */
  remedy?: string;
  /** @internal What goes before the reason of an `InputError`, such as "malformed XML". */
  subject?: string;
}

/** The base of every error that anyxpath throws. Branch on `code`; messages may be reworded. */
export class XPathError extends Error {
  /** The name of the error's class. */
  override name = 'XPathError';
  /** The option that would mend the error, if there is one. `message` says the same in words. */
  declare readonly advice?: Advice;
  /** @internal The message without its advice, for programs that word the advice themselves. */
  declare readonly fact: string;

  constructor(
    /** A stable identifier of the fault, such as `UNBOUND_PREFIX`. */
    readonly code: string,
    message: string,
    options?: Details,
  ) {
    super(options?.remedy ? `${message}; ${options.remedy}` : message, options);
    if (options?.advice) this.advice = options.advice;
    Object.defineProperty(this, 'fact', { value: message, writable: true });
  }
}

const EXCERPT_RADIUS = 50;

/** The text is not an XPath expression. The message points at the place with a caret. */
export class XPathSyntaxError extends XPathError {
  /** {@inheritDoc XPathError.name} */
  override name = 'XPathSyntaxError';

  constructor(
    /** The text that was parsed. */
    readonly expression: string,
    /** The offset of the fault in `expression`, counted from 0. */
    readonly position: number,
    /** What the grammar allows at that place. */
    readonly expected: string,
    found: string,
    /** What the author probably meant, if that can be told. */
    readonly hint?: string,
    options?: Details,
  ) {
    const start = Math.max(0, position - EXCERPT_RADIUS);
    const excerpt = expression.slice(start, position + EXCERPT_RADIUS).replace(/\s/g, ' ');
    const caret = `${' '.repeat(position - start)}^`;
    super(
      'SYNTAX_ERROR',
      `expected ${expected} but ${found}\n  ${excerpt}\n  ${caret}${hint ? `\n${hint}` : ''}`,
      options,
    );
    if (options?.remedy) this.hint = `${hint}; ${options.remedy}`;
  }
}

/** The details of an error that one option would prevent. */
export function needsOption(option: string): Details {
  return { advice: { option }, remedy: `it needs the option ${option}` };
}

/** A prefix, function or variable has no binding. */
export class UnresolvableError extends XPathError {
  /** {@inheritDoc XPathError.name} */
  override name = 'UnresolvableError';
}

/** A function was called wrongly, or threw; `cause` holds what it threw. */
export class FunctionCallError extends XPathError {
  /** {@inheritDoc XPathError.name} */
  override name = 'FunctionCallError';
}

/** A value has the wrong type for its place, such as a number where nodes are needed. */
export class XPathTypeError extends XPathError {
  /** {@inheritDoc XPathError.name} */
  override name = 'XPathTypeError';
}

/** An expression or an evaluation went past a stated limit, or ran out of time. */
export class XPathLimitError extends XPathError {
  /** {@inheritDoc XPathError.name} */
  override name = 'XPathLimitError';
}

/** A document cannot be read. */
export class InputError extends XPathError {
  /** {@inheritDoc XPathError.name} */
  override name = 'InputError';
  /** @internal What is wrong, without the subject, the place and the advice. */
  declare readonly reason: string;

  constructor(
    code: string,
    reason: string,
    /** The line of the fault, from 1. */
    readonly line: number,
    /** The column of the fault, from 1, in characters. */
    readonly column: number,
    options?: Details,
  ) {
    const subject = options?.subject ? `${options.subject}: ` : '';
    super(code, `${subject}${reason} (line ${line}, column ${column})`, options);
    Object.defineProperty(this, 'reason', { value: reason });
  }
}

/** Names a value that is out of place, for an error message. */
export function describe(value: unknown): string {
  if (value == null) return String(value);
  if (value instanceof Promise) return 'a Promise (await it first)';
  if (ArrayBuffer.isView(value)) return 'bytes (parse them first)';
  if (typeof value === 'string' && /^\s*</.test(value)) return 'a string of XML (parse it first)';
  return typeof value === 'object' ? 'an object of another kind' : `a ${typeof value}`;
}
