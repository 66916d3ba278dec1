import type { Pairs } from '../../protocol.js';
import { create } from '../elements.js';

/** A list of names and values, which always ends in an empty row to type into. */
export class PairsEditor {
  constructor(
    readonly list: HTMLElement,
    readonly labels: readonly [name: string, value: string],
    readonly onChange: () => void,
  ) {}

  get pairs(): Pairs {
    const values = Array.from(this.list.children, (row) =>
      Array.from(row.querySelectorAll('input'), (input) => input.value),
    );
    return values
      .map(([name, value]) => [name.trim().replace(/^\$/, ''), value] as const)
      .filter(([name]) => name);
  }

  set pairs(pairs: Pairs) {
    this.list.replaceChildren();
    for (const pair of pairs) this.#addRow(pair);
    this.#addRow();
  }

  #addRow(pair: readonly string[] = ['', '']): void {
    const oninput = (): void => {
      if (!row.nextSibling) this.#addRow();
      this.onChange();
    };
    const inputs = this.labels.map((label, i) =>
      create('input', {
        value: pair[i],
        placeholder: label,
        ariaLabel: label,
        spellcheck: false,
        autocapitalize: 'off',
        oninput,
      }),
    );
    const row = create('div', { className: 'pair' }, ...inputs);
    this.list.append(row);
  }
}
