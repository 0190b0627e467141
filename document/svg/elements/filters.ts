import { Blend, FilterKind, MaskChannel, Operator } from "../../../core-wasm/display-list/vocabulary";
import { heightOf, type Rect, widthOf } from "../../../layers/geometry/rect";
import type { Filter } from "../../css/generated/computed-values";
import { translation } from "../geometry/affine";
import {
  clipped,
  composited,
  flooded,
  type Graphic,
  invisible,
  isolated,
  masked,
  stacked,
  transformed,
} from "../graphics/graphic";
import { BLACK, faded } from "../graphics/paint";
import type { Compositing, FilterStep } from "../graphics/recorder";
import { parseNumbers } from "../syntax/scanner";
import type { Site } from "./site";
import { Template } from "./template";

const OPERATORS = new Map([
  ["in", Operator.SourceIn],
  ["out", Operator.SourceOut],
  ["atop", Operator.SourceAtop],
  ["xor", Operator.Xor],
  ["lighter", Operator.Plus],
]);

/** Each primitive can double what is drawn, which the recorder bounds; this bounds how deeply they nest. */
const MAX_PRIMITIVES = 64;

/** The key of an enum for a CSS keyword: `ColorDodge` for `color-dodge`. */
function enumKey(keyword: string): string {
  return keyword.replace(/(?:^|-)(\w)/g, (_, letter: string) => letter.toUpperCase());
}

export function blendingOf(mode: string): Compositing {
  if (mode === "plus-lighter") return { operator: Operator.Plus };
  const blend: unknown = Blend[enumKey(mode) as keyof typeof Blend];
  return typeof blend === "number" ? { blend } : {};
}

/** https://drafts.fxtf.org/filter-effects-1/#FilterProperty */
export function withFilters(content: Graphic, site: Site): Graphic {
  return site.style.get("filter").reduce((input, filter) => {
    if (filter.kind !== "reference") return filtered(input, stepOf(filter, site));
    const element = site.resource(filter.reference, "filter");
    return element ? new FilterGraph(element, input).result() : input;
  }, content);
}

/** What a `<filter>` does to a CSS box, as far as the compositor can do it. */
export function stepsOfFilter(filter: Site, box: Rect): FilterStep[] {
  return new FilterGraph(filter, invisible(box)).steps();
}

function floodColorOf(primitive: Site): number {
  return faded(primitive.color(primitive.style.get("flood-color")), primitive.style.get("flood-opacity"));
}

function stepOf({ kind, amount, radius, shadow }: Filter, site: Site): FilterStep {
  if (shadow) return [FilterKind.DropShadow, shadow.blur, shadow.x, shadow.y, site.color(shadow.color)];
  return [FilterKind[enumKey(kind) as keyof typeof FilterKind], radius ?? amount ?? 0, 0, 0, 0];
}

function filtered(input: Graphic, step: FilterStep): Graphic {
  return composited(input, { filters: [step] });
}

/**
 * https://drafts.fxtf.org/filter-effects-1/#FilterElement, for the primitives that display lists can express: those
 * of which shadows, glows and tints are made. They work in sRGB. Any other passes its input on.
 */
class FilterGraph {
  readonly #region: Rect;
  readonly #results = new Map<string | null, Graphic>();
  readonly #unit: readonly [x: number, y: number];
  #last: Graphic;

  constructor(
    private readonly filter: Site,
    private readonly source: Graphic,
  ) {
    const template = new Template(filter, source.box);
    this.#region = template.region("filterUnits", -10, 120);
    const isRelative = template.units("primitiveUnits", "userSpaceOnUse") === "objectBoundingBox";
    this.#unit = isRelative ? [widthOf(source.box), heightOf(source.box)] : [1, 1];
    this.#last = isolated(source);
    this.#results.set("SourceGraphic", this.#last).set("SourceAlpha", this.#tinted(source, BLACK));
  }

  result(): Graphic {
    const primitives = this.#primitives;
    if (primitives.length === 0) return invisible(this.source.box);
    for (const primitive of primitives) {
      const output = this.#apply(primitive, this.#input(primitive, "in"));
      if (!output) primitive.scene.ignore(primitive.element);
      this.#last = output ?? this.#input(primitive, "in");
      const name = primitive.attribute("result");
      if (name) this.#results.set(name, this.#last);
    }
    return { ...clipped(this.#last, this.#region), box: this.source.box };
  }

  /** For content that can be drawn only once: those of its primitives that are also functions of CSS, in turn. */
  steps(): FilterStep[] {
    const primitives = this.#primitives;
    const steps = primitives.flatMap((primitive, index) => {
      const input = primitive.attribute("in");
      const follows = !input || input === (index ? primitives[index - 1].attribute("result") : "SourceGraphic");
      const step = follows ? this.#stepOf(primitive) : null;
      if (!step) primitive.scene.ignore(primitive.element);
      return step ? [step] : [];
    });
    // Part of a graph, such as the blur of a glow, is worse than none of it.
    return steps.length === primitives.length ? steps : [];
  }

  get #primitives(): Site[] {
    return this.filter
      .children()
      .filter(({ name }) => name.startsWith("fe"))
      .slice(0, MAX_PRIMITIVES);
  }

  #stepOf(primitive: Site): FilterStep | null {
    const { name } = primitive;
    if (name === "feGaussianBlur") return [FilterKind.Blur, this.#deviation(primitive, 0), 0, 0, 0];
    // The HTML parser does not restore the case of this name.
    if (name.toLowerCase() === "fedropshadow") {
      return [
        FilterKind.DropShadow,
        this.#deviation(primitive, 2),
        ...this.#offset(primitive, 2),
        floodColorOf(primitive),
      ];
    }
    const type = name === "feColorMatrix" ? primitive.attribute("type") : null;
    const [amount] = parseNumbers(primitive.attribute("values"));
    if (type === "saturate") return [FilterKind.Saturate, amount ?? 1, 0, 0, 0];
    return type === "hueRotate" ? [FilterKind.HueRotate, amount ?? 0, 0, 0, 0] : null;
  }

  #input(primitive: Site, name: string): Graphic {
    return this.#results.get(primitive.attribute(name)) ?? this.#last;
  }

  #apply(primitive: Site, input: Graphic): Graphic | null {
    const step = this.#stepOf(primitive);
    if (step) return filtered(input, step);
    const flood = floodColorOf(primitive);
    switch (primitive.name) {
      case "feFlood":
        return flood >>> 24 ? flooded(this.#region, flood) : invisible(this.#region);
      case "feOffset":
        return transformed(input, translation(...this.#offset(primitive, 0)));
      case "feMerge":
        return stacked(primitive.children().map((node) => this.#input(node, "in"))) ?? invisible(this.#region);
      case "feBlend":
        return this.#combined(
          input,
          this.#input(primitive, "in2"),
          blendingOf(primitive.attribute("mode") ?? "normal"),
        );
      case "feComposite":
        return this.#composite(primitive, input, this.#input(primitive, "in2"));
      case "feColorMatrix":
        return this.#colorMatrix(primitive, input);
      case "feComponentTransfer":
        return this.#transfer(primitive.children(), input);
      default:
        return null;
    }
  }

  #offset(primitive: Site, initial: number): [x: number, y: number] {
    const [x, y] = ["dx", "dy"].map((name) => parseNumbers(primitive.attribute(name))[0] ?? initial);
    return [x * this.#unit[0], y * this.#unit[1]];
  }

  /** The rasterizer blurs both axes alike. */
  #deviation(primitive: Site, initial: number): number {
    const [x = initial, y = x] = parseNumbers(primitive.attribute("stdDeviation"));
    return Math.max(0, (x * this.#unit[0] + y * this.#unit[1]) / 2);
  }

  #tinted(input: Graphic, color: number): Graphic {
    return masked(flooded(this.#region, color), input, MaskChannel.Alpha);
  }

  #combined(top: Graphic, bottom: Graphic, compositing: Compositing): Graphic {
    if (!compositing.blend && !compositing.operator) return stacked([bottom, top]) ?? top;
    // An operator can erase what lies under the whole region, and not only under the ink.
    return isolated(stacked([bottom, composited({ ...top, ink: this.#region }, compositing)]) ?? top);
  }

  #composite(primitive: Site, top: Graphic, bottom: Graphic): Graphic | null {
    const operator = primitive.attribute("operator") ?? "over";
    if (operator !== "arithmetic") return this.#combined(top, bottom, { operator: OPERATORS.get(operator) });
    // The second less the first, as inner shadows are made.
    const factors = ["k1", "k2", "k3", "k4"].map((name) => Number(primitive.attribute(name)));
    return factors.join() === "0,-1,1,0" ? this.#combined(top, bottom, { operator: Operator.DestinationOut }) : null;
  }

  #colorMatrix(primitive: Site, input: Graphic): Graphic | null {
    const type = primitive.attribute("type") ?? "matrix";
    const values = parseNumbers(primitive.attribute("values"));
    if (values.length === 0) return type === "luminanceToAlpha" ? null : input;
    // One colour, with the input's alpha scaled.
    if (values.length !== 20 || values.some((value, at) => value !== 0 && ![4, 9, 14, 18].includes(at))) return null;
    const [red, green, blue, alpha] = [4, 9, 14, 18].map((at) =>
      Math.round(Math.min(Math.max(values[at], 0), 1) * 255),
    );
    return this.#tinted(input, red | (green << 8) | (blue << 16) | (alpha << 24));
  }

  /** Only a scaling of alpha. */
  #transfer([only, another]: readonly Site[], input: Graphic): Graphic | null {
    if (another || only?.name !== "feFuncA" || only.attribute("type") !== "linear") return null;
    const [slope = 1] = parseNumbers(only.attribute("slope"));
    return composited(input, { opacity: Math.min(Math.max(slope, 0), 1) });
  }
}
