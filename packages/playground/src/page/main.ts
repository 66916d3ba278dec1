// Joins the parts of the page. The editors and fields hold the state; the evaluator reads it from them.
import { guessFormat } from '../formats.js';
import type { DocumentSource, Format, Query, Reading } from '../protocol.js';
import { complete } from './completions.js';
import { offerCopy, show } from './dialog.js';
import { DocumentEditor } from './document-editor.js';
import { byId, create, createNotice } from './elements.js';
import { Evaluator } from './evaluator.js';
import { ExpressionEditor, findSyntaxFault } from './expression-editor.js';
import { listenForFiles, readFile } from './files.js';
import { PairsEditor } from './pairs-editor.js';
import { ResultsPane } from './results-pane.js';
import { SAMPLES } from './samples.js';
import { fromFragment, toFragment, type SavedState } from './share-link.js';
import { toCommand, toTypeScript, type SnippetInput } from './snippets.js';

/** The document is read again once typing has paused this long. */
const TYPING_PAUSE_MS = 120;

const formatMenu = byId<HTMLSelectElement>('format');
const sampleMenu = byId<HTMLSelectElement>('sample');
const recoverBox = byId<HTMLInputElement>('recover');

let reading: Reading | undefined;
let fileName: string | undefined;
let typingTimer: ReturnType<typeof setTimeout> | undefined;

const documentEditor = new DocumentEditor(byId('document'), {
  onEdit(isReplaced) {
    fileName = undefined;
    sampleMenu.value = '';
    showPath(undefined);
    clearTimeout(typingTimer);
    // The editor takes no change while it tells of one.
    if (isReplaced) queueMicrotask(() => setFormat(guessFormat(documentEditor.text)));
    else typingTimer = setTimeout(() => evaluator.documentChanged(), TYPING_PAUSE_MS);
  },
  onCursor: (offset) => void evaluator.pathAt(offset).then(showPath),
});
const expressionEditor = new ExpressionEditor(
  byId('expression'),
  (context) => complete(context, reading?.names ?? [], currentQuery()),
  queryChanged,
);
const namespaces = new PairsEditor(byId('namespaces'), ['Prefix', 'Namespace URI'], queryChanged);
const variables = new PairsEditor(byId('variables'), ['Variable', 'Value'], queryChanged);

const resultsPane = new ResultsPane({
  onPick: (range) => documentEditor.reveal(range),
  onFix(query) {
    setQuery(query);
    expressionEditor.focus();
  },
});

const evaluator = new Evaluator({
  source: currentSource,
  query: () => (hasExpression() ? currentQuery() : undefined),
  onReading: showReading,
  onResult(result) {
    resultsPane.showResult(result);
    documentEditor.markResults(result?.items.flatMap(({ range }) => range ?? []) ?? []);
  },
  onDiagnosis: (diagnosis) => resultsPane.showDiagnosis(diagnosis),
  onBusy: (isBusy) => byId('output').setAttribute('aria-busy', String(isBusy)),
});

function currentSource(): DocumentSource {
  const { text, format } = documentEditor;
  return { text, format, recover: format === 'xml' && recoverBox.checked };
}

function currentQuery(): Query {
  return {
    expression: expressionEditor.text,
    namespaces: namespaces.pairs,
    variables: variables.pairs,
  };
}

function hasExpression(): boolean {
  return expressionEditor.text.trim() !== '' && !findSyntaxFault(expressionEditor.text);
}

function queryChanged(): void {
  byId('syntax').textContent = findSyntaxFault(expressionEditor.text)?.message ?? '';
  for (const id of ['copy-typescript', 'copy-command'])
    byId<HTMLButtonElement>(id).disabled = !hasExpression();
  evaluator.queryChanged();
}

function setQuery(query: Query): void {
  namespaces.pairs = query.namespaces;
  variables.pairs = query.variables;
  if (query.namespaces.length + query.variables.length > 0)
    byId<HTMLDetailsElement>('bindings').open = true;
  expressionEditor.text = query.expression;
  queryChanged();
}

function setFormat(format: Format): void {
  if (format !== documentEditor.format) documentEditor.setFormat(format);
  formatMenu.value = format;
  byId('recover-label').hidden = format !== 'xml';
  showPath(undefined);
  evaluator.documentChanged();
}

function setDocument({ text, format, recover }: DocumentSource, name?: string): void {
  fileName = name;
  if (name) sampleMenu.value = '';
  recoverBox.checked = recover;
  documentEditor.load(text, format);
  setFormat(format);
}

function showReading(latest: Reading): void {
  reading = latest;
  const { fault, warnings, repairCount } = latest;
  const actions: [string, () => void][] = [];
  if (fault?.line)
    actions.push([`Go to line ${fault.line}`, () => documentEditor.revealLine(fault.line!)]);
  if (fault?.canRecover) actions.push(['Recover', () => recoverBox.click()]);
  const repairs = `${repairCount} ${repairCount === 1 ? 'fault was' : 'faults were'} repaired: ${warnings.join('. ')}`;
  byId('reading').replaceChildren(
    fault ? createNotice('error', fault.message, ...actions) : '',
    repairCount ? createNotice('hint', repairs) : '',
  );
  documentEditor.markFault(fault?.line);
}

function showPath(path: string | undefined): void {
  byId('path').textContent = path ?? '';
  byId('use-path').hidden = !path;
}

function restore(state: SavedState): void {
  setDocument(state);
  setQuery(state);
}

async function restoreFromLink(): Promise<void> {
  const state = await fromFragment(location.hash);
  if (state) restore(state);
  else show('This link is damaged', 'It may have been cut off on its way.');
}

async function share(): Promise<void> {
  const fragment = await toFragment({ ...currentSource(), ...currentQuery() });
  if (!fragment)
    return show(
      'This document is too large for a link',
      'Cut it down to the part that matters, or copy the query as code.',
    );
  history.replaceState(null, '', fragment);
  return offerCopy('A link that holds the document and the query', location.href);
}

const snippetInput = (): SnippetInput => ({
  ...currentSource(),
  ...currentQuery(),
  fileName,
  standardJson: reading?.standardJson,
});

formatMenu.onchange = () => setFormat(formatMenu.value as Format);
recoverBox.onchange = () => evaluator.documentChanged();
sampleMenu.append(...Object.keys(SAMPLES).map((name) => create('option', {}, name)));
sampleMenu.onchange = () => restore(SAMPLES[sampleMenu.value]);
byId('stop').onclick = () => evaluator.stop();
byId('use-path').onclick = () => (expressionEditor.text = byId('path').textContent);
byId('copy-typescript').onclick = () => offerCopy('TypeScript', toTypeScript(snippetInput()));
byId('copy-command').onclick = () =>
  offerCopy('Command line, for a POSIX shell', toCommand(snippetInput()));
byId('share').onclick = share;
listenForFiles((file) =>
  readFile(file).then(
    (source) => setDocument({ ...source, recover: false }, file.name),
    (error: Error) => show(`${file.name} cannot be read`, error.message),
  ),
);
addEventListener('hashchange', () => location.hash && restoreFromLink());

restore(SAMPLES.Books);
if (location.hash) void restoreFromLink();
expressionEditor.focus();
