import type { Figures } from "./report";

/** The share of refreshes that may pass with no new frame before the eye sees it. */
const TOLERATED_DROPS = 0.02;

export function verdictOf({ frames, droppedFrames, framesPerSecond, threads, display }: Figures): string {
  if (frames === 0) return "The page is still: it drew no frame after its first second.";
  const rate = `${framesPerSecond.toFixed(framesPerSecond < 10 ? 1 : 0)} frames a second`;
  const budget = 1000 / display.hertz;
  const [slowest, { p95 }] = Object.entries(threads).reduce((a, b) => (b[1].p95 > a[1].p95 ? b : a));
  const need = `the ${slowest} thread needs up to ${p95.toFixed(1)} ms of the ${budget.toFixed(1)} ms between refreshes`;
  const isSmooth = p95 <= budget && droppedFrames <= TOLERATED_DROPS * frames;
  if (isSmooth) return `The page is smooth, at ${rate}: in 19 frames of 20, ${need}.`;
  return `The page stutters, at ${rate} with ${droppedFrames} dropped: in 19 frames of 20, ${need}.`;
}

/** Names the stage that took most time in all, and what an author can do about it. */
export function costliestCause(figures: Figures): string | null {
  const { page, compositor } = figures.threads;
  const stages = Object.entries({ ...page?.stages, ...compositor?.stages });
  if (figures.frames === 0 || stages.length === 0) return null;
  const [stage, { total }] = stages.reduce((a, b) => (b[1].total > a[1].total ? b : a));
  const [activity, advice] = explain(stage, figures);
  return `${activity} costs most, ${(total / figures.frames).toFixed(1)} ms a frame. ${advice}`;
}

function explain(stage: string, { pixelsPerFrame, display, layers }: Figures): [activity: string, advice: string] {
  const ofScreen = (pixels: number): string =>
    `${((100 * pixels) / (display.width * display.height)).toFixed(1)}% of the screen`;
  switch (stage) {
    case "script":
    case "parse":
      return ["Running the page's scripts", "Let them do less in each frame, or leave movement to CSS animations."];
    case "style":
      return ["Resolving styles", "Change the classes and properties of fewer elements, lower in the tree."];
    case "attach":
    case "collect":
      return ["Making and freeing boxes", "Change the text of elements that exist, and do not replace them."];
    case "layout":
      return ["Layout", "Move and resize things with transform, which needs none, and not with left, width or margin."];
    case "stack":
    case "group":
    case "plan":
      return ["Arranging layers", `There are ${layers.length}. Move a group of things as one, where that is possible.`];
    case "paint":
    case "commit":
      return ["Painting", "Many boxes change in each frame. Transform and opacity change a layer with no painting."];
    case "raster":
      return [
        "Rasterizing",
        `Each frame draws ${ofScreen(pixelsPerFrame.rasterized)} anew. Give what moves will-change: transform, and ` +
          "keep shadows and blurs off what changes.",
      ];
    default:
      return [
        "Compositing",
        `Each frame blends ${ofScreen(pixelsPerFrame.composited)}. Large layers that are turned, scaled, translucent ` +
          "or filtered cost most; a GPU does this work best.",
      ];
  }
}
