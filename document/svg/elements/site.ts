import type { Size } from "../../../layers/geometry/rect";
import { type Color, resolveColor } from "../../css/values/color/color";
import type { Length } from "../../css/values/length";
import type { Element } from "../../dom/element";
import { XLINK_NAMESPACE } from "../../dom/namespaces";
import type { ComputedStyle } from "../../style/computed/computed-style";
import { isSvgElement } from "../presentation-attributes";
import type { Scene } from "../scene";
import { type Axis, inUserUnits, parseLength } from "../syntax/lengths";

/** What an element hands down to all that is drawn for it. */
export interface Setting {
  /** What percentages measure. */
  readonly viewport: Size;
  /** Only its shape counts. */
  readonly isInClipPath: boolean;
  /** Shown by a `<use>`, from which it inherits in place of its parent. */
  readonly isCopy: boolean;
  /** The `<use>` or the marked shape, for `context-fill` and `context-stroke`. */
  readonly context: Site | null;
  /** It, or something above it, was reached through a reference. */
  readonly isReferenced: boolean;
}

/** An element as it is drawn in one place. */
export class Site {
  readonly depth: number;

  constructor(
    readonly scene: Scene,
    readonly element: Element,
    readonly style: ComputedStyle,
    readonly setting: Setting,
    /** Its parent, or what referred to it. */
    readonly from: Site | null,
  ) {
    this.depth = from ? from.depth + 1 : 0;
  }

  get name(): string {
    return this.element.localName;
  }

  get href(): string {
    return (this.attribute("href") ?? this.element.getAttribute("href", XLINK_NAMESPACE) ?? "").trim();
  }

  get isVisible(): boolean {
    return this.style.get("visibility") === "visible";
  }

  get clipsOverflow(): boolean {
    const overflow = this.style.get("overflow-x");
    return overflow !== "visible" && overflow !== "auto";
  }

  attribute(name: string): string | null {
    return this.element.getAttribute(name);
  }

  /** Of an attribute. Undefined where it is absent or in error. */
  length(name: string, axis: Axis): number | undefined {
    return this.resolve(parseLength(this.attribute(name), this.style.get("font-size")), axis);
  }

  resolve(length: Length | undefined, axis: Axis): number | undefined {
    return inUserUnits(length, this.setting.viewport, axis);
  }

  /** From its style, or else from the attribute of that name. */
  coordinate(name: "x" | "y" | "cx" | "cy"): number {
    const axis = name.endsWith("x") ? "width" : "height";
    return this.resolve(this.style.get(name), axis) || (this.length(name, axis) ?? 0);
  }

  /** Likewise. Undefined for `auto`. */
  size(name: "width" | "height"): number | undefined {
    const size = this.resolve(this.style.get(name), name) ?? this.length(name, name);
    return size !== undefined && size >= 0 ? size : undefined;
  }

  color(color: Color): number {
    return resolveColor(color, this.style.get("color") as number);
  }

  /** The same element, as its children see it. */
  with(changes: Partial<Setting>): Site {
    return new Site(this.scene, this.element, this.style, { ...this.setting, ...changes }, this.from);
  }

  child(element: Element): Site {
    const style = (!this.setting.isCopy && element.style) || this.scene.styles.styleUnder(element, this.style);
    return new Site(this.scene, element, style, this.setting, this);
  }

  children(): Site[] {
    return [...this.element.childElements()].filter((child) => isSvgElement(child)).map((child) => this.child(child));
  }

  /** Whether drawing `element` from here would never end. */
  isWithin(element: Element): boolean {
    for (let site: Site | null = this; site; site = site.from) if (site.element === element) return true;
    return false;
  }

  /** The gradient, mask or the like with this id, in the style that it has where it stands. */
  resource(id: string | undefined, ...names: string[]): Site | null {
    const element = id
      ? this.scene.findLinked({ href: id.includes("#") ? id : `#${id}`, element: this.element })
      : null;
    if (!element || !names.some((name) => isSvgElement(element, name))) return null;
    if (this.isWithin(element) || !this.scene.admits(this, true)) return null;
    const setting = { ...this.setting, isInClipPath: false, isCopy: false, isReferenced: true };
    return new Site(this.scene, element, this.scene.styleOf(element), setting, this);
  }

  /** The same, for what its `href` names. */
  linkedResource(...names: string[]): Site | null {
    return this.href.startsWith("#") ? this.resource(this.href.slice(1), ...names) : null;
  }
}
