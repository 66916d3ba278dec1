import type { Diagnosis, Item, Query, Range, Result } from '../protocol.js';
import { byId, create, createNotice } from './elements.js';

/** What the results pane can ask of the page. */
export interface ResultsListener {
  onPick(range: Range): void;
  onFix(query: Query): void;
}

function describeCount({ count, items }: Result): string {
  if (count === undefined) return `A ${items[0].label}`;
  return count === 1 ? '1 result' : `${count.toLocaleString('en')} results`;
}

function describeTime(milliseconds: number): string {
  return milliseconds < 1 ? 'under 1 ms' : `${Math.round(milliseconds).toLocaleString('en')} ms`;
}

/** The count, the steps, the hints and the list of results. */
export class ResultsPane {
  readonly #list = byId('results');

  constructor(readonly listener: ResultsListener) {
    this.#list.onkeydown = (event) => {
      const row = (event.target as HTMLElement).closest('li');
      const next = { ArrowDown: row?.nextElementSibling, ArrowUp: row?.previousElementSibling }[
        event.key
      ]?.querySelector('button');
      if (!next) return;
      event.preventDefault();
      next.focus();
      next.click();
    };
  }

  showResult(result: Result | undefined): void {
    const { items = [], count = 0, error } = result ?? {};
    const hasValue = result !== undefined && !error;
    byId('count').textContent = hasValue ? describeCount(result) : 'Results';
    byId('time').textContent = hasValue ? describeTime(result.milliseconds) : '';
    byId('error').replaceChildren(error ? createNotice('error', error) : '');
    byId('more').textContent =
      count > items.length ? `The first ${items.length} are listed and marked.` : '';
    if (!result)
      byId('more').textContent =
        'Results appear as soon as the document and the expression are complete.';
    this.#list.replaceChildren(...items.map((item, i) => this.#createRow(item, i)));
    if (!hasValue) this.showDiagnosis({ steps: [], hints: [] });
  }

  showDiagnosis({ steps, hints, fix }: Diagnosis): void {
    const createStep = ({ text, path, count }: Diagnosis['steps'][number]): HTMLElement =>
      create(
        'li',
        { title: path, className: count === 0 ? 'empty' : '' },
        create('code', {}, text),
        ' ',
        create('b', {}, count.toLocaleString('en')),
      );
    byId('steps').replaceChildren(...steps.map(createStep));
    const button =
      fix &&
      create(
        'button',
        { id: 'fix', className: 'primary', onclick: () => this.listener.onFix(fix.query) },
        fix.label,
      );
    byId('hints').replaceChildren(...hints.map((hint) => createNotice('hint', hint)), button ?? '');
  }

  /** The list is one stop for the Tab key; the arrows move within it. */
  #createRow({ label, text, range }: Item, index: number): HTMLElement {
    const onclick = (): void => {
      for (const other of this.#list.querySelectorAll('button')) {
        other.tabIndex = other === button ? 0 : -1;
        other.ariaCurrent = String(other === button);
      }
      if (range) this.listener.onPick(range);
    };
    const parts = [create('code', {}, label), create('span', { className: 'value' }, text)];
    const button = create('button', { onclick, tabIndex: index === 0 ? 0 : -1 }, ...parts);
    return create('li', {}, button);
  }
}
