// Users' text reaches the page only as text nodes and attribute values, through `element`.

type Child = Node | string | false | undefined;

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string | number | boolean | undefined> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes))
    if (value !== undefined) made.setAttribute(name, String(value));
  made.append(...children.filter((child) => child !== false && child !== undefined));
  return made;
}

/** An element of `index.html`. */
export function byId<Found extends HTMLElement = HTMLElement>(id: string): Found {
  return document.getElementById(id) as Found;
}

/** Shows an element with that text, or hides it if there is none. */
export function setNote(target: HTMLElement, text: string): void {
  target.textContent = text;
  target.hidden = text === '';
}

/** Scrolls `scroller` alone, where `scrollIntoView` would also move the page away from what is being typed. */
export function scrollWithin(scroller: HTMLElement, target: Element, margin = 0): void {
  const outer = scroller.getBoundingClientRect();
  const { top, bottom } = target.getBoundingClientRect();
  const above = top - margin - outer.top;
  const below = bottom + margin - (outer.top + scroller.clientHeight);
  if (above < 0) scroller.scrollTop += above;
  else if (below > 0) scroller.scrollTop += Math.min(above, below);
}

export function counted(count: number, one: string, many = `${one}s`): string {
  return `${count.toLocaleString('en')} ${count === 1 ? one : many}`;
}
