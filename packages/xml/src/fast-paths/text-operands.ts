// Compiles the text that a function is given, such as `translate(normalize-space(title), ' ', '')`, into
// steps that leave it in the view. Only the function at the end, which gives a number or a boolean, reads it.
import { Constant, FunctionCall, VariableReference, type Expr } from '@anyxpath/core';
import {
  CONTEXT_NODE,
  isContextNode,
  MAX_STRING_LENGTH,
  type Compiler,
  type Evaluator,
  type Frequency,
  type Run,
} from '@anyxpath/core/internal';
import { createTextConverter } from '@anyxpath/reader/encoding/converters';
import { encodeUtf8, Utf8Text } from '@anyxpath/reader/encoding/utf8';
import type { CompactIndex } from '../compact-index.js';
import {
  createTranslation,
  keepAfter,
  keepBefore,
  keepCharacters,
  normalizeSpace,
} from './text-changes.js';
import { TextView } from '../text-view.js';

/** Searching for a part of more bytes by a plain loop could take quadratic time. */
export const MAX_PART_LENGTH = 128;

/** Half of a surrogate pair. A string can match it within a character, which bytes cannot. */
const HALF_CHARACTER = /\p{Surrogate}/u;

/** Leaves a text in the view. */
export type Loader = Evaluator<number, void>;

/** What the fast paths for texts are compiled with. */
export interface TextCompiler {
  readonly compiler: Compiler<number>;
  readonly frequency: Frequency;
  readonly index: CompactIndex;
  readonly view: TextView;
}

/** Whether an expression calls a function of the library, with any number of arguments. */
export function isLibraryCall(
  { compiler }: TextCompiler,
  expr: Expr,
  name: string,
  ...arities: number[]
): expr is FunctionCall {
  return (
    expr instanceof FunctionCall &&
    expr.localName === name &&
    arities.some((arity) => compiler.analysis.isCall(expr, name, arity))
  );
}

/** Compiles the search for the node whose string value an expression is; nothing if it is no such value. */
export function compileNode(
  text: TextCompiler,
  expr: Expr = CONTEXT_NODE,
): Evaluator<number, number | null> | undefined {
  const { compiler, frequency } = text;
  if (isLibraryCall(text, expr, 'string', 0, 1)) return compileNode(text, expr.args[0]);
  // A value that many nodes share is better made once, as a string.
  const isOwn = compiler.analysis.typeOf(expr) === 'nodes' && compiler.analysis.isOwnToNode(expr);
  return isOwn ? compiler.first(expr, frequency) : undefined;
}

/** Compiles a text; nothing if it is not a node's string value, or made from one by the functions here. */
export function compileText(text: TextCompiler, expr: Expr = CONTEXT_NODE): Loader | undefined {
  const { view } = text;
  if (isLibraryCall(text, expr, 'normalize-space', 0, 1))
    return changing(text, expr.args[0], normalizeSpace);
  if (isLibraryCall(text, expr, 'translate', 3)) {
    const translate = createTranslation(expr.args[1], expr.args[2]);
    return translate && changing(text, expr.args[0], translate);
  }
  if (isLibraryCall(text, expr, 'substring', 2, 3)) return compileSubstring(text, expr);
  if (isLibraryCall(text, expr, 'substring-before', 2)) return compileCut(text, expr, keepBefore);
  if (isLibraryCall(text, expr, 'substring-after', 2)) return compileCut(text, expr, keepAfter);
  if (expr instanceof FunctionCall && isLibraryCall(text, expr, 'concat', expr.args.length))
    return compileConcat(text, expr);
  if (isContextNode(expr)) return (node) => view.load(node);
  const nodeOf = compileNode(text, expr);
  return nodeOf && ((node, run) => view.load(nodeOf(node, run)));
}

function changing(
  text: TextCompiler,
  expr: Expr | undefined,
  change: (view: TextView) => void,
): Loader | undefined {
  const { view } = text;
  const load = compileText(text, expr);
  if (!load) return undefined;
  return (node, run) => {
    load(node, run);
    change(view);
  };
}

function compileSubstring(text: TextCompiler, { args }: FunctionCall): Loader | undefined {
  const { compiler, frequency, view } = text;
  const load = compileText(text, args[0]);
  if (!load) return undefined;
  const [startOf, lengthOf] = args.slice(1).map((arg) => compiler.number(arg, frequency));
  return (node, run) => {
    // The numbers come first, since they may use the view themselves.
    const first = Math.round(startOf(node, run));
    const end = lengthOf ? first + Math.round(lengthOf(node, run)) : Infinity;
    load(node, run);
    keepCharacters(view, first, end);
  };
}

/** The bytes of a constant string; nothing for any other expression, or for one with half a surrogate pair. */
function constantBytes(expr: Expr): Uint8Array | undefined {
  const value = expr instanceof Constant ? expr.value : undefined;
  return typeof value === 'string' && !HALF_CHARACTER.test(value) ? encodeUtf8(value) : undefined;
}

/** `substring-before()` and `substring-after()`. */
function compileCut(
  text: TextCompiler,
  { args }: FunctionCall,
  keep: (view: TextView, part: Uint8Array) => void,
): Loader | undefined {
  const part = constantBytes(args[1]);
  if (!part || part.length > MAX_PART_LENGTH) return undefined;
  return changing(text, args[0], (view) => keep(view, part));
}

function compileConcat(text: TextCompiler, call: FunctionCall): Loader | undefined {
  const { compiler, frequency, index, view } = text;
  // The parts are loaded into the one view, so they are gathered in another.
  const joined = new TextView(index);
  const parts: Loader[] = [];
  for (const arg of call.args) {
    const bytes = constantBytes(arg);
    const load = bytes ? showing(view, bytes) : compileText(text, arg);
    if (!load) return undefined;
    parts.push(load);
  }
  const asString = compiler.string(call, frequency);
  return (node, run) => {
    joined.clear();
    for (let i = 0; i < parts.length; i++) {
      parts[i](node, run);
      joined.append(view.text, view.start, view.stop, view.isAscii);
      // The limit on a string's length is the function's to enforce, and it counts no bytes.
      if (joined.length > MAX_STRING_LENGTH) return view.loadString(asString(node, run));
    }
    view.show(joined.text, 0, joined.stop, joined.isAscii);
  };
}

function showing(view: TextView, bytes: Uint8Array): Loader {
  const constant = new Utf8Text(bytes);
  const isAscii = bytes.every((byte) => byte < 0x80);
  return () => view.show(constant, 0, bytes.length, isAscii);
}

/** A string that is looked for in texts. */
export interface Part {
  readonly text: string;
  /** Its UTF-8, in which half of a surrogate pair is a byte that no text holds. */
  readonly bytes: Uint8Array;
  /** Whether it must be looked for in strings, since it has such a half. */
  readonly needsString: boolean;
}

function partOf(text: string): Part {
  return { text, bytes: createTextConverter()(text, true), needsString: HALF_CHARACTER.test(text) };
}

/** A string that is the same for every node. */
export class FixedText {
  /** A constant is encoded now, and a variable once in each evaluation. */
  readonly #constant: Part | undefined;
  readonly #slot: number;
  readonly #stringOf: Evaluator<number, string>;

  constructor(compiler: Compiler<number>, expr: Expr) {
    this.#constant = expr instanceof Constant ? partOf(expr.value as string) : undefined;
    this.#slot = compiler.newSlot();
    this.#stringOf = compiler.string(expr, 'once');
  }

  /** The fixed text that an expression is, or nothing. */
  static of({ compiler }: TextCompiler, expr: Expr): FixedText | undefined {
    return isFixed(expr) && compiler.analysis.typeOf(expr) === 'string'
      ? new FixedText(compiler, expr)
      : undefined;
  }

  partIn(run: Run<number>): Part {
    return this.#constant ?? ((run.tables[this.#slot] ??= partOf(this.#stringOf(0, run))) as Part);
  }
}

/** Whether an expression is a constant or a variable. */
export function isFixed(expr: Expr): boolean {
  return expr instanceof Constant || expr instanceof VariableReference;
}
