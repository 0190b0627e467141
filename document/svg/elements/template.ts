import { heightOf, type Rect, widthOf } from "../../../layers/geometry/rect";
import type { LengthPercentage } from "../../css/values/length";
import { IDENTITY, type Matrix, unitSquareTo } from "../geometry/affine";
import { sized } from "../geometry/boxes";
import { type Axis, inUserUnits, parseLength } from "../syntax/lengths";
import type { Site } from "./site";

export type Units = "userSpaceOnUse" | "objectBoundingBox";

const UNIT_SQUARE = { width: 1, height: 1 };

/**
 * A gradient, pattern, clip path, mask or filter, as it applies to one bounding box. What it lacks comes from the
 * templates that it names: https://svgwg.org/svg2-draft/pservers.html#PaintServerTemplates
 */
export class Template {
  readonly #chain: Site[] = [];

  constructor(
    readonly site: Site,
    readonly box: Rect,
    ...templateNames: string[]
  ) {
    for (let link: Site | null = site; link; link = link.linkedResource(...templateNames)) this.#chain.push(link);
  }

  /** The first of the chain that has children. */
  get holder(): Site {
    return this.#chain.find(({ element }) => element.firstElementChild) ?? this.site;
  }

  attribute(name: string): string | null {
    return this.#chain.find(({ element }) => element.hasAttribute(name))?.attribute(name) ?? null;
  }

  units(name: string, initial: Units): Units {
    const value = this.attribute(name);
    return value === "userSpaceOnUse" || value === "objectBoundingBox" ? value : initial;
  }

  /** From those units to user space. */
  space(units: Units): Matrix {
    return units === "objectBoundingBox" ? unitSquareTo(this.box) : IDENTITY;
  }

  /** In those units. */
  length(name: string, axis: Axis, units: Units, initial: LengthPercentage): number {
    const length = parseLength(this.attribute(name), this.site.style.get("font-size")) ?? initial;
    return inUserUnits(length, units === "objectBoundingBox" ? UNIT_SQUARE : this.site.setting.viewport, axis) ?? 0;
  }

  /** Its `x`, `y`, `width` and `height` in user space. The defaults are percentages. */
  region(unitsName: string, defaultOffset: number, defaultSize: number): Rect {
    const units = this.units(unitsName, "objectBoundingBox");
    const x = this.length("x", "width", units, { percent: defaultOffset });
    const y = this.length("y", "height", units, { percent: defaultOffset });
    const width = this.length("width", "width", units, { percent: defaultSize });
    const height = this.length("height", "height", units, { percent: defaultSize });
    if (units === "userSpaceOnUse") return sized(x, y, width, height);
    const [across, down] = [widthOf(this.box), heightOf(this.box)];
    return sized(this.box.left + x * across, this.box.top + y * down, width * across, height * down);
  }
}
