import type {
  ClipRecord,
  EffectRecord,
  FilterRecord,
  LayerRecord,
  ScrolledSpaceRecord,
  ScrollerRecord,
  StickySpaceRecord,
  TransformRecord,
} from "./commit/generated/records";
import { EVERYWHERE, NOWHERE } from "./geometry/rect";

export type TransformNode =
  | { readonly kind: "matrix"; readonly record: TransformRecord }
  | { readonly kind: "scrolled"; readonly record: ScrolledSpaceRecord }
  | { readonly kind: "sticky"; readonly record: StickySpaceRecord };

export interface EffectNode {
  readonly record: EffectRecord;
  readonly depth: number;
  readonly filters: FilterRecord[];
  readonly backdropFilters: FilterRecord[];
}

/** A page's layers in paint order, and the four trees that they name. A parent comes before its children. */
export class Structure {
  readonly transforms: TransformNode[] = [{ kind: "scrolled", record: { parent: 0, scroll: 0 } }];
  readonly clips: ClipRecord[] = [{ parent: 0, transform: 0, rect: EVERYWHERE, radii: null }];
  readonly scrollers: ScrollerRecord[] = [NO_SCROLLER];
  readonly effects: EffectNode[] = [{ record: NO_EFFECT, depth: 0, filters: [], backdropFilters: [] }];
  readonly layers: LayerRecord[] = [];

  constructor(
    readonly scale: number,
    /** Not premultiplied. */
    readonly background: number,
  ) {}
}

const NO_SCROLLER: ScrollerRecord = {
  id: -1,
  parent: 0,
  transform: 0,
  clip: 0,
  port: NOWHERE,
  minimumX: 0,
  minimumY: 0,
  maximumX: 0,
  maximumY: 0,
  userScrollsX: false,
  userScrollsY: false,
  containsX: false,
  containsY: false,
  hidesBars: true,
};

const NO_EFFECT: EffectRecord = {
  parent: 0,
  target: 0,
  transform: 0,
  clip: 0,
  opacity: 1,
  blendMode: 0,
  backdrop: NOWHERE,
  backdropRadii: null,
};
