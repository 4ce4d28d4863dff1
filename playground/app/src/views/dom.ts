export function byId<Type extends HTMLElement>(id: string, type: new () => Type): Type {
  const found = document.getElementById(id);
  if (!(found instanceof type)) throw new Error(`index.html has no ${type.name} with the id ${id}`);
  return found;
}

/** Makes an element. A string child becomes a text node, so the visitor's text is never read as markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<Omit<HTMLElementTagNameMap[Tag], 'innerHTML' | 'outerHTML'>>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

export const span = (className: string, ...children: (Node | string)[]) => element('span', { className }, ...children);

/** Makes a container's buttons one stop for Tab, with the arrow keys, Home and End moving among them. */
export function roveWithArrows(container: HTMLElement, previous: string, next: string): void {
  container.addEventListener('keydown', (event) => {
    const buttons = [...container.querySelectorAll('button')];
    const at = buttons.findIndex((button) => button === event.target);
    const index = { [previous]: at - 1, [next]: at + 1, Home: 0, End: buttons.length - 1 }[event.key];
    if (index === undefined || event.altKey || event.metaKey) return;
    event.preventDefault();
    buttons[index]?.focus();
  });
  container.addEventListener('focusin', ({ target }) => {
    for (const button of container.querySelectorAll('button')) button.tabIndex = button === target ? 0 : -1;
  });
}

export function plural(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}
