import { AXES } from '@anyxpath/core/internal';
import {
  insertCompletionText,
  type Completion,
  type CompletionContext,
  type CompletionResult,
} from '@codemirror/autocomplete';
import { FUNCTIONS } from '../../language/functions.js';
import { spell } from '../../language/names.js';
import { placeAtEnd, type Place } from '../../language/next-step.js';
import type { DocumentName, Pairs, Query } from '../../protocol.js';

/** What completion needs of the page. */
export interface CompletionHost {
  query(): Query;
  /** The names of the nodes that an expression selects. Where it cannot tell, all of the document's. */
  namesIn(expression: string | undefined): Promise<readonly DocumentName[]>;
  bind(namespaces: Pairs): void;
}

const NODE_TESTS = ['text()', 'node()', 'comment()', 'processing-instruction()'].map((label) => ({
  label,
  detail: 'node test',
}));

const STEPS = [
  ...NODE_TESTS,
  ...AXES.map((axis) => ({ label: `${axis}::`, detail: 'axis', type: 'axis', boost: -10 })),
];

const CALLS = Array.from(FUNCTIONS, ([name, { origin, signature, summary }]) => ({
  label: name,
  apply: signature.startsWith('()') ? `${name}()` : `${name}(`,
  detail: signature,
  info: summary,
  boost: origin === 'standard' ? -5 : -20,
}));

const OPERATORS = ['and', 'or', 'div', 'mod'].map((label) => ({
  label,
  apply: `${label} `,
  detail: 'operator',
}));

/** What the language itself allows at each kind of place. */
const LANGUAGE: Readonly<Record<Place['expects'], readonly Completion[]>> = {
  operator: OPERATORS,
  operand: [...STEPS, ...CALLS],
  step: STEPS,
  'node test': NODE_TESTS,
  attribute: [],
  variable: [],
};

/** Taking a name in a namespace binds its prefix. */
function offerName(name: DocumentName, lead: string, host: CompletionHost): Completion {
  const { test, needs } = spell(name, host.query().namespaces);
  const label = lead + test;
  return {
    label,
    detail: name.isAttribute ? 'attribute' : 'element',
    info: name.uri || undefined,
    boost: name.isAttribute ? 40 : 50,
    apply(view, _completion, from, to) {
      host.bind(needs);
      view.dispatch(insertCompletionText(view.state, label, from, to));
    },
  };
}

async function namesAt(
  { expects, candidates }: Place,
  host: CompletionHost,
): Promise<Completion[]> {
  const offer = async (
    path: string | undefined,
    isAttribute: boolean,
    lead = '',
  ): Promise<Completion[]> =>
    (await host.namesIn(path))
      .filter((name) => name.isAttribute === isAttribute)
      .map((name) => offerName(name, lead, host));
  if (expects === 'operator') return [];
  if (expects === 'variable')
    return host.query().variables.map(([label]) => ({ label, detail: 'variable' }));
  const names = await offer(candidates, expects === 'attribute');
  if (expects === 'attribute' || expects === 'node test') return names;
  return [...names, ...(await offer(candidates && `${candidates.slice(0, -1)}@*`, true, '@'))];
}

/** Completes the word before the cursor with what can follow the path so far. */
export async function complete(
  context: CompletionContext,
  host: CompletionHost,
): Promise<CompletionResult | null> {
  const before = context.state.sliceDoc(0, context.pos);
  const place = placeAtEnd(before);
  const isInvited = context.explicit || /[/@$[]$|::$/.test(before);
  if (!place || (place.from === context.pos && !isInvited)) return null;
  // A function as a step is an extension, so it is offered there only once its name is begun.
  const expects = place.expects === 'step' && place.from < context.pos ? 'operand' : place.expects;
  return { from: place.from, options: [...(await namesAt(place, host)), ...LANGUAGE[expects]] };
}
