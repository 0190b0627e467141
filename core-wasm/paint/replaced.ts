import { BoxGeometry } from "../render-layers/box-geometry";
import { objectRectOf } from "../render-layers/replaced-geometry";
import { imageById } from "../render-tree/images";
import { RenderReplaced } from "../render-tree/render-replaced";
import { GeometryBox } from "../style/style";
import { PaintImage, Tiling } from "./backgrounds/paint-image";
import { GraphicsContext } from "./graphics-context";

export function paintReplacedContent(context: GraphicsContext, box: RenderReplaced): void {
  const image = imageById(box.imageId);
  if (!image) return;
  const area = BoxGeometry.of(box).shapeOf(GeometryBox.ContentBox);
  PaintImage.ofPageImage(image, box.style).paint(context, area, new Tiling(objectRectOf(box)));
}
