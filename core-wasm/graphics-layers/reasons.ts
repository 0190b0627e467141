/** Why a GraphicsLayer exists, as bits. */
export enum Reason {
  None = 0,
  Root = 1 << 0,
  // Direct reasons.
  Video = 1 << 1,
  Transform3d = 1 << 2,
  /** Perspective, depth order or a back face: more than a display list can draw. */
  Depth = 1 << 3,
  AnimatedTransform = 1 << 4,
  AnimatedOpacity = 1 << 5,
  WillChange = 1 << 6,
  Scrolling = 1 << 7,
  Fixed = 1 << 8,
  Sticky = 1 << 9,
  BackdropFilter = 1 << 10,
  // Reasons of order.
  Overlap = 1 << 11,
  Blending = 1 << 12,
  // Reasons of descent.
  GroupsDescendants = 1 << 13,
  TransformsDescendants = 1 << 14,
  MasksDescendants = 1 << 15,
}

const NAMES: StaticArray<string> = [
  "root",
  "video",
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
