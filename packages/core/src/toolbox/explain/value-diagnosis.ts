// Hints about texts that look like what an expression asks for, and are not.
import { tick } from '../../model/clock.js';
import { parseNumber } from '../../model/values/numbers.js';
import { normalizeSpace } from '../../model/values/strings.js';
import {
  ArithmeticExpr,
  ComparisonExpr,
  Constant,
  FilterExpr,
  FunctionCall,
  LocationPath,
  type Expr,
} from '../../syntax/expr.js';
import { CONTEXT_NODE, isComparison } from '../../syntax/forms.js';
import { quote } from '../../syntax/literals.js';
import { isCallOf, nodesAt, type Probe } from './probe.js';

type TextTest = (text: string, wanted: string) => boolean;

const FUNCTION_TESTS = new Map<string, TextTest>([
  ['contains', (text, wanted) => text.includes(wanted)],
  ['starts-with', (text, wanted) => text.startsWith(wanted)],
  ['ends-with', (text, wanted) => text.endsWith(wanted)],
]);

const NUMERIC_FUNCTIONS = [
  'number',
  'sum',
  'floor',
  'ceiling',
  'round',
  'min',
  'max',
  'avg',
  'abs',
];

/** A space that XPath does not take for one. */
const OTHER_SPACE = /[^\S \t\r\n]/;

/** A date or a time of day, in any of the usual orders. */
const DATE = /^\s*(\d{4}-\d\d\b|\d{1,4}[-/.]\d\d?[-/.]\d|\d\d?:\d\d)/;

const MAX_SHOWN = 200;

const squeeze = (text: string): string => text.replace(/\s+/g, ' ').trim();
const show = (text: string): string =>
  JSON.stringify(text.length > MAX_SHOWN ? `${text.slice(0, MAX_SHOWN)}…` : text);

/** The path whose text an operand reads, through `string()` or `normalize-space()`. */
function pathOf(operand: Expr): LocationPath | undefined {
  if (isCallOf(operand, 'string', 'normalize-space'))
    return pathOf(operand.args[0] ?? CONTEXT_NODE);
  return operand instanceof LocationPath && typeof operand.start === 'string' ? operand : undefined;
}

/** Finds the first of some texts that passes a test. The texts of nested nodes are too many to keep in a list. */
type TextSearch = (test: (text: string) => boolean) => string | undefined;

/** Searches the texts that a path reads, from all of `candidates` or else from the context. */
function textsAt<N>(
  path: LocationPath,
  candidates: Expr | undefined,
  probe: Probe<N>,
  convert = (text: string): string => text,
): TextSearch {
  const nodes = nodesAt(path, candidates, probe);
  return (test) => {
    for (const node of nodes) {
      const text = convert(probe.navigator.getStringValue(node));
      tick(1 + (text.length >> 8));
      if (test(text)) return text;
    }
    return undefined;
  };
}

function describeSpace(text: string, path: LocationPath): string | undefined {
  const [space] = OTHER_SPACE.exec(text) ?? [];
  if (!space) return undefined;
  const code = space.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
  return (
    `The text ${show(text)} holds a no-break space or the like (U+${code}), which is not white space in XPath. ` +
    `Replace it first: translate(${path.getText()}, ${quote(space)}, ' ').`
  );
}

function diagnoseText(
  path: LocationPath,
  findText: TextSearch,
  wanted: string,
  test: TextTest,
): string | undefined {
  if (findText((text) => test(text, wanted)) !== undefined) return undefined;
  const spaced = findText((text) => test(squeeze(text), squeeze(wanted)));
  if (spaced !== undefined) {
    if (OTHER_SPACE.test(wanted) && !OTHER_SPACE.test(spaced))
      return `The expression's text ${show(wanted)} holds a no-break space or the like; type an ordinary one.`;
    const isWhole = squeeze(spaced) === squeeze(wanted);
    const fix = `normalize-space(${path.getText()})${isWhole ? ` = ${quote(squeeze(spaced))}` : ''}`;
    return (
      describeSpace(spaced, path) ??
      `The text ${show(spaced)} differs only by white space. Write ${fix}.`
    );
  }
  const cased = findText((text) =>
    test(squeeze(text).toLowerCase(), squeeze(wanted).toLowerCase()),
  );
  return cased === undefined ? undefined : `The text ${show(cased)} differs in case.`;
}

function diagnoseNumber(path: LocationPath, findText: TextSearch): string | undefined {
  const looksNumeric = (text: string): boolean =>
    /\d/.test(text) && !Number.isNaN(Number(text.replace(/[\s,]/g, '')));
  const text = findText((each) => Number.isNaN(parseNumber(each)) && looksNumeric(each));
  if (text === undefined) return undefined;
  return (
    describeSpace(text, path) ??
    `The text ${show(text)} is NaN in XPath 1.0, whose numbers have no exponent, plus sign or separators.`
  );
}

/** An operand as text. Without its quotes, `2024-01-31` is a subtraction. */
function asText(operand: Expr): string {
  const isUnquotedDate =
    operand instanceof ArithmeticExpr && operand.operators.every((operator) => operator === '-');
  if (!isUnquotedDate || !operand.operands.every((part) => part instanceof Constant))
    return operand.getText();
  return quote(operand.operands.map((part) => part.getText().padStart(2, '0')).join('-'));
}

function diagnoseDates<N>(
  expr: Expr,
  candidates: Expr | undefined,
  probe: Probe<N>,
): string | undefined {
  if (!isComparison(expr, '<', '<=', '>', '>=')) return undefined;
  const dateIn = (operand: Expr): string | undefined => {
    const isDate = (text: string): boolean => DATE.test(text);
    if (operand instanceof Constant) return [String(operand.value)].find(isDate);
    const path = pathOf(operand);
    return path && textsAt(path, candidates, probe)(isDate);
  };
  const date = expr.operands.map(dateIn).find(Boolean);
  if (date === undefined) return undefined;
  const [operator] = expr.operators;
  const call = `compare(${expr.operands.map(asText).join(', ')}) ${operator} 0`;
  const advice = { option: 'functions', value: 'compare' };
  return [
    `The operator ${operator} compares only numbers, and ${show(date)} is NaN.`,
    `Dates that start with the year compare as text: write ${call}.`,
    probe.word(advice, 'It needs { functions: extraFunctions }.'),
  ]
    .join(' ')
    .trimEnd();
}

/** The operands that an expression reads as numbers. */
function numericOperandsOf(expr: Expr): readonly Expr[] {
  if (isCallOf(expr, ...NUMERIC_FUNCTIONS))
    return expr.args.length > 0 ? expr.args : [CONTEXT_NODE];
  if (expr instanceof ArithmeticExpr) return expr.operands;
  if (!(expr instanceof ComparisonExpr)) return [];
  const hasNumber = expr.operands.some(
    (operand) => operand instanceof Constant && typeof operand.value === 'number',
  );
  return hasNumber || !isComparison(expr, '=', '!=') ? expr.operands : [];
}

/** Says which text keeps an expression from its value, at the nodes of `candidates` or else at the context. */
export function diagnoseValues<N>(
  expr: Expr,
  candidates: Expr | undefined,
  probe: Probe<N>,
): string | undefined {
  if (expr instanceof LocationPath || expr instanceof FilterExpr || isCallOf(expr, 'not'))
    return undefined;
  const operands = expr.getChildren();
  let test = expr instanceof FunctionCall ? FUNCTION_TESTS.get(expr.localName) : undefined;
  if (isComparison(expr, '=')) test = (text, wanted) => text === wanted;
  const path = operands.map(pathOf).find(Boolean);
  const wanted = operands.find((operand) => operand instanceof Constant)?.value;
  if (test && path && typeof wanted === 'string') {
    const isNormalized = operands.some((operand) => isCallOf(operand, 'normalize-space'));
    const findText = textsAt(path, candidates, probe, isNormalized ? normalizeSpace : undefined);
    return diagnoseText(path, findText, wanted, test);
  }
  const dates = diagnoseDates(expr, candidates, probe);
  if (dates) return dates;
  for (const numeric of numericOperandsOf(expr).map(pathOf)) {
    const hint = numeric && diagnoseNumber(numeric, textsAt(numeric, candidates, probe));
    if (hint) return hint;
  }
  return operands.map((operand) => diagnoseValues(operand, candidates, probe)).find(Boolean);
}
