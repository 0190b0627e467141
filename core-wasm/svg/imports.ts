// The document's side records SVG. Sizes are in device pixels, and each call answers in the inbox, in integers.

/** Gives the number of parts of an inline drawing. The inbox has each one's four edges, and whether it is new. */
export declare function recordSvg(node: i32, width: f32, height: f32): i32;

/** The inbox has a count of bitmaps, the id, width and height of each, a count of words, and that display list. */
export declare function readSvgPart(node: i32, index: i32): void;

/** The same, for the whole of an SVG image. */
export declare function readSvgImage(image: i32, width: f32, height: f32): void;

/** These two do the same for a box's stencil, which has one part once it is ready. */
export declare function recordSvgStencil(node: i32, width: f32, height: f32): i32;

export declare function readSvgStencil(node: i32, width: f32, height: f32): void;

/**
 * Gives the number of steps of the `<filter>` that one of a box's filters refers to. The inbox has each as display
 * lists do. Here alone all lengths are in CSS pixels.
 */
export declare function readSvgFilter(node: i32, index: i32, width: f32, height: f32): i32;
