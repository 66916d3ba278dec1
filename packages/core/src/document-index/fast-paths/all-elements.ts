import type { NodeFilter } from '../../model/navigator.js';

/** Whether a filter passes every element and nothing else, as the test `*` does. */
export function takesAllElements({ type, localName, uri }: NodeFilter): boolean {
  return type === 'element' && localName === null && uri === null;
}
