// Joins the parts of the page. The panes hold the state; the evaluator and the keeper read it from them.
import type { DocumentName, Reading } from '../protocol.js';
import { setUpCheatSheet } from './cheat-sheet.js';
import { offerCopy, show, showFailure } from './dialog.js';
import { DocumentPane } from './document/document-pane.js';
import { listenForFiles, readFile } from './document/files.js';
import { byId, create, createNotice } from './elements.js';
import { Evaluator } from './engine/evaluator.js';
import { QueryPane } from './query/query-pane.js';
import { ResultsPane } from './results/results-pane.js';
import { listenForSaving } from './results/saving.js';
import { Keeper } from './work/keeper.js';
import { SAMPLES } from './work/samples.js';
import { toFragment } from './work/share-link.js';
import { toCommand, toTypeScript, type SnippetInput } from './work/snippets.js';

/** Completion waits this long for a worker that is busy. */
const COMPLETION_WAIT_MS = 600;

const BOOK_PREFIXES = [['dc', 'http://purl.org/dc/elements/1.1/']] as const;

const sampleMenu = byId<HTMLSelectElement>('sample');

let reading: Reading | undefined;
let documentVersion = 0;

const documentPane: DocumentPane = new DocumentPane({
  onChange(isTyped) {
    documentVersion++;
    // The names help completion until new ones come, but the data must not get into copied code.
    reading &&= { ...reading, standardJson: undefined };
    evaluator.documentChanged(isTyped);
    keeper.documentChanged(isTyped);
  },
  async onCursor(offset) {
    const version = documentVersion;
    const path = await evaluator.ask('pathAt', offset, queryPane.query).catch(() => undefined);
    if (version === documentVersion) documentPane.showPath(path);
  },
});

const queryPane: QueryPane = new QueryPane({
  namesIn,
  onChange() {
    for (const id of ['copy-typescript', 'copy-command'])
      byId<HTMLButtonElement>(id).disabled = !queryPane.isComplete;
    evaluator.queryChanged();
    keeper.queryChanged();
  },
});

const resultsPane = new ResultsPane({
  onPick: (range) => documentPane.editor.reveal(range),
  onFix(query) {
    queryPane.update(query);
    queryPane.focus();
  },
});

const evaluator: Evaluator = new Evaluator({
  source: () => documentPane.source,
  query: () => (queryPane.isComplete ? queryPane.query : undefined),
  onReading: (latest) => documentPane.showReading((reading = latest)),
  onOutdated() {
    resultsPane.outdate();
    documentPane.editor.markResults([]);
  },
  onResult(result) {
    resultsPane.showResult(result);
    documentPane.editor.markResults(result?.items?.flatMap(({ range }) => range ?? []) ?? []);
  },
  onDiagnosis: (diagnosis) => resultsPane.showDiagnosis(diagnosis),
  onBusy: (isBusy) => byId('output').setAttribute('aria-busy', String(isBusy)),
});

const keeper: Keeper = new Keeper({
  source: () => documentPane.source,
  length: () => documentPane.editor.length,
  query: () => queryPane.query,
  show(work, fileName) {
    documentPane.load(work, fileName);
    queryPane.update(work);
  },
});

async function namesIn(expression: string | undefined): Promise<readonly DocumentName[]> {
  const names =
    expression &&
    (await Promise.race([
      evaluator.ask('namesIn', { ...queryPane.query, expression }).catch(() => undefined),
      new Promise<undefined>((resolve) => setTimeout(resolve, COMPLETION_WAIT_MS)),
    ]));
  return names || (reading?.names ?? []);
}

async function indent(): Promise<void> {
  const version = documentVersion;
  try {
    const text = await evaluator.ask('format');
    if (version === documentVersion) documentPane.editor.rewrite(text);
  } catch (error) {
    showFailure('The document cannot be formatted', error);
  }
}

async function suggestTemplate(): Promise<void> {
  try {
    queryPane.update({ template: await evaluator.ask('suggestTemplate', queryPane.query) });
  } catch (error) {
    showFailure('No template can be made from the expression', error);
  }
}

async function openFile(file: File): Promise<void> {
  const notice = createNotice('hint', `Opening ${file.name}…`);
  byId('reading').prepend(notice);
  try {
    const { text, format, hasInvalidBytes } = await readFile(file);
    keeper.replace({ ...keeper.work, text, format, recover: false }, file.name);
    if (hasInvalidBytes)
      show(
        `${file.name} has bytes that are not valid in its encoding`,
        'They are shown as �. Save the file as UTF-8, and open it again.',
      );
  } catch (error) {
    showFailure(`${file.name} cannot be read`, error);
  } finally {
    notice.remove();
  }
}

async function share(): Promise<void> {
  const fragment = await toFragment(keeper.work);
  if (!fragment)
    return show(
      'This document is too large for a link',
      'Cut it down to the part that matters, or copy the query as code.',
    );
  const link = new URL(fragment, location.href).href;
  return offerCopy('A link that holds the document and the query', link);
}

function snippetInput(): SnippetInput {
  return { ...keeper.work, fileName: documentPane.fileName, standardJson: reading?.standardJson };
}

sampleMenu.append(...Object.keys(SAMPLES).map((name) => create('option', {}, name)));
sampleMenu.onchange = () => {
  keeper.replace(SAMPLES[sampleMenu.value]);
  sampleMenu.value = '';
};
byId('stop').onclick = () => evaluator.stop();
byId('indent').onclick = indent;
byId('suggest').onclick = suggestTemplate;
byId('share').onclick = share;
byId('clear').onclick = () => byId<HTMLDialogElement>('confirm-clear').showModal();
byId('clear-all').onclick = () => keeper.clear();
byId('use-path').onclick = () =>
  queryPane.update({ mode: 'expression', expression: byId('path').textContent });
byId('copy-typescript').onclick = () => offerCopy('TypeScript', toTypeScript(snippetInput()));
byId('copy-command').onclick = () =>
  offerCopy('Command line, for a POSIX shell', toCommand(snippetInput()));
listenForFiles(openFile);
listenForSaving((notation) => evaluator.ask('export', queryPane.query, notation));
setUpCheatSheet((mode, example) => {
  const namespaces = example.includes('dc:') ? BOOK_PREFIXES : [];
  keeper.replace({ ...SAMPLES.Books, mode, [mode]: example, namespaces });
});

void keeper.start().then(() => queryPane.focus());
