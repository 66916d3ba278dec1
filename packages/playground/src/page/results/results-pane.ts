import type { Diagnosis, Item, Query, Range, Result, Table } from '../../protocol.js';
import { byId, create, createNotice, moveByArrows } from '../elements.js';

/** What the results pane can ask of the page. */
export interface ResultsListener {
  onPick(range: Range): void;
  onFix(query: Query): void;
}

function describeCount({ count, items, table }: Result): string {
  if (count === undefined) return `A ${items![0].kind}`;
  const noun = table ? 'record' : 'result';
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}

function describeTime(milliseconds: number): string {
  return milliseconds < 1 ? 'under 1 ms' : `${Math.round(milliseconds).toLocaleString('en')} ms`;
}

function describeRest(result: Result | undefined): string {
  if (!result) return 'Results appear as soon as the document and the query are complete.';
  const { length } = result.table?.rows ?? result.items ?? [];
  const isCut = (result.count ?? 0) > length;
  return isCut ? `The first ${length} are shown. Copy and Save take them all.` : '';
}

function createStep({ text, path, count }: Diagnosis['steps'][number]): HTMLElement {
  return create(
    'li',
    { title: path, className: count === 0 ? 'empty' : '' },
    create('code', {}, text),
    ' ',
    create('b', {}, count.toLocaleString('en')),
  );
}

function createTableParts({ columns, rows }: Table): HTMLElement[] {
  const createCell = (cell: string | null): HTMLElement =>
    create('td', { className: cell === null ? 'null' : '' }, cell ?? 'null');
  const headings = columns.map((column) => create('th', { scope: 'col' }, column));
  return [
    create('thead', {}, create('tr', {}, ...headings)),
    create('tbody', {}, ...rows.map((row) => create('tr', {}, ...row.map(createCell)))),
  ];
}

/** Hides a part of the pane from sight and use until it is filled again. */
function setOutdated(id: string, isOutdated: boolean): void {
  byId(id).classList.toggle('outdated', isOutdated);
  byId(id).inert = isOutdated;
}

/** The count, the steps, the hints, and the list of results or the table of records. */
export class ResultsPane {
  readonly #list = byId('results');

  constructor(readonly listener: ResultsListener) {
    moveByArrows(this.#list, (button) => button.click());
  }

  /** Takes away what is on show, since the input has changed. */
  outdate(): void {
    for (const id of ['summary', 'steps', 'outcome']) setOutdated(id, true);
    this.#allowSaving(false);
  }

  showResult(result: Result | undefined): void {
    const { items = [], table, milliseconds = 0, error } = result ?? {};
    const hasValue = result !== undefined && !error;
    byId('count').textContent = hasValue ? describeCount(result) : 'Results';
    byId('time').textContent = hasValue ? describeTime(milliseconds) : '';
    byId('error').replaceChildren(error ? createNotice('error', error) : '');
    byId('more').textContent = describeRest(result);
    byId('hints').replaceChildren();
    this.#list.replaceChildren(...items.map((item, i) => this.#createRow(item, i)));
    byId('table').replaceChildren(...(table ? createTableParts(table) : []));
    byId('table').hidden = !table?.columns.length;
    // The steps keep their room until the diagnosis comes, so that the results hold still.
    if (!hasValue) byId('steps').replaceChildren();
    for (const id of ['summary', 'outcome']) setOutdated(id, false);
    this.#allowSaving(hasValue && result.count !== 0);
  }

  showDiagnosis({ steps, hints, fix }: Diagnosis): void {
    byId('steps').replaceChildren(...steps.map(createStep));
    setOutdated('steps', false);
    const onclick = (): void => this.listener.onFix(fix!.query);
    byId('hints').replaceChildren(
      ...hints.map((hint) => createNotice('hint', hint)),
      fix ? create('button', { id: 'fix', className: 'primary', onclick }, fix.label) : '',
    );
  }

  #allowSaving(isAllowed: boolean): void {
    byId<HTMLFieldSetElement>('saving').disabled = !isAllowed;
    byId('saved').textContent = '';
  }

  #createRow({ kind, name, path, text, markup, range }: Item, index: number): HTMLElement {
    const onclick = (): void => {
      for (const other of this.#list.querySelectorAll('button'))
        other.ariaCurrent = String(other === button);
      if (range) this.listener.onPick(range);
    };
    const heading = create(
      'span',
      {},
      create('span', { className: 'kind' }, kind),
      ' ',
      name && create('code', { className: 'name' }, name),
      ' ',
      create('span', { className: 'value' }, text),
    );
    const button = create(
      'button',
      { onclick, tabIndex: index === 0 ? 0 : -1 },
      heading,
      markup && create('code', { className: 'markup' }, markup),
      path && create('code', { className: 'path' }, path),
    );
    return create('li', {}, button);
  }
}
