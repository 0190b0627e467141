import type { DesignMetrics } from "../../text/fonts/font-instance";
import { geometryOf, SHAPES } from "../elements/shape-geometry";
import type { Site } from "../elements/site";
import { transformOf } from "../elements/transforms";
import { RADIANS_PER_DEGREE } from "../geometry/affine";
import { PathMeasure } from "../geometry/path-measure";
import { inUserUnits, parseLength } from "../syntax/lengths";
import type { Character } from "./characters";
import { type Cluster, clustersOf } from "./clusters";

export interface PlacedCluster {
  readonly cluster: Cluster;
  x: number;
  y: number;
  /** In radians. */
  angle: number;
  stretch: number;
}

/** https://svgwg.org/svg2-draft/text.html#TextLayoutAlgorithm, for horizontal text on one line. */
export function layOutText(characters: readonly Character[]): PlacedCluster[] {
  let [x, y] = [0, 0];
  return chunksOf(characters).flatMap((chunk) => {
    const { guide, site } = chunk[0];
    if (guide) [x, y] = [0, 0];
    const start = chunk[0].x ?? x;
    [x, y] = [start, guide ? 0 : (chunk[0].y ?? y)];
    const placed = clustersOf(chunk).map((cluster): PlacedCluster => {
      const { dx = 0, dy = 0, rotate = 0, site } = cluster.character;
      [x, y] = [x + dx + cluster.advance, y + dy];
      return {
        cluster,
        x: x - cluster.advance,
        y: y + baselineOffsetOf(site),
        angle: rotate * RADIANS_PER_DEGREE,
        stretch: 1,
      };
    });
    x += fitToLengths(placed);
    const shift = (x - start - (chunk[0].dx ?? 0)) * anchorOf(site);
    for (const item of placed) item.x -= shift;
    return guide ? alongPath(placed, guide) : placed;
  });
}

/** Each absolute position starts a chunk, which is shaped and anchored by itself. */
function chunksOf(characters: readonly Character[]): Character[][] {
  const chunks: Character[][] = [];
  for (const [index, character] of characters.entries()) {
    const { x, y, guide } = character;
    if (index === 0 || x !== undefined || y !== undefined || guide !== characters[index - 1].guide) chunks.push([]);
    chunks[chunks.length - 1].push(character);
  }
  return chunks;
}

/** How much of a chunk lies left of its position. */
function anchorOf({ style }: Site): number {
  const anchor = style.get("text-anchor");
  if (anchor === "middle") return 0.5;
  return Number((anchor === "end") !== (style.get("direction") === "rtl"));
}

/** In user units. */
export function metricsOf({ scene, style }: Site): DesignMetrics {
  const { metrics } = scene.host.fonts.primaryMetrics(style.get("font"), 1);
  const size = style.get("font-size");
  return Object.fromEntries(
    Object.entries(metrics).map(([name, ems]) => [name, ems * size]),
  ) as unknown as DesignMetrics;
}

/** How far below the text's position its alphabetic baseline lies. */
function baselineOffsetOf(site: Site): number {
  const { style } = site;
  const alignment = style.get("alignment-baseline");
  const baseline = alignment === "auto" || alignment === "baseline" ? style.get("dominant-baseline") : alignment;
  let offset = baseline === "auto" ? 0 : heightOf(baseline, metricsOf(site));
  for (let holder: Site | null = site; holder && holder.name !== "text"; holder = holder.from)
    offset -= shiftOf(holder);
  return offset;
}

/** Above the alphabetic baseline, as Chromium has them. */
function heightOf(baseline: string, { ascent, descent, xHeight }: DesignMetrics): number {
  if (baseline.endsWith("before-edge")) return ascent;
  if (baseline.endsWith("after-edge") || baseline === "ideographic") return -descent;
  return (
    { middle: xHeight / 2, central: (ascent - descent) / 2, hanging: ascent * 0.8, mathematical: ascent / 2 }[
      baseline
    ] ?? 0
  );
}

function shiftOf(site: Site): number {
  const { keyword, length } = site.style.get("baseline-shift");
  const size = site.style.get("font-size");
  if (keyword !== "sub" && keyword !== "super")
    return inUserUnits(length, { width: size, height: size }, "height") ?? 0;
  const { ascent, descent } = metricsOf(site);
  return (ascent + descent) / (keyword === "sub" ? -2 : 2);
}

/** https://svgwg.org/svg2-draft/text.html#TextElementTextLengthAttribute. Gives how much longer the chunk became. */
function fitToLengths(placed: readonly PlacedCluster[]): number {
  let growth = 0;
  for (let start = 0, end = 0; start < placed.length; start = end) {
    const { fitting } = placed[start].cluster.character;
    while (end < placed.length && placed[end].cluster.character.fitting === fitting) end++;
    const run = placed.slice(start, end);
    const { x: left } = run[0];
    const natural = placed[end - 1].x + placed[end - 1].cluster.advance - left;
    const stretches = fitting?.attribute("lengthAdjust") === "spacingAndGlyphs";
    const canFit = natural > 0 && (stretches || run.length > 1);
    const extra = canFit ? (fitting?.length("textLength", "width") ?? natural) - natural : 0;
    for (const [index, item] of run.entries()) {
      item.x += growth + (extra && extra * (stretches ? (item.x - left) / natural : index / (run.length - 1)));
      if (stretches && canFit) item.stretch = 1 + extra / natural;
    }
    growth += extra;
  }
  return growth;
}

/** https://svgwg.org/svg2-draft/text.html#TextpathLayoutRules. What falls off an end is not drawn. */
function alongPath(placed: readonly PlacedCluster[], guide: Site): PlacedCluster[] {
  const shape = guide.linkedResource(...SHAPES);
  const geometry = shape && geometryOf(shape);
  if (!shape || !geometry) return [];
  const measure = new PathMeasure(geometry.path().transformed(transformOf(shape, geometry.box)));
  const startOffset = parseLength(guide.attribute("startOffset"), guide.style.get("font-size"));
  const start = inUserUnits(startOffset, { width: measure.length, height: 0 }, "width") ?? 0;
  return placed.flatMap((item) => {
    const half = (item.cluster.advance * item.stretch) / 2;
    const pose = measure.poseAt(start + item.x + half);
    if (!pose) return [];
    const [cos, sin] = [Math.cos(pose.angle), Math.sin(pose.angle)];
    return {
      ...item,
      x: pose.x - half * cos - item.y * sin,
      y: pose.y - half * sin + item.y * cos,
      angle: item.angle + pose.angle,
    };
  });
}
