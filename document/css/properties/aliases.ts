const PREFIXED = `align-content align-items align-self animation animation-delay animation-direction animation-duration
  animation-fill-mode animation-iteration-count animation-name animation-play-state animation-timing-function appearance
  backface-visibility background-clip background-origin background-size border-bottom-left-radius
  border-bottom-right-radius border-image border-radius border-top-left-radius border-top-right-radius
  box-decoration-break box-shadow box-sizing clip-path column-count column-gap column-rule column-rule-color
  column-rule-style column-rule-width column-span column-width columns filter flex flex-basis flex-direction flex-flow
  flex-grow flex-shrink flex-wrap font-feature-settings justify-content line-break mask mask-clip mask-composite
  mask-image mask-origin mask-position mask-position-x mask-position-y mask-repeat mask-size opacity order perspective
  perspective-origin transform transform-origin transform-style transition transition-delay transition-duration
  transition-property transition-timing-function writing-mode`.split(/\s+/);

const OLD_SIDES = { before: "block-start", after: "block-end", start: "inline-start", end: "inline-end" };

/** Other names for a property, as Chromium has them: https://compat.spec.whatwg.org/#css-legacy-name-aliases */
export const ALIASES: ReadonlyMap<string, string> = new Map([
  ...PREFIXED.map((name) => [`-webkit-${name}`, name] as const),
  ...Object.entries(OLD_SIDES).flatMap(([old, side]) =>
    ["margin", "padding", "border"].map((name) => [`-webkit-${name}-${old}`, `${name}-${side}`] as const),
  ),
  ["page-break-inside", "break-inside"],
  ["-webkit-column-break-inside", "break-inside"],
  ["word-wrap", "overflow-wrap"],
  ["grid-gap", "gap"],
  ["grid-row-gap", "row-gap"],
  ["grid-column-gap", "column-gap"],
]);
