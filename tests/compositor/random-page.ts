import fc from "fast-check";

const between = (min: number, max: number) => fc.integer({ min, max });

const FILLS = fc.constantFrom(
  "background: #d42",
  "background: #2a68",
  "background: linear-gradient(#f80, #08f)",
  "background: #248; border-radius: 14px; box-shadow: 3px 3px 4px #000",
  "border: 3px solid #808",
);

/** Each keeps a layer's pixels on the screen's. */
export const WHOLE_PIXEL_EFFECTS = [
  "",
  "will-change: transform",
  "will-change: opacity; opacity: 0.6",
  "opacity: 0.5",
  "overflow: hidden",
  "overflow: auto",
  "transform: translate3d(7px, -5px, 0)",
  "position: fixed",
  "z-index: -1",
  "z-index: 2",
  "isolation: isolate",
  "mix-blend-mode: multiply",
  "filter: grayscale(0.7)",
  "filter: blur(2px)",
  "filter: drop-shadow(4px 3px 2px #00f)",
  "mask-image: linear-gradient(#000, #0000)",
  "clip-path: inset(5px 10px)",
];

export const RESAMPLING_EFFECTS = [
  "will-change: transform; transform: rotate(17deg)",
  "will-change: transform; transform: scale(1.4)",
  "transform: skewX(10deg) scale(0.8)",
  "overflow: hidden; border-radius: 20px",
  "clip-path: circle(45%)",
];

/** A display list cannot draw these. */
export const COMPOSITOR_ONLY_EFFECTS = [
  "transform: perspective(200px) rotateY(35deg)",
  "transform-style: preserve-3d; transform: rotateX(30deg)",
  "transform: rotateY(160deg); backface-visibility: hidden",
  "backdrop-filter: blur(3px)",
  "backdrop-filter: invert(1); border-radius: 10px",
  "display: none",
];

export function boxStyle(effects: readonly string[]): fc.Arbitrary<string> {
  return fc
    .tuple(
      between(-20, 110),
      between(-20, 80),
      between(10, 290),
      between(10, 120),
      FILLS,
      fc.constantFrom(...effects),
      fc.constantFrom(...effects),
    )
    .map(
      ([x, y, width, height, ...rest]) =>
        `position: absolute; left: ${x}px; top: ${y}px; width: ${width}px; height: ${height}px; ${rest.join("; ")}`,
    );
}

/** Nested boxes with text. Each has a style, and the number of boxes that it closes. */
export function randomPage(effects: readonly string[]): fc.Arbitrary<string> {
  return fc
    .array(fc.tuple(boxStyle(effects), between(0, 2)), { minLength: 3, maxLength: 8 })
    .map((boxes) =>
      boxes.map(([style, closes], index) => `<div style="${style}">Box ${index}${"</div>".repeat(closes)}`).join(""),
    );
}
