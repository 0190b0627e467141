import { BlendMode, FillAttachment, GeometryBox, MaskComposite, MaskMode } from "./generated/keywords";
import { FillRepeats, FillSize, Image } from "./generated/records";
import { StyleGroups } from "./generated/style-groups";
import { Length } from "./length";

/** https://drafts.csswg.org/css-backgrounds-3/#layering: one layer of a background or a mask. */
export class FillLayer {
  attachment: FillAttachment = FillAttachment.Scroll;
  blendMode: BlendMode = BlendMode.Normal;
  maskMode: MaskMode = MaskMode.MatchSource;
  maskComposite: MaskComposite = MaskComposite.Add;

  constructor(
    readonly image: Image,
    readonly positionX: Length,
    readonly positionY: Length,
    readonly size: FillSize,
    readonly repeat: FillRepeats,
    readonly origin: GeometryBox,
    readonly clip: GeometryBox,
  ) {}
}

function cycle<T>(list: T[], index: i32): T {
  return list[index % list.length];
}

export function backgroundLayersOf(style: StyleGroups): FillLayer[] {
  const layers: FillLayer[] = [];
  for (let i = 0; i < style.backgroundImage.length; i++) {
    const layer = new FillLayer(
      style.backgroundImage[i],
      cycle(style.backgroundPositionX, i),
      cycle(style.backgroundPositionY, i),
      cycle(style.backgroundSize, i),
      cycle(style.backgroundRepeat, i),
      cycle(style.backgroundOrigin, i),
      cycle(style.backgroundClip, i),
    );
    layer.attachment = cycle(style.backgroundAttachment, i);
    layer.blendMode = cycle(style.backgroundBlendMode, i);
    layers.push(layer);
  }
  return layers;
}

export function maskLayersOf(style: StyleGroups): FillLayer[] {
  const layers: FillLayer[] = [];
  for (let i = 0; i < style.maskImage.length; i++) {
    const layer = new FillLayer(
      style.maskImage[i],
      cycle(style.maskPositionX, i),
      cycle(style.maskPositionY, i),
      cycle(style.maskSize, i),
      cycle(style.maskRepeat, i),
      cycle(style.maskOrigin, i),
      cycle(style.maskClip, i),
    );
    layer.maskMode = cycle(style.maskMode, i);
    layer.maskComposite = cycle(style.maskComposite, i);
    layers.push(layer);
  }
  return layers;
}
