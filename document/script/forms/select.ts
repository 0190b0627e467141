import { splitOnWhiteSpace } from "../../css/syntax/ascii";
import { HTML_NAMESPACE } from "../../dom/namespaces";
import { addFallback, expose, extend } from "../bindings/interfaces";
import { sameObject } from "../bindings/same-object";
import { followElements, HTMLCollection, liveElements } from "../dom/collections/node-lists";
import { Element } from "../dom/nodes/element";
import { insert, preInsert, remove, replace, replaceAllWithText } from "../dom/tree/mutation";
import { ancestorNamed } from "../dom/tree/relations";
import { NODE, nodeOf, page } from "../dom/wrappers";
import * as core from "../host/core";
import { defineElementFactory } from "../html/element-factories";

/** As the specification limits the `length` that a script may set. */
const MAX_OPTIONS = 100_000;

function textOf(option: core.Element): string {
  return splitOnWhiteSpace(option.textContent).join(" ");
}

function optionValueOf(option: core.Element): string {
  return option.getAttribute("value") ?? textOf(option);
}

function selectedIn(select: core.Element): core.Element[] {
  if (select.hasAttribute("multiple")) return Array.from(core.optionsOf(select)).filter(core.isChecked);
  const option = core.selectedOptionOf(select);
  return option ? [option] : [];
}

function selectOnly(select: core.Element, chosen: core.Element | undefined): void {
  for (const option of core.optionsOf(select)) core.setSelected(option, option === chosen);
}

function newOption(): core.Element {
  return new core.Element(page.document, HTML_NAMESPACE, "option");
}

function resize(select: core.Element, length: number): void {
  const options = core.optionsOf(select);
  for (const option of options.slice(length)) remove(option);
  for (let count = options.length; count < Math.min(length, MAX_OPTIONS); count++) insert(newOption(), select, null);
}

function setOption(select: core.Element, index: number, value: unknown): void {
  const [option, old] = [nodeOf(value), core.optionsOf(select).at(index)];
  if (!old && option) resize(select, index);
  if (old && option) replace(old, option, old.parent ?? select);
  else if (option) preInsert(option, select, null);
  else if (old) remove(old);
}

/** What a select and its `options` both have. `NODE` is the select. */
class OptionList {
  declare readonly [NODE]: core.Element;

  get length(): number {
    return core.optionsOf(this[NODE]).length;
  }
  set length(length: number) {
    resize(this[NODE], length);
  }
  get selectedIndex(): number {
    return core.optionsOf(this[NODE]).indexOf(selectedIn(this[NODE])[0]);
  }
  set selectedIndex(index: number) {
    selectOnly(this[NODE], core.optionsOf(this[NODE])[index]);
  }

  add(option: Element, before?: Element | number | null): void {
    const next = (typeof before === "number" ? core.optionsOf(this[NODE])[before] : nodeOf(before)) ?? null;
    preInsert(option[NODE], next?.parent ?? this[NODE], next);
  }
  /** Without an index, a select removes itself, as any element does. */
  remove(index?: number): void {
    const removed = index === undefined ? this[NODE] : core.optionsOf(this[NODE])[index];
    if (removed) remove(removed);
  }
}

class HTMLOptionsCollection extends HTMLCollection {
  readonly [NODE]: core.Element;

  constructor(select: core.Element) {
    super(
      followElements(() => core.optionsOf(select), false),
      { setItem: (index, value) => setOption(select, index, value) },
    );
    this[NODE] = select;
  }
}

const optionsIn = sameObject((select: core.Element) => new HTMLOptionsCollection(select));

addFallback(
  "HTMLSelectElement",
  (select, key) => (select instanceof Element && /^\d+$/.test(key) ? optionsIn(select[NODE])[Number(key)] : undefined),
  (select, index, option) => setOption((select as Element)[NODE], index, option),
);

expose({ HTMLOptionsCollection });
extend("HTMLOptionsCollection", OptionList);
extend("HTMLSelectElement", OptionList);
extend(
  "HTMLSelectElement",
  class extends Element {
    get type(): string {
      return this[NODE].hasAttribute("multiple") ? "select-multiple" : "select-one";
    }
    get options(): HTMLOptionsCollection {
      return optionsIn(this[NODE]);
    }
    get selectedOptions(): HTMLCollection {
      return liveElements(() => selectedIn(this[NODE]));
    }
    get value(): string {
      return selectedIn(this[NODE]).map(optionValueOf)[0] ?? "";
    }
    set value(value: string) {
      selectOnly(
        this[NODE],
        core.optionsOf(this[NODE]).find((option) => optionValueOf(option) === value),
      );
    }
    item(index: number): Element | null {
      return optionsIn(this[NODE]).item(index);
    }
    namedItem(name: string): unknown {
      return optionsIn(this[NODE]).namedItem(name);
    }
  },
);

extend(
  "HTMLOptionElement",
  class extends Element {
    get selected(): boolean {
      return core.isChecked(this[NODE]);
    }
    set selected(isSelected: boolean) {
      core.setSelected(this[NODE], isSelected);
    }
    get value(): string {
      return optionValueOf(this[NODE]);
    }
    get label(): string {
      return this[NODE].getAttribute("label") ?? textOf(this[NODE]);
    }
    get text(): string {
      return textOf(this[NODE]);
    }
    set text(text: string) {
      replaceAllWithText(text, this[NODE]);
    }
    get index(): number {
      const select = ancestorNamed(this[NODE], "select");
      return select ? core.optionsOf(select).indexOf(this[NODE]) : 0;
    }
  },
);

extend(
  "HTMLDataListElement",
  class extends Element {
    get options(): HTMLCollection {
      return liveElements(() => core.optionsOf(this[NODE]), false);
    }
  },
);

defineElementFactory("Option", "HTMLOptionElement", (text = "", value?, isDefault?, isSelected?) => {
  const option = newOption();
  replaceAllWithText(`${text}`, option);
  if (value !== undefined) option.setAttribute("value", `${value}`);
  if (isDefault) option.setAttribute("selected", "");
  if (isDefault || isSelected) core.setSelected(option, Boolean(isSelected));
  return option;
});
