import { mat3, mat4 } from "gl-matrix";
import { type Homography, homographyOf, IDENTITY, mapRect } from "../../layers/geometry/homography";
import { newMatrix } from "../../layers/geometry/matrix";
import { heightOf, intersection, isEmpty, type Rect, roundedOut, widthOf } from "../../layers/geometry/rect";
import { forEachPlacement, Group, type Placement } from "./placement";
import { clipOnScreen, UNCLIPPED } from "./screen-clip";

/** Premultiplied: what lies around the page, and the pane of glass that shows each layer's extent. */
export const STAGE_COLOR = 0xff261c16;
const PANE_COLOR = 0x20201810;

/** Pulls placed layers apart in 3D, by an `amount` of 0 to 1, for a look at how a page is composited. */
export function explodeLayers(flat: Group, amount: number, background: number): Group {
  const viewport = flat.visible;
  const root = new Group(null, 0, 0, viewport);
  const placements: Placement[] = [];
  forEachPlacement(flat, (placement) => {
    if (placement.content.kind !== "backdrop" && !placement.group.masks.includes(placement)) placements.push(placement);
  });

  const add = (placement: Placement, view: Homography, opacity: number): void => {
    const clip = clipOnScreen(placement.bounds, null, view);
    const bounds = intersection(roundedOut(mapRect(view, placement.bounds)), viewport);
    if (isEmpty(bounds)) return;
    const group = new Group(root, 0, 0, viewport);
    const toScreen = mat3.multiply([...view], view, placement.toScreen) as number[];
    group.opacity = opacity;
    group.children.push({ ...placement, toScreen, isAligned: false, clip, bounds, group, depth: null });
    group.close(root);
    root.children.push(group);
  };
  add(paneOf("page", viewport, background, root), viewAt(-0.5, amount, viewport), 1);
  placements.forEach((placement, index) => {
    const view = viewAt((index + 1) / placements.length - 0.5, amount, viewport);
    add(paneOf(`pane ${placement.key}`, placement.bounds, PANE_COLOR, root), view, amount);
    add(placement, view, opacityOf(placement.group));
  });
  return root;
}

function paneOf(key: string, area: Rect, color: number, group: Group): Placement {
  const content = { kind: "color", color } as const;
  return {
    kind: "placement",
    key,
    content,
    area,
    toScreen: IDENTITY,
    isAligned: true,
    clip: UNCLIPPED,
    bounds: area,
    group,
    depth: null,
  };
}

function opacityOf(group: Group | null): number {
  return group ? group.opacity * opacityOf(group.parent) : 1;
}

/** From the flat picture to the screen, for a plane at a `height` of -0.5 to 0.5 in the stack. */
function viewAt(height: number, amount: number, viewport: Rect): Homography {
  const [x, y] = [widthOf(viewport) / 2, heightOf(viewport) / 2];
  const size = Math.max(x, y) * 2;
  const perspective = newMatrix();
  perspective[11] = -1 / (2.5 * size);
  const view = mat4.fromTranslation(newMatrix(), [x, y, 0]);
  mat4.multiply(view, view, perspective);
  mat4.translate(view, view, [0, 0, -1.3 * size * amount]);
  mat4.rotateX(view, view, 0.35 * amount);
  mat4.rotateY(view, view, -0.65 * amount);
  return homographyOf(mat4.translate(view, view, [-x, -y, 0.6 * size * height * amount]));
}
