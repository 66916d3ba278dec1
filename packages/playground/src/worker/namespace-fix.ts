import { LocationPath, type AxisStep, type Expr, type Step } from '@anyxpath/core';
import { choosePrefix, prefixOf } from '../language/names.js';
import type { DocumentName, Fix, Query } from '../protocol.js';

/** The first name of the document that a test would match if it had a prefix; nothing if it needs none. */
function namesakeOf(
  { axis, test }: AxisStep,
  names: readonly DocumentName[],
): DocumentName | undefined {
  if (test.type !== 'name' || test.prefix || axis === 'namespace') return undefined;
  const alike = names.filter(
    ({ localName, isAttribute }) =>
      localName === test.localName && isAttribute === (axis === 'attribute'),
  );
  return alike.some(({ uri }) => !uri) ? undefined : alike[0];
}

/** Binds the prefixes that an XML document declares, and gives one to each name that is only in a namespace. */
export function findNamespaceFix(
  query: Query,
  expr: Expr,
  names: readonly DocumentName[],
): Fix | undefined {
  const namespaces = new Map(query.namespaces.filter(([prefix]) => prefix));
  const bound: string[] = [];
  const bind = (prefix: string, uri: string): void => {
    namespaces.set(prefix, uri);
    bound.push(prefix);
  };
  const prefixFor = (name: DocumentName): string => {
    const { prefix, isBound } = choosePrefix(name, [...namespaces]);
    if (!isBound) bind(prefix, name.uri);
    return prefix;
  };
  const mendStep = (step: Step): Step => {
    if (!step.axis || step.test.type !== 'name') return step;
    const { prefix } = step.test;
    const declared =
      prefix && prefix !== 'xml' ? names.find((name) => prefixOf(name) === prefix) : undefined;
    if (declared && !names.some(({ uri }) => uri === namespaces.get(prefix)))
      bind(prefix, declared.uri);
    const namesake = namesakeOf(step, names);
    return namesake ? { ...step, test: { ...step.test, prefix: prefixFor(namesake) } } : step;
  };
  const mend = (part: Expr): Expr => {
    const inner = part.map(mend);
    return inner instanceof LocationPath
      ? new LocationPath(inner.start, inner.steps.map(mendStep))
      : inner;
  };

  const mended = mend(expr).getText();
  const isRewritten = mended !== expr.getText();
  if (!isRewritten && bound.length === 0) return undefined;
  const actions = [
    bound.length > 0 && `bind ${bound.join(', ')}`,
    isRewritten && `write ${mended}`,
  ];
  return {
    label: `Fix: ${actions.filter(Boolean).join(' and ')}`,
    query: {
      ...query,
      expression: isRewritten ? mended : query.expression,
      namespaces: [...namespaces],
    },
  };
}
