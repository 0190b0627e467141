import { each, type GroupTable } from "./schema";

/** What applies to a box and its descendants as a whole. */
export const EFFECT_GROUPS: GroupTable = {
  transform: {
    inherited: false,
    change: "overflow",
    longhands: {
      transform: { type: "TransformOperation[]", syntax: "transform", initial: "none" },
      translate: { type: "TransformOperation?", syntax: "translate", initial: "none" },
      rotate: { type: "TransformOperation?", syntax: "rotate", initial: "none" },
      scale: { type: "TransformOperation?", syntax: "scale", initial: "none" },
      "transform-origin": { type: "TransformOrigin", syntax: "transformOrigin", initial: "50% 50%" },
      "transform-box": { type: "GeometryBox", syntax: "transformBox", initial: "view-box" },
      "transform-style": { type: "TransformStyle", initial: "flat" },
      /** 0 for none. */
      perspective: { type: "pixels", syntax: "perspective", initial: "none" },
      "perspective-origin": { type: "LengthPair", syntax: "point", initial: "50% 50%" },
      "backface-visibility": { type: "BackfaceVisibility", initial: "visible", change: "layers" },
    },
  },
  effect: {
    inherited: false,
    change: "layers",
    longhands: {
      opacity: { type: "number", syntax: "alpha", initial: "1" },
      ...each(["filter", "backdrop-filter"], "*", {
        type: "Filter[]",
        syntax: "filters",
        initial: "none",
        change: "overflow",
      }),
      "mix-blend-mode": { type: "BlendMode", initial: "normal" },
      isolation: { type: "Isolation", initial: "auto" },
      overlay: { type: "Overlay", initial: "none", change: "attach" },
      clip: { type: "LengthBox?", syntax: "clip", initial: "auto" },
      "clip-path": { type: "ClipPath?", syntax: "clipPath", initial: "none" },
      "will-change": { type: "WillChange", syntax: "willChange", initial: "auto", change: "overflow" },
      /** The compositor's handle on this box's running animations, or 0; and what they animate. */
      "animation-target": { type: "int", initial: "0", derived: true },
      "animated-properties": {
        type: "WillChange",
        syntax: "willChange",
        initial: "auto",
        derived: true,
        change: "overflow",
      },
    },
  },
  rendering: {
    inherited: true,
    change: "paint",
    longhands: {
      visibility: { type: "Visibility", initial: "visible", change: "layout" },
      "pointer-events": { type: "PointerEvents", initial: "auto", change: "composite" },
      "image-rendering": { type: "ImageRendering", syntax: "imageRendering", initial: "auto" },
      "image-orientation": { type: "ImageOrientation", initial: "from-image", change: "layout" },
      "caret-color": { type: "Color", syntax: "caretColor", initial: "auto" },
      /** Transparent for `auto`. */
      "accent-color": { type: "Color", syntax: "colorOrAuto", initial: "auto" },
    },
  },
};
