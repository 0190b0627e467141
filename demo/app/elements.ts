export function byId<Type extends HTMLElement = HTMLElement>(id: string): Type {
  return document.getElementById(id) as Type;
}

/** Strings become text nodes, so a page's words never become markup here. */
export function create<Name extends keyof HTMLElementTagNameMap>(
  name: Name,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Name] {
  const element = document.createElement(name);
  element.append(...children);
  return element;
}

/** Fills a group with radio buttons, and gives a function that shows a choice without making it. */
export function offerChoices<Value extends string>(
  group: HTMLElement,
  labels: Readonly<Record<Value, string>>,
  onChoice: (value: Value) => void,
): (value: string) => void {
  const buttons = (Object.keys(labels) as Value[]).map((value) => {
    const button = Object.assign(create("input"), {
      type: "radio",
      name: group.id,
      value,
      onchange: () => onChoice(value),
    });
    group.append(create("label", button, labels[value]));
    return button;
  });
  return (value) => {
    for (const button of buttons) button.checked = button.value === value;
  };
}
