/** Makes an element. Strings among the children become text, never markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/** The page's element with this id, which must be there and of this kind. */
export function byId<Kind extends HTMLElement>(id: string, kind: new () => Kind): Kind {
  const found = document.getElementById(id);
  if (!(found instanceof kind)) throw new Error(`The page has no ${kind.name} with the id "${id}"`);
  return found;
}

/** Makes `button` copy `text()` to the clipboard, and say whether it could. */
export function copyOnClick(button: HTMLButtonElement, text: () => string): void {
  const label = button.textContent;
  const copy = async () => navigator.clipboard.writeText(text());
  const say = (outcome: string) => {
    button.textContent = outcome;
    setTimeout(() => (button.textContent = label), 1500);
  };
  button.addEventListener('click', () => {
    copy().then(
      () => say('Copied'),
      () => say('The browser refused'),
    );
  });
}
