import { EXSLT_SETS, extraFunctions, quote } from '@anyxpath/core';
import { AXES, isNCName } from '@anyxpath/core/internal';
import type { Completion, CompletionContext, CompletionResult } from '@codemirror/autocomplete';
import type { DocumentName, Pairs, Query } from '../protocol.js';

/** The functions and node tests of XPath 1.0. */
export const STANDARD_FUNCTIONS =
  `boolean ceiling concat contains count false floor id lang last local-name name namespace-uri
  normalize-space not number position round starts-with string string-length substring substring-after
  substring-before sum translate true`.split(/\s+/);

/** The functions that the library always has beside those. */
export const JAXEN_FUNCTIONS = ['ends-with', 'lower-case', 'upper-case', 'evaluate', 'document'];

const NODE_TESTS = ['text()', 'node()', 'comment()', 'processing-instruction()'];

const extraNames = Object.keys(extraFunctions).map((key) => key.replace(`{${EXSLT_SETS}}`, 'set:'));

const LANGUAGE: readonly Completion[] = [
  ...AXES.map((axis) => ({ label: `${axis}::`, detail: 'axis' })),
  ...NODE_TESTS.map((label) => ({ label, detail: 'node test' })),
  ...[...STANDARD_FUNCTIONS, ...JAXEN_FUNCTIONS, ...extraNames]
    .filter((name) => name !== 'document')
    .map((name) => ({ label: `${name}(`, displayLabel: `${name}()`, detail: 'function' })),
];

/** A name as the expression must have it, under the user's own prefixes. */
function spell({ qName, localName, uri }: DocumentName, namespaces: Pairs): string {
  const prefix = namespaces.find(([name, bound]) => name && uri && bound === uri)?.[0];
  if (prefix) return `${prefix}:${localName}`;
  return isNCName(localName) ? qName : `*[name() = ${quote(qName)}]`;
}

/** Completes the word before the cursor. */
export function complete(
  context: CompletionContext,
  names: readonly DocumentName[],
  { namespaces, variables }: Query,
): CompletionResult | null {
  const before = context.state.sliceDoc(0, context.pos);
  const isInLiteral = /["']/.test(before.replace(/"[^"]*"|'[^']*'/g, ''));
  let from = before.length;
  while (from > 0 && /[\p{L}\p{N}_.:-]/u.test(before[from - 1]) && !before.endsWith('::', from))
    from--;
  const lead = before.slice(0, from);
  const startsStep = /[/@$]$|::$/.test(lead);
  const isWanted =
    from < context.pos ? /^[\p{L}_]/u.test(before.slice(from)) : startsStep || context.explicit;
  if (isInLiteral || !isWanted) return null;
  if (lead.endsWith('$'))
    return { from, options: variables.map(([label]) => ({ label, detail: 'variable' })) };

  const wantsAttribute = lead.endsWith('@') || lead.endsWith('attribute::');
  const labels = names
    .filter(({ isAttribute }) => isAttribute === wantsAttribute)
    .map((name) => spell(name, namespaces));
  const own = [...new Set(labels)].map((label) => ({
    label,
    detail: wantsAttribute ? 'attribute' : 'element',
    boost: 50,
  }));
  return { from, options: wantsAttribute ? own : [...own, ...LANGUAGE] };
}
