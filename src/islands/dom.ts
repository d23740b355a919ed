/** A new element. A string child is always text, never markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const created = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) created.setAttribute(name, value);
  created.append(...children);
  return created;
}

/** A button with a text label. */
export function button(label: string, onClick: () => void): HTMLButtonElement {
  const created = element('button', { type: 'button', class: 'example-button' }, label);
  created.addEventListener('click', onClick);
  return created;
}

/** An element that the markup is known to have. */
export function required<Found extends HTMLElement>(parent: Element, selector: string): Found {
  const found = parent.querySelector<Found>(selector);
  if (!found) throw new Error(`The page has no ${selector}`);
  return found;
}
