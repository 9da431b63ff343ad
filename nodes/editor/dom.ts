// Strings given to these helpers become text nodes, so that a name can never turn into markup.
type Child = Node | string;

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className = "",
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...children);
  return made;
}

export function svg(tag: string, attributes: Record<string, string | number>, ...children: Child[]): SVGElement {
  const made = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, String(value));
  made.append(...children);
  return made;
}

export function button(content: Child, title: string, onClick: () => void): HTMLButtonElement {
  const made = element("button", "red-ui-button", content);
  made.type = "button";
  made.title = title;
  made.addEventListener("click", onClick);
  return made;
}

export function icon(name: string): HTMLElement {
  return element("i", `fa fa-${name}`);
}
