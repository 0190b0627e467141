import type { Size } from "../../layers/geometry/rect";
import type { Element } from "../dom/element";
import type { StyleEngine } from "../style/style-engine";
import { Drawing } from "./drawing";
import { withClipElement, withMask } from "./elements/clipping";
import { stepsOfFilter } from "./elements/filters";
import { FILL_RULES } from "./elements/shapes";
import { outset, sized } from "./geometry/boxes";
import { clippedToOutline, flooded, type Graphic } from "./graphics/graphic";
import { BLACK } from "./graphics/paint";
import type { FilterStep } from "./graphics/recorder";
import { Scene, type SceneHost } from "./scene";
import { parsePathData } from "./syntax/path-data";

/** In CSS pixels: how far beyond its box an element's overflow can show. */
const REACH = 4096;

/** The alpha that `clip-path: path()`, a `<clipPath>` or a `<mask>` leaves of an element with a CSS box; and its `<filter>`s. */
export class Stencil extends Drawing {
  readonly scene: Scene;

  constructor(element: Element, styles: StyleEngine, host: SceneHost, onChange: () => void) {
    super();
    this.scene = new Scene(element, styles, host, false, () => {
      this.dropRecording();
      onChange();
    });
  }

  /** Of the `<filter>` that one of the element's filters refers to. */
  filterSteps(index: number, size: Size): FilterStep[] {
    const site = this.scene.rootSite(size);
    const filter = site.resource(site.style.get("filter")[index]?.reference, "filter");
    return filter ? stepsOfFilter(filter, sized(0, 0, size.width, size.height)) : [];
  }

  graphicAt(size: Size): Graphic {
    const site = this.scene.rootSite(size);
    const box = sized(0, 0, size.width, size.height);
    let graphic: Graphic = { ...flooded(outset(box, REACH), BLACK), box };
    const { kind, pathData = "", fillRule = "nonzero", reference } = site.style.get("clip-path") ?? {};
    const clip = site.resource(reference, "clipPath");
    if (clip) graphic = withClipElement(graphic, clip);
    if (kind === "path")
      graphic = clippedToOutline(graphic, { path: parsePathData(pathData), rule: FILL_RULES[fillRule], isRect: false });
    return withMask(graphic, site);
  }
}
