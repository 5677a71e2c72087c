export type Child = Node | string | undefined | false;

type Attributes = Readonly<Record<string, string | boolean | undefined>>;

/** Replaces an element's children. A string becomes a text node, and is never read as markup. */
export function fill<E extends Element>(element: E, ...children: readonly Child[]): E {
  element.replaceChildren(...children.filter((child) => child !== undefined && child !== false));
  return element;
}

/** A new element. An attribute that is `false` or `undefined` is left out. */
export function h<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: readonly Child[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes))
    if (value !== undefined && value !== false) element.setAttribute(name, value === true ? '' : value);
  return fill(element, ...children);
}

export function button(name: string, action: () => unknown): HTMLButtonElement {
  const element = h('button', { type: 'button' }, name);
  element.addEventListener('click', () => void action());
  return element;
}

export function card(title: string, ...children: readonly Child[]): HTMLElement {
  return h('section', { class: 'card' }, h('h2', {}, title), ...children);
}

export function hint(...children: readonly Child[]): HTMLElement {
  return h('p', { class: 'hint' }, ...children);
}

/** Puts a page's controls beneath its heading. */
export function mount(...children: readonly Node[]): void {
  document.querySelector('main')?.append(...children);
}

/** Scrolls no further than it takes to show the start of an element. */
export function reveal(element: Element): void {
  const { top } = element.getBoundingClientRect();
  if (top > 0.75 * innerHeight) scrollBy({ top: top - 0.3 * innerHeight });
}
