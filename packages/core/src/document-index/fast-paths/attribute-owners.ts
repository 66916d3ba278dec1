// On an index, `//*[@id]` and `//*[@id = 'a']` go through the attributes of that name, which are mostly
// far fewer than the elements, and step back to the owner of each.
import type { NodeFilter, Scanner } from '../../model/navigator.js';
import { FALLIBLE, type Analysis } from '../../rewrite/analysis.js';
import { LocationPath, type Expr } from '../../syntax/expr.js';
import { isComparison, termsOf } from '../../syntax/forms.js';
import type { Axis, AxisStep } from '../../syntax/step.js';
import type { Compiler } from '../../compile/compiler.js';
import { takesAllElements } from './all-elements.js';
import type { BaseIndex } from '../base-index.js';

/** The attribute step that must find something for a term to hold, if there is one. */
function requiredAttribute(term: Expr, analysis: Analysis): AxisStep | undefined {
  const isAgainstText =
    isComparison(term) && ['string', 'number'].includes(analysis.typeOf(term.operands[1]));
  const path = isAgainstText ? term.operands[0] : term;
  if (!(path instanceof LocationPath) || path.start !== 'context' || path.steps.length !== 1)
    return undefined;
  const [step] = path.steps;
  return step.axis === 'attribute' && step.test.type === 'name' && step.test.localName !== '*'
    ? step
    : undefined;
}

/** The walk finds more than passes, so the predicates are still applied. Valid for `descendant::*`. */
export function scanAttributeOwners(
  compiler: Compiler<number>,
  index: BaseIndex<unknown>,
  axis: Axis,
  filter: NodeFilter,
  [first]: readonly Expr[],
): Scanner<number> | undefined {
  const { analysis } = compiler;
  const step =
    takesAllElements(filter) &&
    axis === 'descendant' &&
    first &&
    requiredAttribute(termsOf(first)[0], analysis);
  if (!step || analysis.has(first, FALLIBLE)) return undefined;
  const attributes = index.select(compiler.filterOf(step));
  const { accepts } = index.select(filter);
  const scan: Scanner<number> = (top, visit, state) => {
    const { name, end } = index;
    // Between two attributes of one element there is no element.
    let searched = top;
    const visitOwner = (attribute: number): boolean => {
      let row = attribute;
      while (row > searched && accepts[name[row]] !== 1) row--;
      const isNew = row > searched;
      searched = attribute;
      return isNew && visit(row, state);
    };
    return attributes.visitBetween(top + 1, end[top], visitOwner, state);
  };
  return scan;
}
