import type { Query } from '../../protocol.js';
import { byId } from '../elements.js';
import { complete, type CompletionHost } from './completions.js';
import { expressionLanguage, TEMPLATE_LANGUAGE } from './languages.js';
import { PairsEditor } from './pairs-editor.js';
import { QueryEditor } from './query-editor.js';

/** What the query pane needs of the page. */
export interface QueryHost extends Pick<CompletionHost, 'namesIn'> {
  onChange(): void;
}

/** The expression, the template, the switch between them, and their prefixes and variables. */
export class QueryPane {
  readonly #editors: Record<Query['mode'], QueryEditor>;
  readonly #namespaces: PairsEditor;
  readonly #variables: PairsEditor;
  readonly #switches = [...byId('mode').querySelectorAll('input')];
  readonly #host: QueryHost;
  #isUpdating = false;

  constructor(host: QueryHost) {
    const changed = (): void => this.#changed();
    const completionHost: CompletionHost = {
      query: () => this.query,
      namesIn: host.namesIn,
      bind: (pairs) => {
        if (pairs.length > 0) this.update({ namespaces: [...this.query.namespaces, ...pairs] });
      },
    };
    const expression = expressionLanguage((context) => complete(context, completionHost));
    this.#host = host;
    this.#editors = {
      expression: new QueryEditor(byId('expression'), expression, changed),
      template: new QueryEditor(byId('template'), TEMPLATE_LANGUAGE, changed),
    };
    this.#namespaces = new PairsEditor(byId('namespaces'), ['Prefix', 'Namespace URI'], changed);
    this.#variables = new PairsEditor(byId('variables'), ['Variable', 'Value'], changed);
    byId('mode').onchange = changed;
  }

  get query(): Query {
    return {
      mode: this.#mode,
      expression: this.#editors.expression.text,
      template: this.#editors.template.text,
      namespaces: this.#namespaces.pairs,
      variables: this.#variables.pairs,
    };
  }

  /** Whether there is a query, without a syntax error. */
  get isComplete(): boolean {
    const { text, fault } = this.#editors[this.#mode];
    return text.trim() !== '' && !fault;
  }

  /** Sets some parts of the query, as one change. */
  update({ mode, expression, template, namespaces, variables }: Partial<Query>): void {
    this.#isUpdating = true;
    if (mode) this.#switches.find(({ value }) => value === mode)!.checked = true;
    if (expression !== undefined) this.#editors.expression.text = expression;
    if (template !== undefined) this.#editors.template.text = template;
    if (namespaces) this.#namespaces.pairs = namespaces;
    if (variables) this.#variables.pairs = variables;
    if (namespaces?.length || variables?.length) byId<HTMLDetailsElement>('bindings').open = true;
    this.#isUpdating = false;
    this.#changed();
  }

  focus(): void {
    this.#editors[this.#mode].focus();
  }

  get #mode(): Query['mode'] {
    return this.#switches.find(({ checked }) => checked)!.value as Query['mode'];
  }

  #changed(): void {
    if (this.#isUpdating) return;
    for (const { value, checked } of this.#switches) byId(value).hidden = !checked;
    byId('syntax').textContent = this.#editors[this.#mode].fault?.message ?? '';
    this.#host.onChange();
  }
}
