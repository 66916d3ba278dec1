import { nearestName } from '../../model/values/strings.js';
import { LocationPath } from '../../syntax/expr.js';
import { quote } from '../../syntax/literals.js';
import { qualifiedName, type Axis, type AxisStep } from '../../syntax/step.js';
import { diagnoseDottedName } from './css-diagnosis.js';
import type { Probe } from './probe.js';
import { diagnoseRecord } from './record-diagnosis.js';

const MAX_LISTED = 8;

/** Says how to write the name of a node whose namespace the step has missed. */
function diagnoseNamespace<N>(node: N, writtenPrefix: string, probe: Probe<N>): string {
  const { navigator } = probe;
  const localName = navigator.getLocalName(node);
  const uri = navigator.getNamespaceUri(node);
  const at = navigator.isAttribute(node) ? '@' : '';
  if (!uri)
    return `"${localName}" is in no namespace here. Write ${at}${localName}, with no prefix and no default namespace.`;
  const ownPrefix = navigator.getPrefix(node);
  const prefix = writtenPrefix || ownPrefix || 'ns';
  const others = ownPrefix
    ? `The option namespacesFromContext binds ${ownPrefix} as the document does.`
    : `It is the default namespace, which defaultElementNamespace sets and namespacesFromContext does not.`;
  const remedy =
    `Write ${at}${prefix}:${localName} with { namespaces: { ${quote(prefix)}: ${JSON.stringify(uri)} } }, ` +
    `or set ignoreNamespaces. ${others}`;
  const advice = { option: 'namespaces', value: { [prefix]: uri } };
  return `"${localName}" is in the namespace ${uri}. ${probe.word(advice, remedy)}`;
}

/** Says why a step finds nothing from the nodes of `before`, which has some. */
export function diagnoseStep<N>(
  before: LocationPath,
  { axis, test }: AxisStep,
  probe: Probe<N>,
): string | undefined {
  const outsideRecord = diagnoseRecord(before, axis, probe);
  if (outsideRecord || test.type !== 'name') return outsideRecord;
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
  if (namesake !== undefined) return diagnoseNamespace(namesake, test.prefix, probe);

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
  const dotted = axis === 'child' && diagnoseDottedName(before, localName, probe);
  if (dotted) return dotted;
  const nearest = nearestName(localName, names);
  if (nearest) return `There is no "${written}" here. Did you mean "${at}${nearest}"?`;
  if (names.length === 0) return undefined;
  const listed = names
    .slice(0, MAX_LISTED)
    .map((name) => at + name)
    .join(', ');
  return `There is no "${written}" here, only ${listed}${names.length > MAX_LISTED ? ' and more' : ''}.`;
}
