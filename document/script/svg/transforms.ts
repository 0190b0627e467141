import { DOMException } from "../bindings/dom-exception";
import { IndexedList, itemsOf } from "../bindings/exotic-objects";
import { expose } from "../bindings/interfaces";
import { setAttribute } from "../dom/tree/attributes";
import { DOMMatrix, type MatrixInit, values2dOf } from "../geometry/matrices";
import * as core from "../host/core";
import type { Source } from "./animated-values";

const TEXT = Symbol("text");
const ON_CHANGE = Symbol("on change");
const SOURCE = Symbol("source");
/** In the order of their constants, from 1. */
const TYPES = ["matrix", "translate", "scale", "rotate", "skewX", "skewY"];

/** https://svgwg.org/svg2-draft/coords.html#InterfaceSVGTransform: one function of a `transform` attribute. */
export class SVGTransform {
  [TEXT] = "matrix(1 0 0 1 0 0)";
  [ON_CHANGE]: (() => void) | undefined;

  get type(): number {
    return TYPES.indexOf(this[TEXT].split(/[\s(]/)[0]) + 1;
  }
  get matrix(): DOMMatrix {
    return new DOMMatrix(core.parseTransformList(this[TEXT]));
  }
  get angle(): number {
    return this.type > 3 ? Number.parseFloat(this[TEXT].split("(")[1]) : 0;
  }

  setMatrix(matrix?: MatrixInit): void {
    this.#set("matrix", values2dOf(DOMMatrix.fromMatrix(matrix)));
  }
  setTranslate(x: number, y: number): void {
    this.#set("translate", [x, y]);
  }
  setScale(x: number, y: number): void {
    this.#set("scale", [x, y]);
  }
  setRotate(angle: number, x: number, y: number): void {
    this.#set("rotate", [angle, x, y]);
  }
  setSkewX(angle: number): void {
    this.#set("skewX", [angle]);
  }
  setSkewY(angle: number): void {
    this.#set("skewY", [angle]);
  }

  #set(name: string, values: number[]): void {
    this[TEXT] = `${name}(${values.join(" ")})`;
    this[ON_CHANGE]?.();
  }
}

export function transformOfMatrix(matrix?: MatrixInit): SVGTransform {
  const transform = new SVGTransform();
  transform.setMatrix(matrix);
  return transform;
}

/** An item goes on changing the attribute for as long as the list that it was read in, or put in, is current. */
function bind(source: Source, items: readonly SVGTransform[]): () => void {
  const write = (): void => setAttribute(source.element, source.name, items.map((item) => item[TEXT]).join(" "));
  for (const item of items) item[ON_CHANGE] = write;
  return write;
}

export class SVGTransformList extends IndexedList<SVGTransform> {
  readonly [SOURCE]: Source;

  constructor(source: Source) {
    super(() => {
      const texts = source.element.getAttribute(source.name)?.match(/\w+\s*\([^)]*\)/g) ?? [];
      const items = texts.map((text) => Object.assign(new SVGTransform(), { [TEXT]: text }));
      bind(source, items);
      return items;
    });
    this[SOURCE] = source;
  }

  get numberOfItems(): number {
    return this.length;
  }

  getItem(index: number): SVGTransform {
    const item = this.item(index);
    if (!item) throw new DOMException(`There is no item ${index}`, "IndexSizeError");
    return item;
  }
  clear(): void {
    splice(this, 0, this.length);
  }
  initialize(item: SVGTransform): SVGTransform {
    return splice(this, 0, this.length, item);
  }
  appendItem(item: SVGTransform): SVGTransform {
    return splice(this, this.length, 0, item);
  }
  insertItemBefore(item: SVGTransform, index: number): SVGTransform {
    return splice(this, index, 0, item);
  }
  replaceItem(item: SVGTransform, index: number): SVGTransform {
    return splice(this, index, 1, item);
  }
  removeItem(index: number): SVGTransform {
    const item = this.getItem(index);
    splice(this, index, 1);
    return Object.assign(item, { [ON_CHANGE]: undefined });
  }
  createSVGTransformFromMatrix(matrix?: MatrixInit): SVGTransform {
    return transformOfMatrix(matrix);
  }
  consolidate(): SVGTransform | null {
    const { element, name } = this[SOURCE];
    const [a, b, c, d, e, f] = core.parseTransformList(element.getAttribute(name));
    return this.length > 0 ? this.initialize(transformOfMatrix({ a, b, c, d, e, f })) : null;
  }
}

function splice(list: SVGTransformList, index: number, count: number, ...added: SVGTransform[]): SVGTransform {
  bind(list[SOURCE], itemsOf(list).toSpliced(index, count, ...added))();
  return added[0];
}

expose({ SVGTransform, SVGTransformList });
