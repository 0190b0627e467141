import { LayoutRect } from "../geometry/layout-rect";
import { Matrix } from "../geometry/matrix";
import { Rect } from "../geometry/rect";
import { paintStateOf } from "../render-layers/paint-state";
import { ClipNode } from "../render-layers/properties/nodes";
import { matrixToViewport } from "../render-layers/properties/to-viewport";
import { fragmentsOf } from "../render-tree/bounds";
import { RenderBox } from "../render-tree/render-box";
import { RenderObject } from "../render-tree/render-object";

/** Gives a rectangle with no area some, since a matrix leaves empty ones where they are. */
const HAIRLINE: f32 = 1 / 256.0;

/** https://drafts.csswg.org/cssom-view/#dom-element-getclientrects. The RenderLayers must be up to date. */
export function clientRectsOf(renderer: RenderObject): Rect[] {
  const state = paintStateOf(renderer.hasOwnStyle ? renderer : renderer.parent!);
  const matrix = matrixToViewport((renderer.hasOwnStyle ? state.ownProperties : state.contentProperties).transform);
  if (renderer.isBox) {
    const box = changetype<RenderBox>(renderer);
    return [mapBounds(matrix, state.place(new LayoutRect(0, 0, box.width, box.height)))];
  }
  const rects: Rect[] = [];
  const fragments = fragmentsOf(renderer);
  for (let i = 0; i < fragments.length; i++) {
    const fragment = fragments[i];
    rects.push(mapBounds(matrix, state.place(new LayoutRect(fragment.x, fragment.y, fragment.width, fragment.height))));
  }
  return rects;
}

/** What the clips around an object leave of the plane of the viewport. The viewport's own edges do not count. */
export function clipBoundsOf(renderer: RenderObject): Rect {
  const bounds = Rect.everything();
  for (let clip: ClipNode = paintStateOf(renderer).ownProperties.clip; clip.parent; clip = clip.parent!) {
    if (clip.owner.parent) bounds.intersect(matrixToViewport(clip.space).mapRect(clip.shape.rect.clone()));
  }
  return bounds;
}

function mapBounds(matrix: Matrix, area: LayoutRect): Rect {
  const rect = Rect.exact(area);
  if (matrix.isTranslation) return rect.moveBy(matrix.translationX, matrix.translationY);
  return matrix.mapRect(rect.isEmpty ? rect.inset(0, -HAIRLINE, -HAIRLINE, 0) : rect);
}
