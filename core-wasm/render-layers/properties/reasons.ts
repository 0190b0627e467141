/** Why a GraphicsLayer exists, as bits. */
export enum Reason {
  None = 0,
  Root = 1 << 0,
  // Direct reasons.
  Video = 1 << 1,
  Canvas = 1 << 2,
  Transform3d = 1 << 3,
  /** Perspective, depth order or a back face: more than a display list can draw. */
  Depth = 1 << 4,
  AnimatedTransform = 1 << 5,
  AnimatedOpacity = 1 << 6,
  WillChange = 1 << 7,
  Scrolling = 1 << 8,
  Fixed = 1 << 9,
  Sticky = 1 << 10,
  BackdropFilter = 1 << 11,
  // Reasons of order.
  Overlap = 1 << 12,
  Blending = 1 << 13,
  // Reasons of descent.
  GroupsDescendants = 1 << 14,
  TransformsDescendants = 1 << 15,
  MasksDescendants = 1 << 16,
}

const NAMES: StaticArray<string> = [
  "root",
  "video",
  "canvas",
  "3D transform",
  "depth",
  "transform animation",
  "opacity animation",
  "will-change",
  "scrolling",
  "fixed position",
  "sticky position",
  "backdrop filter",
  "overlaps a layer below",
  "blends with layers below",
  "fades, filters or isolates composited descendants",
  "transforms composited descendants",
  "masks composited descendants",
];

export function namesOfReasons(reasons: i32): string[] {
  const names: string[] = [];
  for (let bit = 0; bit < NAMES.length; bit++) if (reasons & (1 << bit)) names.push(NAMES[bit]);
  return names;
}
