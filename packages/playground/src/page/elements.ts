/** The element of the page that has an ID. */
export function byId<T extends HTMLElement = HTMLElement>(id: string): T {
  return document.getElementById(id) as T;
}

/** Makes an element. Strings among its children become text, never markup. */
export function create<K extends keyof HTMLElementTagNameMap>(
  tag: K,
  properties: Partial<HTMLElementTagNameMap[K]>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[K] {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

/** A button's label, and what it does. */
export type Action = [label: string, act: () => void];

/** A box with a message, and perhaps buttons. */
export function createNotice(
  kind: 'error' | 'hint',
  text: string,
  ...actions: Action[]
): HTMLElement {
  const buttons = actions.map(([label, onclick]) => create('button', { onclick }, label));
  return create('div', { className: `notice ${kind}` }, create('p', {}, text), ...buttons);
}

/** Lets the arrow keys move among the buttons of a list, which is then one stop for the Tab key. */
export function moveByArrows(list: HTMLElement, onMove?: (button: HTMLElement) => void): void {
  list.addEventListener('focusin', ({ target }) => {
    for (const button of list.querySelectorAll('button'))
      button.tabIndex = button === target ? 0 : -1;
  });
  list.addEventListener('keydown', (event) => {
    const buttons = [...list.querySelectorAll<HTMLElement>('button')];
    const at = buttons.indexOf(event.target as HTMLElement);
    const next = { ArrowDown: at + 1, ArrowUp: at - 1, Home: 0, End: buttons.length - 1 }[
      event.key
    ];
    if (next === undefined || !buttons[next]) return;
    event.preventDefault();
    buttons[next].focus();
    onMove?.(buttons[next]);
  });
}
