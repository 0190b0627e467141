import { XLINK_NAMESPACE } from "../../dom/namespaces";
import { IndexedList } from "../bindings/exotic-objects";
import { declare, expose, extend, instantiate } from "../bindings/interfaces";
import { setAttribute } from "../dom/tree/attributes";
import { page } from "../dom/wrappers";
import { contentSizeOf } from "../geometry/element-view";
import { DOMRect } from "../geometry/rectangles";
import * as core from "../host/core";
import { addReflectedTypes } from "../html/reflection";
import { SVGTransformList } from "./transforms";

/** An attribute of an element. */
export interface Source {
  readonly element: core.Element;
  readonly name: string;
}

/** In the order of their constants, from 1. */
const UNITS = ["", "%", "em", "ex", "px", "cm", "mm", "in", "pt", "pc"];

/** https://svgwg.org/svg2-draft/types.html#InterfaceSVGLength */
class SVGLength {
  readonly #source: Source;

  constructor(source: Source) {
    this.#source = source;
  }

  get valueAsString(): string {
    const { element, name } = this.#source;
    return (
      element.getAttribute(name)?.trim() ??
      (element.localName === "svg" && /^(width|height)$/.test(name) ? "100%" : "0")
    );
  }
  set valueAsString(text: string) {
    setAttribute(this.#source.element, this.#source.name, text);
  }
  get unitType(): number {
    return UNITS.indexOf(/[a-z%]*$/.exec(this.valueAsString)?.[0] ?? "") + 1;
  }
  get valueInSpecifiedUnits(): number {
    return Number.parseFloat(this.valueAsString) || 0;
  }

  get value(): number {
    const [token] = core.parseComponentValues(this.valueAsString);
    if (token?.type === "percentage") return (token.value / 100) * percentageBaseOf(this.#source);
    return (token?.type === "dimension" && core.lengthInPixels(token, page.viewport)) || this.valueInSpecifiedUnits;
  }
  set value(length: number) {
    this.valueAsString = `${length}`;
  }
}

export function viewportElementOf({ parentElement }: core.Element): core.Element | null {
  if (!parentElement || parentElement.htmlName) return null;
  return parentElement.localName === "svg" ? parentElement : viewportElementOf(parentElement);
}

function percentageBaseOf({ element, name }: Source): number {
  const svg = viewportElementOf(element);
  const viewBox = svg?.hasAttribute("viewBox") ? rectIn({ element: svg, name: "viewBox" }) : null;
  const { width, height } = viewBox ?? contentSizeOf(svg ?? element.parentElement ?? element) ?? page.viewport;
  return name === "r" ? Math.hypot(width, height) / Math.SQRT2 : /y|height/.test(name) ? height : width;
}

function rectIn({ element, name }: Source): DOMRect {
  return new DOMRect(...core.parseNumbers(element.getAttribute(name)));
}

class SVGPointList extends IndexedList<object> {
  get numberOfItems(): number {
    return this.length;
  }
  getItem(index: number): object | null {
    return this.item(index);
  }
}

export function pointListOf(points: readonly object[]): object {
  return new SVGPointList(points);
}

const ACCESS = Symbol("access");

/** No SMIL runs, so the animated value is the base value. */
class Animated {
  declare readonly [ACCESS]: { get(): unknown; set?(value: unknown): void };

  get baseVal(): unknown {
    return this[ACCESS].get();
  }
  set baseVal(value: unknown) {
    this[ACCESS].set?.(value);
  }
  get animVal(): unknown {
    return this[ACCESS].get();
  }
}

function animated(interfaceName: string, get: () => unknown, set?: (value: unknown) => void): object {
  return Object.assign(instantiate(interfaceName), { [ACCESS]: { get, set } });
}

function animatedString(element: core.Element, name: string): object {
  const read = (): string => element.getAttribute(name) ?? element.getAttribute(name, XLINK_NAMESPACE) ?? "";
  return animated("SVGAnimatedString", read, (value) => setAttribute(element, name, `${value}`));
}

const VALUES: Readonly<Record<string, (source: Source) => unknown>> = {
  SVGAnimatedLength: (source) => new SVGLength(source),
  SVGAnimatedNumber: ({ element, name }) => core.parseNumbers(element.getAttribute(name))[0] ?? 0,
  SVGAnimatedRect: rectIn,
  SVGAnimatedTransformList: (source) => new SVGTransformList(source),
};

expose({ SVGLength, SVGPointList });
for (const name of ["SVGAnimatedString", ...Object.keys(VALUES)]) {
  declare(name);
  extend(name, Animated);
}
addReflectedTypes({
  SVGAnimatedString: (element, { attribute }) =>
    animatedString(element, attribute === "className" ? "class" : attribute),
});
for (const [type, valueIn] of Object.entries(VALUES)) {
  addReflectedTypes({ [type]: (element, { attribute: name }) => animated(type, () => valueIn({ element, name })) });
}
