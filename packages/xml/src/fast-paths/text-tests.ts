// The functions and comparisons that turn a text into a number or a boolean, answered from its bytes.
import { Constant, type ComparisonOperator, type Expr } from '@anyxpath/core';
import {
  COMPARE,
  CONTEXT_NODE,
  NONE,
  isComparison,
  isContextNode,
  isNearby,
  mirror,
  type Evaluator,
} from '@anyxpath/core/internal';
import { AMPERSAND, LESS_THAN } from '@anyxpath/reader/bytes';
import { findBytes } from '@anyxpath/reader/encoding/utf8';
import { STORED } from '@anyxpath/reader/rows';
import { numberIn } from './byte-numbers.js';
import { compileNumberBound, compileTextEquality } from './value-tests.js';
import { SourceSearch } from './source-search.js';
import { countCharacters, skipSpace } from './text-changes.js';
import {
  compileNode,
  compileText,
  FixedText,
  isFixed,
  isLibraryCall,
  MAX_PART_LENGTH,
  type Loader,
  type Part,
  type TextCompiler,
} from './text-operands.js';

type Shortcut = Evaluator<number, number | boolean>;

/** `=` and `!=` of a text that functions have made. */
function compileEquality(
  { view }: TextCompiler,
  load: Loader,
  fixed: FixedText,
  wanted: boolean,
): Evaluator<number, boolean> {
  return (node, run) => {
    const part = fixed.partIn(run).bytes;
    load(node, run);
    return (view.length === part.length && view.hasAt(part, 0)) === wanted;
  };
}

/** Any comparison of a text that functions have made with a constant or a variable, as numbers. */
function compileBound(
  { compiler, frequency, view }: TextCompiler,
  load: Loader,
  operator: ComparisonOperator,
  other: Expr,
): Evaluator<number, boolean> {
  const boundOf = compiler.number(other, frequency);
  const compare = COMPARE[operator];
  return (node, run) => {
    load(node, run);
    return compare(numberIn(view), boundOf(node, run));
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
    const { text: part, bytes, needsString } = fixed.partIn(run);
    if (needsString) return view.toString()[isAtEnd ? 'endsWith' : 'startsWith'](part);
    return view.hasAt(bytes, isAtEnd ? view.length - bytes.length : 0);
  };
}

function suitsByteSearch({ bytes, needsString }: Part): boolean {
  return bytes.length <= MAX_PART_LENGTH && !needsString;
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
    const part = fixed.partIn(run);
    if (!suitsByteSearch(part)) return view.toString().includes(part.text);
    return findBytes(view.bytes, view.start, view.stop, part.bytes) >= 0;
  };
  if (!nodeOf) return isInText;
  const slot = compiler.newSlot();
  const isOwnText = isContextNode(subject);
  return (node, run) => {
    let search = run.tables[slot] as SourceSearch | undefined;
    if (search === undefined) {
      const part = fixed.partIn(run);
      if (part.text === '' || !suitsByteSearch(part)) return isInText(node, run);
      search = run.tables[slot] = new SourceSearch(part.bytes, index);
    }
    const found = isOwnText ? node : nodeOf(node, run);
    return found !== null && search.isIn(found);
  };
}

/** `string-length()`. The texts of an element are counted where they stand. */
function compileLength(text: TextCompiler, subject: Expr | undefined): Shortcut | undefined {
  const { index, view } = text;
  const nodeOf = compileNode(text, subject);
  if (!nodeOf) {
    const load = compileText(text, subject);
    if (!load) return undefined;
    return (node, run) => {
      load(node, run);
      return countCharacters(view);
    };
  }
  let length = 0;
  const add = (row: number): boolean => {
    view.loadRow(row);
    length += countCharacters(view);
    return false;
  };
  return (context, run) => {
    const node = nodeOf(context, run);
    if (node === null) return 0;
    length = 0;
    const row = index.soleRowOf(node);
    if (row === NONE) index.texts.visitBetween(node + 1, index.end[node], add, null);
    else add(row);
    return length;
  };
}

/** `[normalize-space(a)]`, which needs to see only one character that is no white space. */
export function compileHasWords(
  text: TextCompiler,
  expr: Expr,
): Evaluator<number, boolean> | undefined {
  if (!isLibraryCall(text, expr, 'normalize-space', 0, 1)) return undefined;
  const { index, view } = text;
  const [subject = CONTEXT_NODE] = expr.args;
  const nodeOf = compileNode(text, subject);
  if (!nodeOf) return undefined;
  const isOwnText = isContextNode(subject);
  const rowHasWords = (row: number): boolean => {
    const { rows, size } = index;
    // The source tells, even of an escaped text, unless a reference or a CDATA section comes first.
    if (row < size && (rows.flags[row] & STORED) === 0) {
      const { bytes } = rows.source;
      const stop = rows.stopOf(row);
      const at = skipSpace(bytes, rows.start[row], stop);
      if (at === stop) return false;
      if (bytes[at] !== AMPERSAND && bytes[at] !== LESS_THAN) return true;
    }
    view.loadRow(row);
    return skipSpace(view.bytes, view.start, view.stop) < view.stop;
  };
  return (context, run) => {
    const node = isOwnText ? context : nodeOf(context, run);
    if (node === null) return false;
    const row = index.soleRowOf(node);
    if (row !== NONE) return rowHasWords(row);
    return index.texts.visitBetween(node + 1, index.end[node], rowHasWords, null);
  };
}

/** `subject operator other`, where the subject is a node-set or a text, and the other a constant or a variable. */
function compileComparison(
  text: TextCompiler,
  operator: ComparisonOperator,
  subject: Expr,
  other: Expr,
): Shortcut | undefined {
  const { compiler, frequency } = text;
  const { analysis } = compiler;
  const fixed = operator === '=' || operator === '!=' ? FixedText.of(text, other) : undefined;
  const isBound = isFixed(other) && ['number', 'string'].includes(analysis.typeOf(other));
  if (analysis.typeOf(subject) !== 'nodes') {
    const isEmptiness = fixed && other instanceof Constant && other.value === '';
    const hasAny = isEmptiness && compileHasWords(text, subject);
    if (hasAny) return operator === '!=' ? hasAny : (node, run) => !hasAny(node, run);
    const load = fixed || isBound ? compileText(text, subject) : undefined;
    if (!load) return undefined;
    return fixed
      ? compileEquality(text, load, fixed, operator === '=')
      : compileBound(text, load, operator, other);
  }
  if (!analysis.isOwnToNode(subject) && !isNearby(subject, analysis)) return undefined;
  if (fixed)
    return compiler.some(subject, frequency, compileTextEquality(text, fixed, operator === '='));
  if (!isBound) return undefined;
  return compiler.some(subject, frequency, compileNumberBound(text, operator, other));
}

/** The closure that answers a call or a comparison from bytes; nothing if it is of no such form. */
export function compileTextTest(text: TextCompiler, expr: Expr): Shortcut | undefined {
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
  if (isLibraryCall(text, expr, 'string-length', 0, 1)) return compileLength(text, expr.args[0]);
  return undefined;
}
