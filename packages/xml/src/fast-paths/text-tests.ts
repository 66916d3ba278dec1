// The functions and comparisons that turn a text into a number or a boolean, answered from its bytes.
import type { ComparisonOperator, Expr } from '@anyxpath/core';
import {
  COMPARE,
  isComparison,
  isContextNode,
  mirror,
  type Evaluator,
} from '@anyxpath/core/internal';
import { findBytes, Utf8Text } from '@anyxpath/reader/encoding/utf8';
import { numberIn } from './byte-numbers.js';
import { SourceSearch } from './source-search.js';
import { countCharacters } from './text-changes.js';
import {
  compileNode,
  compileText,
  FixedText,
  isFixed,
  isLibraryCall,
  type Loader,
  type TextCompiler,
} from './text-operands.js';

/** Searching for a part of more bytes by a plain loop could take quadratic time. */
const MAX_PART_LENGTH = 128;

type Shortcut = Evaluator<number, number | boolean>;

function compileEquality(
  { view }: TextCompiler,
  load: Loader | undefined,
  fixed: FixedText,
  wanted: boolean,
): Evaluator<number, boolean> {
  return (node, run) => {
    if (load) load(node, run);
    else view.load(node);
    const part = fixed.bytesIn(run);
    return (view.length === part.length && view.hasAt(part, 0)) === wanted;
  };
}

/** `starts-with()` and `ends-with()`. */
function compileAffix(
  text: TextCompiler,
  [subject, affix]: readonly Expr[],
  isAtEnd: boolean,
): Shortcut | undefined {
  const { view } = text;
  const fixed = FixedText.of(text, affix);
  const load = fixed && compileText(text, subject);
  if (!load) return undefined;
  const isOwnText = isContextNode(subject);
  return (node, run) => {
    if (isOwnText) view.load(node);
    else load(node, run);
    const part = fixed.bytesIn(run);
    return view.hasAt(part, isAtEnd ? view.length - part.length : 0);
  };
}

function compileContains(
  text: TextCompiler,
  [subject, wanted]: readonly Expr[],
): Shortcut | undefined {
  const { compiler, index, view } = text;
  const fixed = FixedText.of(text, wanted);
  const nodeOf = fixed && compileNode(text, subject);
  const load = fixed && compileText(text, subject);
  if (!load) return undefined;
  const isInText: Evaluator<number, boolean> = (node, run) => {
    load(node, run);
    const { bytes, start, stop } = view;
    const part = fixed.bytesIn(run);
    if (part.length <= MAX_PART_LENGTH) return findBytes(bytes, start, stop, part) >= 0;
    return new Utf8Text(bytes).decode(start, stop).includes(fixed.stringOf(node, run));
  };
  if (!nodeOf) return isInText;
  const slot = compiler.newSlot();
  const isOwnText = isContextNode(subject);
  return (node, run) => {
    let search = run.tables[slot] as SourceSearch | undefined;
    if (search === undefined) {
      const part = fixed.bytesIn(run);
      if (part.length === 0 || part.length > MAX_PART_LENGTH) return isInText(node, run);
      search = run.tables[slot] = new SourceSearch(part, index.rows, view);
    }
    const found = isOwnText ? node : nodeOf(node, run);
    return found !== null && search.isIn(found);
  };
}

/** `subject operator other`, where the subject is a node-set or a text, and the other a constant or a variable. */
function compileComparison(
  text: TextCompiler,
  operator: ComparisonOperator,
  subject: Expr,
  other: Expr,
): Shortcut | undefined {
  const { compiler, frequency, view } = text;
  const { analysis } = compiler;
  const fixed = operator === '=' || operator === '!=' ? FixedText.of(text, other) : undefined;
  if (analysis.typeOf(subject) !== 'nodes') {
    const load = fixed && compileText(text, subject);
    return load && compileEquality(text, load, fixed!, operator === '=');
  }
  if (!analysis.isOwnToNode(subject)) return undefined;
  if (fixed)
    return compiler.some(
      subject,
      frequency,
      compileEquality(text, undefined, fixed, operator === '='),
    );
  if (!isFixed(other) || !['number', 'string'].includes(analysis.typeOf(other))) return undefined;
  const boundOf = compiler.number(other, frequency);
  const compare = COMPARE[operator];
  return compiler.some(subject, frequency, (node, run) => {
    view.load(node);
    return compare(numberIn(view), boundOf(node, run));
  });
}

/** The closure that answers a call or a comparison from bytes; nothing if it is of no such form. */
export function compileTextTest(text: TextCompiler, expr: Expr): Shortcut | undefined {
  const { view } = text;
  if (isComparison(expr)) {
    const [left, right] = expr.operands;
    const [operator] = expr.operators;
    return (
      compileComparison(text, operator, left, right) ??
      compileComparison(text, mirror(operator), right, left)
    );
  }
  if (isLibraryCall(text, expr, 'contains', 2)) return compileContains(text, expr.args);
  if (isLibraryCall(text, expr, 'starts-with', 2)) return compileAffix(text, expr.args, false);
  if (isLibraryCall(text, expr, 'ends-with', 2)) return compileAffix(text, expr.args, true);
  const load = isLibraryCall(text, expr, 'string-length', 0, 1)
    ? compileText(text, expr.args[0])
    : undefined;
  if (!load) return undefined;
  return (node, run) => {
    load(node, run);
    return countCharacters(view);
  };
}
