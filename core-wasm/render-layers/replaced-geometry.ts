import { LayoutRect } from "../geometry/layout-rect";
import { fromPixels, toPixels } from "../geometry/layout-unit";
import { Rect } from "../geometry/rect";
import { NaturalSize } from "../render-tree/natural-size";
import { RenderBox } from "../render-tree/render-box";
import { RenderReplaced } from "../render-tree/render-replaced";
import { ObjectFit } from "../style/style";
import { paintStateOf } from "./paint-state";

export class Size {
  constructor(
    readonly width: f32,
    readonly height: f32,
  ) {}
}

/** https://drafts.csswg.org/css-images-3/#the-object-fit: where replaced content goes, snapped to pixels. */
export function objectRectOf(box: RenderBox): Rect {
  const style = box.style;
  const content = paintStateOf(box).place(box.contentBox());
  if (style.objectFit === ObjectFit.Fill && style.objectPosition.x.isPercent && style.objectPosition.y.isPercent) {
    return Rect.snapped(content);
  }
  const room = new Size(toPixels(content.width), toPixels(content.height));
  const size = fittedSize(style.objectFit, changetype<RenderReplaced>(box).naturalSize, room);
  const width = fromPixels(size.width);
  const height = fromPixels(size.height);
  const x = content.x + style.objectPosition.x.resolve(content.width - width);
  const y = content.y + style.objectPosition.y.resolve(content.height - height);
  return Rect.snapped(new LayoutRect(x, y, width, height));
}

function fittedSize(fit: ObjectFit, natural: NaturalSize, room: Size): Size {
  if (fit === ObjectFit.Fill) return room;
  const fitted = constrainedSize(natural, room, fit === ObjectFit.Cover);
  if (fit === ObjectFit.Contain || fit === ObjectFit.Cover) return fitted;
  const unscaled = concreteSize(natural, -1, -1, room);
  const isSmaller = unscaled.width <= fitted.width && unscaled.height <= fitted.height;
  return fit === ObjectFit.None || isSmaller ? unscaled : fitted;
}

/** https://drafts.csswg.org/css-images-3/#cover-contain */
export function constrainedSize(natural: NaturalSize, room: Size, covers: bool): Size {
  if (!natural.hasRatio) return room;
  const isWider = room.height * natural.ratio > room.width;
  if (isWider === covers) return new Size(room.height * natural.ratio, room.height);
  return new Size(room.width, room.width / natural.ratio);
}

/** https://drafts.csswg.org/css-images-3/#default-sizing. A size that is not specified is negative. */
export function concreteSize(natural: NaturalSize, width: f32, height: f32, fallback: Size): Size {
  if (width < 0 && height < 0) {
    if (!natural.hasWidth && !natural.hasHeight) return constrainedSize(natural, fallback, false);
    width = natural.width;
    height = natural.height;
  }
  if (width < 0) width = natural.hasRatio ? height * natural.ratio : natural.hasWidth ? natural.width : fallback.width;
  if (height < 0)
    height = natural.hasRatio ? width / natural.ratio : natural.hasHeight ? natural.height : fallback.height;
  return new Size(width, height);
}
