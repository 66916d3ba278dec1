import { TOPICS, type Topic } from '../language/examples.js';
import { partsOf } from '../language/tokens.js';
import type { Query } from '../protocol.js';
import { byId, create, moveByArrows } from './elements.js';
import { CLASSES } from './query/languages.js';

type Run = (mode: Query['mode'], example: string) => void;

function coloured(expression: string): (Node | string)[] {
  let done = 0;
  return partsOf(expression).flatMap(({ text, from, role }) => {
    const space = expression.slice(done, from);
    done = from + text.length;
    return [space, create('span', { className: CLASSES[role] }, text)];
  });
}

function createTopic({ title, mode, entries }: Topic, run: Run): HTMLElement[] {
  const rows = entries.map(([example, meaning]) => {
    const code = create('code', {}, ...(mode === 'template' ? [example] : coloured(example)));
    const onclick = (): void => run(mode, example);
    return create(
      'li',
      {},
      create('button', { onclick, tabIndex: -1 }, code, create('span', {}, meaning)),
    );
  });
  return [create('h3', {}, title), create('ul', {}, ...rows)];
}

/** The topics, with those of their entries that hold every word of a search. */
function find(search: string): Topic[] {
  const words = search.toLowerCase().split(' ');
  return TOPICS.map((topic) => ({
    ...topic,
    entries: topic.entries.filter((entry) => {
      const text = [topic.title, ...entry].join(' ').toLowerCase();
      return words.every((word) => text.includes(word));
    }),
  })).filter(({ entries }) => entries.length > 0);
}

/** Fills the cheat sheet, and makes its button and its search work. */
export function setUpCheatSheet(run: Run): void {
  const [sheet, toggle, list] = ['cheat-sheet', 'show-cheat-sheet', 'cheat-entries'].map((id) =>
    byId(id),
  );
  const search = byId<HTMLInputElement>('cheat-search');
  const fill = (): void => {
    list.replaceChildren(...find(search.value).flatMap((topic) => createTopic(topic, run)));
    const first = list.querySelector('button');
    if (first) first.tabIndex = 0;
    byId('cheat-note').textContent = first
      ? 'Pick an example to run it on the sample of books.'
      : 'Nothing matches this search.';
  };
  const setOpen = (isOpen: boolean): void => {
    sheet.hidden = !isOpen;
    toggle.ariaExpanded = String(isOpen);
    (isOpen ? search : toggle).focus();
  };
  toggle.onclick = () => setOpen(Boolean(sheet.hidden));
  sheet.onkeydown = ({ key }) => {
    if (key === 'Escape') setOpen(false);
  };
  search.oninput = fill;
  moveByArrows(list);
  fill();
}
