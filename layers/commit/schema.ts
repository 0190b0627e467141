/**
 * The binary part of a commit: a run of records, each a tag and then its fields in 32-bit words. The AssemblyScript
 * writer and the validating reader are both generated from this table. Lengths are in device pixels.
 *
 * A commit may hold a `structure`, which replaces all four trees and the list of layers with the records after it.
 * Node 0 of each tree is its root and is never written: the viewport's space, its edges, no scroller, no effect.
 * The others are numbered as they come, and may name only nodes that came before them. A layer keeps its display
 * list for as long as each structure names its id.
 */

export type FieldType =
  /** Any 32 bits. */
  | "bits"
  | "bool"
  /** A finite number. */
  | "float"
  /** x, y, width and height, neither size negative. */
  | "rect"
  /** The x and y radius of each corner, clockwise from the top left, already scaled to fit. Null is square. */
  | "radii"
  /** 4×4, column by column. Null is the identity. */
  | "matrix"
  /** A run of words, given to the writer as an address and a length. */
  | "words"
  /** The keywords of display lists. */
  | "blend"
  | "filterKind"
  | TreeName;

export type TreeName = "transform" | "clip" | "scroll" | "effect";

export interface RecordSchema {
  readonly about: string;
  /** The tree that this record adds a node to. Its writer returns the node's number. */
  readonly adds?: TreeName;
  readonly fields: Readonly<Record<string, readonly [type: FieldType, about?: string, initial?: number]>>;
}

const STRUCTURE: Record<string, RecordSchema> = {
  structure: {
    about: "Starts new trees and a new list of layers.",
    fields: {
      scale: ["float", "Device pixels in a CSS pixel.", 1],
      background: ["bits", "The colour under every layer."],
    },
  },
  transform: {
    about: "A space: in its parent's, translate(x, y) · translate(origin) · matrix · translate(-origin).",
    adds: "transform",
    fields: {
      parent: ["transform"],
      target: ["bits", "The element whose animations replace `matrix`, or 0."],
      x: ["float"],
      y: ["float"],
      originX: ["float"],
      originY: ["float"],
      originZ: ["float"],
      matrix: ["matrix"],
      boxWidth: ["float", "What an animation's percentages refer to."],
      boxHeight: ["float"],
      keepsDepth: ["bool", "The parent is a perspective or preserves 3D, so it is not flattened first."],
      hidesBackface: ["bool", "While it faces away nothing shows of its plane, or of what is flattened into that."],
      context: ["bits", "Neighbouring layers with the same 3D rendering context, if not 0, are sorted by depth."],
    },
  },
  scroller: {
    about: "A scroll container. The compositor owns its offset, which starts at 0.",
    adds: "scroll",
    fields: {
      id: ["bits", "The element. It keeps the offset from one structure to the next."],
      parent: ["scroll", "Where scrolling goes on when this one is at its end."],
      transform: ["transform", "The space of `port`."],
      clip: ["clip", "What clips the container itself."],
      port: ["rect"],
      minimumX: ["float", "Negative where content overflows to the left."],
      minimumY: ["float"],
      maximumX: ["float"],
      maximumY: ["float"],
      userScrollsX: ["bool"],
      userScrollsY: ["bool"],
      containsX: ["bool", "Scrolling does not go on in its parent, for `overscroll-behavior`."],
      containsY: ["bool"],
      hidesBars: ["bool"],
    },
  },
  scrolledSpace: {
    about: "The parent's space, moved back by a scroller's offset.",
    adds: "transform",
    fields: { parent: ["transform"], scroll: ["scroll"] },
  },
  stickySpace: {
    about: "The parent's space, moved by a sticky offset. The rectangles share any one space, with nothing scrolled.",
    adds: "transform",
    fields: {
      parent: ["transform"],
      scroll: ["scroll", "0 where nothing scrolls it."],
      view: ["rect", "The scrollport less the insets. An `auto` inset is minus a million pixels."],
      box: ["rect", "The border box before any sticky offset."],
      container: ["rect", "The containing block less the box's margins."],
      boxFollows: ["transform", "The nearest sticky ancestor within the same scroller, or 0."],
      containerFollows: ["transform", "The same for the containing block, itself included."],
    },
  },
  clip: {
    about: "A rectangle, perhaps rounded, within the parent clip.",
    adds: "clip",
    fields: { parent: ["clip"], transform: ["transform"], rect: ["rect"], radii: ["radii"] },
  },
  effect: {
    about: "An isolated group. Its layers are neighbours in paint order. Its filters follow it, in order.",
    adds: "effect",
    fields: {
      parent: ["effect"],
      target: ["bits", "The element whose animations replace `opacity`, or 0."],
      transform: ["transform", "The space of its filters and of `backdrop`."],
      clip: ["clip", "Applied after the filters. A common ancestor of its layers' clips."],
      opacity: ["float", undefined, 1],
      blendMode: ["blend"],
      backdrop: ["rect", "Where backdrop filters show. They need a layer in the group, though it may be empty."],
      backdropRadii: ["radii"],
    },
  },
  filter: {
    about: "A filter of the last effect, with the fields that display lists give one.",
    fields: {
      onBackdrop: ["bool"],
      kind: ["filterKind"],
      amount: ["float"],
      x: ["float"],
      y: ["float"],
      color: ["bits"],
    },
  },
  layer: {
    about: "The next GraphicsLayer in paint order. The compositor finds its bounds from its chunks.",
    fields: {
      id: ["bits"],
      reasons: ["bits", "Why it exists. Only shown, never acted on."],
      transform: ["transform"],
      clip: ["clip"],
      scroll: ["scroll", "What a drag on it scrolls."],
      effect: ["effect"],
      x: ["float", "Where the layer's origin lies in its transform's space. Whole, unless it may be resampled."],
      y: ["float"],
      isMask: ["bool", "Its alpha multiplies its effect's filtered group, for `mask` or `clip-path`."],
      stream: ["bits", "The video or canvas whose frames it shows over its chunks, or 0."],
      streamRect: ["rect", "Where a frame goes, after `object-fit`."],
    },
  },
};

const CONTENT: Record<string, RecordSchema> = {
  displayList: {
    about: "Replaces a layer's display list with the scopes and chunks that follow.",
    fields: { layer: ["bits"] },
  },
  scope: {
    about: "Operations that leave a clip, transform or group open for the later entries that name it.",
    fields: {
      id: ["bits", "Page-wide, and not 0."],
      scope: ["bits", "The enclosing scope, earlier in this list, or 0."],
      operations: ["words"],
    },
  },
  chunk: {
    about: "Operations that draw, and leave nothing open.",
    fields: {
      id: ["bits", "Page-wide, and not 0."],
      scope: ["bits"],
      bounds: ["rect", "Every pixel of the layer that it can change, after its scopes' transforms, clips and filters."],
      opaque: ["rect", "A part of the layer that it covers with opaque pixels, or nothing."],
      operations: ["words"],
    },
  },
  imageUse: {
    about: "The last scope or chunk draws this image, the whole of which is this large in the layer's pixels.",
    fields: { image: ["bits"], width: ["float"], height: ["float"] },
  },
  keep: {
    about: "A run of chunks from any one list of before this commit. They bring the scopes that are not sent again.",
    fields: { first: ["bits"], last: ["bits"] },
  },
  scrollTo: {
    about: "Sets a scroller's offset. It needs no structure in the same commit.",
    fields: { id: ["bits"], x: ["float"], y: ["float"], smooth: ["bool"] },
  },
};

export const COMMIT_RECORDS: Readonly<Record<string, RecordSchema>> = { ...STRUCTURE, ...CONTENT };
