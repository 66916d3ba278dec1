import type { DefaultNavigator } from '../../api/default-navigator.js';
import { nearestName, normalizeSpace } from '../../model/values/strings.js';
import { AndExpr, Constant, LocationPath, OrExpr, type Expr } from '../../syntax/expr.js';
import { isComparison } from '../../syntax/forms.js';
import { quote } from '../../syntax/literals.js';
import { qualifiedName, type Axis, type AxisStep } from '../../syntax/step.js';

/** Tries out expressions in the context that is being explained. */
export interface Probe<N> {
  readonly navigator: DefaultNavigator<N>;
  select(expr: Expr): N[];
}

const MAX_LISTED = 8;

/** Says why a step finds nothing from the nodes of `before`, which has some. */
export function diagnoseStep<N>(
  before: LocationPath,
  { axis, test }: AxisStep,
  probe: Probe<N>,
): string | undefined {
  if (test.type !== 'name') return undefined;
  const { navigator } = probe;
  const { localName } = test;
  const along = (other: Axis): N[] =>
    probe.select(
      new LocationPath(before, [
        { axis: other, test: { type: 'name', prefix: '', localName: '*' }, predicates: [] },
      ]),
    );
  const named = (nodes: N[]): N | undefined =>
    nodes.find(
      (node) =>
        localName === '*' || navigator.matchesName(node, { type: null, localName, uri: null }),
    );
  const at = axis === 'attribute' ? '@' : '';
  const written = at + qualifiedName(test);

  const present = along(axis);
  const namesake = named(present);
  if (namesake !== undefined) {
    const uri = navigator.getNamespaceUri(namesake);
    if (!uri)
      return `"${localName}" is in no namespace here. Write ${at}${localName}, with no prefix and no default namespace.`;
    const prefix = test.prefix || navigator.getPrefix(namesake) || 'ns';
    return (
      `"${localName}" is in the namespace ${uri}. Write ${at}${prefix}:${localName} with ` +
      `{ namespaces: { ${quote(prefix)}: ${JSON.stringify(uri)} } }, or set ignoreNamespaces.`
    );
  }

  const names = [...new Set(present.map((node) => navigator.getLocalName(node)))];
  const inOtherCase = names.find((name) => name.toLowerCase() === localName.toLowerCase());
  if (inOtherCase)
    return `Names are case-sensitive: there is no "${written}" here, but there is "${at}${inOtherCase}".`;
  if (localName === 'tbody' && names.includes('tr')) {
    return 'This tree has no tbody here: browsers add it, but its parser did not. Leave the step out, or write //tr.';
  }
  const deeper = axis === 'child' ? named(along('descendant')) : undefined;
  if (deeper !== undefined) {
    const parent = navigator.getQName(navigator.getParentNode(deeper)!);
    return `"${written}" is deeper than this step looks, inside "${parent}". Add the steps between, or write //${written}.`;
  }
  if (axis === 'child' && named(along('attribute')) !== undefined)
    return `"${written}" is an attribute here. Write @${written}.`;
  if (axis === 'attribute' && named(along('child')) !== undefined)
    return `"${localName}" is an element here. Leave out the @.`;
  const nearest = nearestName(localName, names);
  if (nearest) return `There is no "${written}" here. Did you mean "${at}${nearest}"?`;
  if (names.length === 0) return undefined;
  const listed = names
    .slice(0, MAX_LISTED)
    .map((name) => at + name)
    .join(', ');
  return `There is no "${written}" here, only ${listed}${names.length > MAX_LISTED ? ' and more' : ''}.`;
}

/** Says why a predicate rejects all its candidates, where a position or a compared text is to blame. */
export function diagnoseComparisons<N>(
  candidates: Expr,
  predicate: Expr,
  probe: Probe<N>,
): string | undefined {
  if (predicate instanceof Constant && predicate.value === 0)
    return 'Positions count from 1, not from 0.';
  if (predicate instanceof AndExpr || predicate instanceof OrExpr) {
    return predicate.operands
      .map((term) => diagnoseComparisons(candidates, term, probe))
      .find(Boolean);
  }
  if (!isComparison(predicate, '=')) return undefined;
  const path = predicate.operands.find((operand) => operand instanceof LocationPath);
  const wanted = predicate.operands.find((operand) => operand instanceof Constant)?.value;
  if (path?.start !== 'context' || typeof wanted !== 'string') return undefined;

  const texts = probe
    .select(new LocationPath(candidates, path.steps))
    .map((node) => probe.navigator.getStringValue(node));
  if (texts.includes(wanted)) return undefined;
  const squeeze = (text: string): string => text.replace(/\s+/g, ' ').trim();
  const spaced = texts.find((text) => squeeze(text) === squeeze(wanted));
  if (spaced !== undefined) {
    const fix = `normalize-space(${path.getText()}) = ${quote(normalizeSpace(spaced))}`;
    const note =
      normalizeSpace(spaced) === squeeze(spaced) ? '' : ', which holds a space that is not ASCII';
    return `The text ${JSON.stringify(spaced)} differs only by white space. Write ${fix}${note}.`;
  }
  const cased = texts.find((text) => squeeze(text).toLowerCase() === squeeze(wanted).toLowerCase());
  return cased === undefined ? undefined : `The text ${JSON.stringify(cased)} differs in case.`;
}
