import { CORNERS, each, type GroupTable, type LonghandEntry, SIDES } from "./schema";

function fillLonghands(prefix: string, origin: string): Record<string, LonghandEntry> {
  return {
    [`${prefix}-image`]: { type: "Image[]", syntax: "images", initial: "none" },
    [`${prefix}-position-x`]: { type: "Length[]", syntax: "positionsX", initial: "0%" },
    [`${prefix}-position-y`]: { type: "Length[]", syntax: "positionsY", initial: "0%" },
    [`${prefix}-size`]: { type: "FillSize[]", syntax: "fillSizes", initial: "auto" },
    [`${prefix}-repeat`]: { type: "FillRepeats[]", syntax: "fillRepeats", initial: "repeat" },
    [`${prefix}-origin`]: { type: "GeometryBox[]", syntax: `${prefix}Origins`, initial: origin },
    [`${prefix}-clip`]: { type: "GeometryBox[]", syntax: `${prefix}Clips`, initial: "border-box" },
  };
}

/** What is drawn behind, around and over a box's content. */
export const DECORATION_GROUPS: GroupTable = {
  background: {
    inherited: false,
    change: "paint",
    longhands: {
      "background-color": { type: "Color", initial: "transparent" },
      ...fillLonghands("background", "padding-box"),
      "background-attachment": { type: "FillAttachment[]", initial: "scroll" },
      "background-blend-mode": { type: "BlendMode[]", initial: "normal" },
    },
  },
  mask: {
    inherited: false,
    change: "layers",
    longhands: {
      ...fillLonghands("mask", "border-box"),
      "mask-mode": { type: "MaskMode[]", initial: "match-source" },
      "mask-composite": { type: "MaskComposite[]", syntax: "maskComposites", initial: "add" },
    },
  },
  border: {
    inherited: false,
    change: "paint",
    longhands: {
      ...each(SIDES, "border-*-style", {
        type: "BorderStyle",
        syntax: "borderStyle",
        initial: "none",
        change: "layout",
      }),
      ...each(SIDES, "border-*-width", {
        type: "lineWidth",
        initial: "medium",
        styledBy: "border-*-style",
        change: "layout",
      }),
      ...each(SIDES, "border-*-color", { type: "Color", initial: "currentcolor" }),
    },
  },
  radius: {
    inherited: false,
    change: "paint",
    longhands: each(CORNERS, "border-*-radius", { type: "LengthPair", syntax: "radius", initial: "0" }),
  },
  borderImage: {
    inherited: false,
    change: "overflow",
    longhands: {
      "border-image-source": { type: "Image", syntax: "image", initial: "none" },
      "border-image-slice": { type: "BorderImageSlice", syntax: "borderImageSlice", initial: "100%" },
      "border-image-width": { type: "LengthBox", syntax: "borderImageWidth", initial: "1" },
      "border-image-outset": { type: "LengthBox", syntax: "borderImageOutset", initial: "0" },
      "border-image-repeat": { type: "BorderImageRepeats", syntax: "borderImageRepeat", initial: "stretch" },
    },
  },
  outline: {
    inherited: false,
    change: "overflow",
    longhands: {
      "outline-style": { type: "BorderStyle", syntax: "outlineStyle", initial: "none" },
      "outline-width": { type: "lineWidth", initial: "medium", styledBy: "outline-style" },
      "outline-color": { type: "Color", initial: "currentcolor", change: "paint" },
      "outline-offset": { type: "pixels", initial: "0" },
      "box-shadow": { type: "Shadow[]", syntax: "boxShadows", initial: "none" },
    },
  },
};
