import type { NodeFilter } from '../model/navigator.js';
import { intern } from '../model/values/interning.js';
import type { AxisStep } from '../syntax/step.js';
import type { Resolved } from './compiler.js';

/** The options of an evaluation that say which nodes a name matches. */
export interface NameOptions {
  readonly ignoreNamespaces?: boolean | 'unprefixed';
  readonly defaultElementNamespace?: string;
  readonly unprefixedNames?: ReadonlySet<string>;
}

/** Resolves a step's node test. */
export function resolveTest(
  { axis, test }: Pick<AxisStep, 'axis' | 'test'>,
  options: NameOptions,
  names: Pick<Resolved, 'uriOf'>,
): NodeFilter {
  if (test.type !== 'name') {
    const localName = 'target' in test ? test.target! : null;
    return { type: test.type === 'node' ? null : test.type, localName, uri: null };
  }
  const type = axis === 'attribute' || axis === 'namespace' ? axis : 'element';
  const localName = test.localName === '*' ? null : intern(test.localName);
  const { prefix } = test;
  const { ignoreNamespaces, defaultElementNamespace, unprefixedNames } = options;
  if (!prefix && unprefixedNames?.has(type === 'element' ? test.localName : `@${localName}`))
    return type === 'element'
      ? { type, localName, uri: null, isUnprefixed: true }
      : { type, localName, uri: '' };
  const isAny = prefix
    ? prefix === '*' || ignoreNamespaces === true
    : ignoreNamespaces || !localName;
  const fallback = (type === 'element' && defaultElementNamespace) || '';
  return { type, localName, uri: isAny ? null : intern(prefix ? names.uriOf(prefix) : fallback) };
}
