import type { DocumentSource, Pairs, Query } from '../../protocol.js';

/** All that the user has put into the page. Links, samples and the browser's storage hold this. */
export type Work = DocumentSource & Query;

/** An empty page. */
export const NO_WORK: Work = {
  text: '',
  format: 'xml',
  recover: false,
  mode: 'expression',
  expression: '',
  template: '',
  namespaces: [],
  variables: [],
};

const isText = (value: unknown): value is string => typeof value === 'string';

function isPairs(pairs: unknown): pairs is Pairs {
  return (
    Array.isArray(pairs) &&
    pairs.every((pair) => Array.isArray(pair) && pair.length === 2 && pair.every(isText))
  );
}

/** Checks what a link or the storage held. It need not have a mode or a template. */
export function toWork(value: unknown): Work | undefined {
  const work = { mode: 'expression', template: '', ...(value as object) } as Work;
  const isValid =
    [work.text, work.expression, work.template].every(isText) &&
    [work.namespaces, work.variables].every(isPairs) &&
    ['xml', 'html', 'json'].includes(work.format) &&
    ['expression', 'template'].includes(work.mode);
  return isValid ? work : undefined;
}
