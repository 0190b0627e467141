import { translation } from "../geometry/affine";
import { composited, type Graphic, isolated, transformed } from "../graphics/graphic";
import type { Recorder } from "../graphics/recorder";
import { textOf } from "../text/text";
import { withClipPath, withMask } from "./clipping";
import { blendingOf, withFilters } from "./filters";
import { SHAPES } from "./shape-geometry";
import { paintsOnce, shapeOf } from "./shapes";
import type { Site } from "./site";
import { transformOf } from "./transforms";
import { imageOf, nestedViewportOf, usedSiteOf } from "./viewports";

const UNSUPPORTED = ["foreignObject", "animate", "animateMotion", "animateTransform", "set"];
const IN_CLIP_PATHS = [...SHAPES, "text", "use"];

/** https://svgwg.org/svg2-draft/render.html#Elements, in its parent's user space. Null for one that is not drawn. */
export function buildElement(site: Site): Graphic | null {
  const { style, setting } = site;
  if (style.get("display") === "none" || !passesConditions(site)) return null;
  if (setting.isInClipPath && !IN_CLIP_PATHS.includes(site.name)) return null;
  if (style.get("display") === "contents") return unboxedContentOf(site);
  const isShape = SHAPES.includes(site.name);
  const fadesInPaint = isShape && paintsOnce(site) && style.get("filter").length === 0;
  const graphic = isShape ? shapeOf(site, fadesInPaint ? style.get("opacity") : 1) : ownContentOf(site);
  if (!graphic) return null;
  const finished = setting.isInClipPath
    ? withClipPath(graphic, site)
    : withEffects(graphic, site, fadesInPaint ? 1 : style.get("opacity"));
  const own =
    site.name === "use" ? transformed(finished, translation(site.coordinate("x"), site.coordinate("y"))) : finished;
  const placement = transformOf(site, own.box);
  const placed = transformed(own, placement);
  return { ...placed, placement, ownBox: own.box, record: (recorder: Recorder) => recorder.element(placed) };
}

/** https://svgwg.org/svg2-draft/render.html#ElementsRendered: filters, then the clip, the mask and compositing. */
export function withEffects(content: Graphic, site: Site, opacity: number): Graphic {
  const graphic = withMask(withClipPath(withFilters(content, site), site), site);
  const mode = site.style.get("mix-blend-mode");
  if (opacity < 1 || mode !== "normal") return composited(graphic, { opacity, ...blendingOf(mode) });
  return site.style.get("isolation") === "isolate" ? isolated(graphic) : graphic;
}

/** https://drafts.csswg.org/css-display-3/#unbox-svg */
function unboxedContentOf(site: Site): Graphic | null {
  if (site.name === "use") return ownContentOf(site);
  return site.name === "g" || site.name === "svg" ? site.scene.contentOf(site) : null;
}

function ownContentOf(site: Site): Graphic | null {
  switch (site.name) {
    case "g":
    case "a":
      return site.scene.contentOf(site);
    case "switch": {
      const choice = site.children().find((child) => child.name !== "foreignObject" && passesConditions(child));
      return choice ? site.scene.graphicOf(choice) : null;
    }
    case "svg":
    case "symbol":
      return nestedViewportOf(site);
    case "use": {
      const used = usedSiteOf(site);
      return used && site.scene.graphicOf(used);
    }
    case "image":
      return imageOf(site);
    case "text":
      return textOf(site);
    default:
      return null;
  }
}

/** Tells the author of what `site` holds that will not be drawn or run. */
export function reportUnsupported(site: Site): void {
  if (!site.scene.host.diagnostics.isVerbose) return;
  for (const child of site.element.childElements()) if (UNSUPPORTED.includes(child.localName)) site.scene.ignore(child);
}

/** https://svgwg.org/svg2-draft/struct.html#ConditionalProcessing, for a reader of the document's language. */
function passesConditions(site: Site): boolean {
  const primary = (tag: string): string => tag.trim().toLowerCase().split("-")[0];
  const languages = site.attribute("systemLanguage");
  if (site.attribute("requiredExtensions") !== null) return false;
  return (
    languages === null ||
    languages
      .split(",")
      .map(primary)
      .includes(primary(site.style.get("-internal-language") || "en"))
  );
}
