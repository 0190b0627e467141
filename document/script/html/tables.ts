import { HTML_NAMESPACE } from "../../dom/namespaces";
import { DOMException } from "../bindings/dom-exception";
import { extend } from "../bindings/interfaces";
import { sameObject } from "../bindings/same-object";
import { type HTMLCollection, liveElements } from "../dom/collections/node-lists";
import { Element } from "../dom/nodes/element";
import { insert, remove } from "../dom/tree/mutation";
import { ancestorNamed, childrenNamed } from "../dom/tree/relations";
import { NODE, wrap } from "../dom/wrappers";
import * as core from "../host/core";

/** https://html.spec.whatwg.org/#dom-table-rows, or those of one section. */
function rowsIn(parent: core.Element | null): core.Element[] {
  const groups = [["thead"], ["tbody", "tr"], ["tfoot"]].flatMap((names) => childrenNamed(parent, ...names));
  return groups.flatMap((group) => (group.htmlName === "tr" ? group : childrenNamed(group, "tr")));
}

const cellsIn = (row: core.Element | null): core.Element[] => childrenNamed(row, "td", "th");
const rowsOf = sameObject((parent: core.Element) => liveElements(() => rowsIn(parent), false));
const cellsOf = sameObject((row: core.Element) => liveElements(() => cellsIn(row), false));
const bodiesOf = sameObject((table: core.Element) => liveElements(() => childrenNamed(table, "tbody"), false));

function add(name: string, parent: core.Node, next: core.Node | null = null): core.Element {
  const element = new core.Element(parent.document, HTML_NAMESPACE, name);
  insert(element, parent, next);
  return element;
}

function ensureIndex(index: number, last: number): void {
  if (index < -1 || index > last) throw new DOMException(`The index ${index} is out of range`, "IndexSizeError");
}

/** An index of -1 is the end. */
function addAt(name: string, items: core.Element[], index: number, parentOfFirst: () => core.Node): Element {
  ensureIndex(index, items.length);
  const next = items[index] ?? null;
  return wrap(add(name, (next ?? items.at(-1))?.parent ?? parentOfFirst(), next));
}

function removeAt(items: core.Element[], index: number): void {
  ensureIndex(index, items.length - 1);
  removeIfAny(items.at(index));
}

function removeIfAny(element: core.Element | undefined): void {
  if (element) remove(element);
}

class RowGroup extends Element {
  get rows(): HTMLCollection {
    return rowsOf(this[NODE]);
  }
  insertRow(index = -1): Element {
    const own = this[NODE];
    return addAt("tr", rowsIn(own), index, () =>
      own.htmlName === "table" ? (childrenNamed(own, "tbody").at(-1) ?? add("tbody", own)) : own,
    );
  }
  deleteRow(index: number): void {
    removeAt(rowsIn(this[NODE]), index);
  }
}

extend("HTMLTableSectionElement", RowGroup);
extend("HTMLTableElement", RowGroup);
extend(
  "HTMLTableElement",
  class extends Element {
    get caption(): Element | null {
      return wrap(childrenNamed(this[NODE], "caption").at(0));
    }
    get tHead(): Element | null {
      return wrap(childrenNamed(this[NODE], "thead").at(0));
    }
    get tFoot(): Element | null {
      return wrap(childrenNamed(this[NODE], "tfoot").at(0));
    }
    get tBodies(): HTMLCollection {
      return bodiesOf(this[NODE]);
    }

    createCaption(): Element {
      return this.caption ?? wrap(add("caption", this[NODE], this[NODE].firstChild));
    }
    createTHead(): Element {
      return this.tHead ?? wrap(add("thead", this[NODE], childrenNamed(this[NODE], "tbody", "tfoot", "tr")[0]));
    }
    createTFoot(): Element {
      return this.tFoot ?? wrap(add("tfoot", this[NODE]));
    }
    createTBody(): Element {
      return wrap(add("tbody", this[NODE], childrenNamed(this[NODE], "tbody").at(-1)?.nextSibling));
    }
    deleteCaption(): void {
      removeIfAny(this.caption?.[NODE]);
    }
    deleteTHead(): void {
      removeIfAny(this.tHead?.[NODE]);
    }
    deleteTFoot(): void {
      removeIfAny(this.tFoot?.[NODE]);
    }
  },
);

extend(
  "HTMLTableRowElement",
  class extends Element {
    get rowIndex(): number {
      return rowsIn(ancestorNamed(this[NODE], "table")).indexOf(this[NODE]);
    }
    get sectionRowIndex(): number {
      return rowsIn(this[NODE].parentElement).indexOf(this[NODE]);
    }
    get cells(): HTMLCollection {
      return cellsOf(this[NODE]);
    }
    insertCell(index = -1): Element {
      return addAt("td", cellsIn(this[NODE]), index, () => this[NODE]);
    }
    deleteCell(index: number): void {
      removeAt(cellsIn(this[NODE]), index);
    }
  },
);

extend(
  "HTMLTableCellElement",
  class extends Element {
    get cellIndex(): number {
      return cellsIn(this[NODE].parentElement).indexOf(this[NODE]);
    }
  },
);
