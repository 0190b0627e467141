import { FIRST_GLYPH_IMAGE } from "../../../core-wasm/text/protocol";
import { heightOf, isEmpty, NOWHERE, type Rect, rect, translated, union, widthOf } from "../../../layers/geometry/rect";
import type { Element } from "../../dom/element";
import { paintOf } from "../elements/paint-servers";
import { penOf } from "../elements/pen";
import { paintedShape } from "../elements/shapes";
import type { Site } from "../elements/site";
import { IDENTITY, type Matrix, mapRect, product, rotation, scaling, translation } from "../geometry/affine";
import { enclosing, outset, sized, toListRect } from "../geometry/boxes";
import { type Graphic, invisible, stacked, transformed } from "../graphics/graphic";
import { BLACK, colorPaint } from "../graphics/paint";
import type { Recorder, Write } from "../graphics/recorder";
import { charactersOf } from "./characters";
import type { ClusterGlyph } from "./clusters";
import { layOutText, metricsOf, type PlacedCluster } from "./text-layout";

/** Clusters that share an element and a baseline, in a space that `matrix` takes to user space. */
interface Run {
  readonly site: Site;
  readonly matrix: Matrix;
  readonly baseline: number;
  readonly glyphs: ClusterGlyph[];
  /** Around the glyphs' cells. */
  box: Rect;
  ink: Rect;
}

/** https://svgwg.org/svg2-draft/text.html#TextElement */
export function textOf(site: Site): Graphic | null {
  site.scene.dependsOnLoads = true;
  const runs = runsOf(layOutText(charactersOf(site)));
  if (runs.length === 0) return null;
  const box = boxOf(runs);
  const painted = stacked(runs.filter((run) => run.site.isVisible).map((run) => paintRun(run, box)));
  return painted ? { ...painted, box } : invisible(box);
}

/** The bounding box and the advance of what `part` holds: the `<text>` itself, or a span in it. */
export function measureText(text: Site, part: Element): { box: Rect; textLength: number } {
  const placed = layOutText(charactersOf(text)).filter(({ cluster }) => cluster.character.site.isWithin(part));
  const textLength = placed.reduce((sum, { cluster, stretch }) => sum + cluster.advance * stretch, 0);
  return { box: placed.length > 0 ? boxOf(runsOf(placed)) : NOWHERE, textLength };
}

function boxOf(runs: readonly Run[]): Rect {
  return runs.map((run) => mapRect(run.matrix, run.box)).reduce(enclosing);
}

function runsOf(placed: readonly PlacedCluster[]): Run[] {
  const runs: Run[] = [];
  for (const item of placed) {
    const { cluster, angle, stretch } = item;
    const { site } = cluster.character;
    const isUpright = angle === 0 && stretch === 1;
    const [x, y] = isUpright ? [item.x, item.y] : [0, 0];
    let run = runs.at(-1);
    if (!run || !isUpright || run.matrix !== IDENTITY || run.site !== site || run.baseline !== y) {
      const matrix = isUpright ? IDENTITY : product(translation(item.x, item.y), rotation(angle), scaling(stretch, 1));
      const { ascent, descent } = metricsOf(site);
      run = { site, matrix, baseline: y, glyphs: [], box: rect(x, y - ascent, x, y + descent), ink: NOWHERE };
      runs.push(run);
    }
    for (const glyph of cluster.glyphs) run.glyphs.push({ ...glyph, x: x + glyph.x, y: y + glyph.y });
    run.box = enclosing(run.box, sized(x, y, cluster.advance, 0));
    run.ink = union(run.ink, translated(cluster.ink, x, y));
  }
  return runs;
}

/** `box` is that of the whole text, which gradients span. */
function paintRun(run: Run, box: Rect): Graphic | null {
  const { site } = run;
  const { style, setting } = site;
  const lines = decorationsOf(run);
  const ink = lines.reduce(union, run.ink);
  if (isEmpty(ink)) return null;
  const fill = setting.isInClipPath ? colorPaint(BLACK) : paintOf(site, "fill", box, style.get("fill-opacity"));
  const pen = setting.isInClipPath ? null : penOf(site);
  const stroke = pen && paintOf(site, "stroke", box, style.get("stroke-opacity"));
  const filling: Write = (list) => {
    for (const line of lines) list.fillRect(toListRect(line));
    glyphsOf(run, "fillGlyphs")(list);
  };
  const stroking: Write = (list) => {
    pen?.set(list);
    glyphsOf(run, "strokeGlyphs")(list);
  };
  const steps = {
    fill: fill && withPictures(paintedShape(run.box, ink, fill, filling), run),
    stroke: pen && stroke && paintedShape(run.box, outset(ink, pen.cornerReach), stroke, stroking),
    markers: null,
  };
  const painted = stacked(style.get("paint-order").map((step) => steps[step]));
  return painted && transformed(painted, run.matrix);
}

/** Has the images of colour glyphs decoded. */
function withPictures(graphic: Graphic, { glyphs }: Run): Graphic {
  const record = (recorder: Recorder): void => {
    graphic.record(recorder);
    for (const { id, picture } of glyphs)
      if (picture) recorder.useImage(FIRST_GLYPH_IMAGE + id, widthOf(picture), heightOf(picture));
  };
  return { ...graphic, record };
}

function glyphsOf({ glyphs }: Run, operation: "fillGlyphs" | "strokeGlyphs"): Write {
  return (list) => {
    for (const [index, { id, size, x, y }] of glyphs.entries()) {
      if (size !== glyphs[index - 1]?.size) list[operation](size, 0, 0);
      list.addGlyph(id, x, y);
    }
  };
}

function decorationsOf({ site, box, baseline }: Run): Rect[] {
  const lines = site.style.get("applied-text-decorations").flatMap((decoration) => decoration.lines);
  if (lines.length === 0) return [];
  const { ascent, underlinePosition, underlineThickness } = metricsOf(site);
  return lines.map((line) => {
    const top = baseline + (line === "underline" ? underlinePosition : line === "overline" ? -ascent : -ascent * 0.375);
    return rect(box.left, top, box.right, top + underlineThickness);
  });
}
