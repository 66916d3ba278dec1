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

/** A box with a message, and perhaps buttons. */
export function createNotice(
  kind: 'error' | 'hint',
  text: string,
  ...actions: [label: string, action: () => void][]
): HTMLElement {
  const buttons = actions.map(([label, onclick]) => create('button', { onclick }, label));
  return create('div', { className: `notice ${kind}` }, create('p', {}, text), ...buttons);
}
