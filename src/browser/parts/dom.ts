/** The element with this id, which the page's markup is known to have. */
export function byId<Type extends HTMLElement>(id: string, type: new () => Type): Type {
  const found = document.getElementById(id);
  if (found instanceof type) return found;
  throw new Error(`the page has no ${type.name} with the id "${id}"`);
}

/** Makes an element. A string among the children becomes text, and is never parsed. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<Omit<HTMLElementTagNameMap[Tag], "innerHTML" | "outerHTML">> = {},
  children: Iterable<Node | string> = [],
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  for (const child of children) made.append(child);
  return made;
}

/** 1 for the right or down arrow, -1 for the left or up arrow, and 0 for any other key. */
export function arrowStep({ key, altKey, ctrlKey, metaKey }: KeyboardEvent): number {
  if (altKey || ctrlKey || metaKey) return 0;
  if (key === "ArrowRight" || key === "ArrowDown") return 1;
  return key === "ArrowLeft" || key === "ArrowUp" ? -1 : 0;
}

/** Lets the arrow keys move among the buttons in an element. */
export function moveWithArrows(container: HTMLElement): void {
  container.addEventListener("keydown", (event) => {
    const step = arrowStep(event);
    if (step === 0) return;
    event.preventDefault();
    const buttons = [...container.querySelectorAll("button")];
    buttons[buttons.findIndex((it) => it === event.target) + step]?.focus();
  });
}
