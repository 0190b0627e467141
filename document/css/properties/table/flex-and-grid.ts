import { each, type GroupTable } from "./schema";

const TRACKS = ["rows", "columns"];
const LINES = ["row-start", "row-end", "column-start", "column-end"];

export const FLEX_AND_GRID_GROUPS: GroupTable = {
  container: {
    inherited: false,
    change: "layout",
    longhands: {
      "flex-direction": { type: "FlexDirection", initial: "row" },
      "flex-wrap": { type: "FlexWrap", initial: "nowrap" },
      "align-content": { type: "Alignment", syntax: "alignContent", initial: "normal" },
      "justify-content": { type: "Alignment", syntax: "justifyContent", initial: "normal" },
      "align-items": { type: "Alignment", syntax: "alignItems", initial: "normal" },
      "justify-items": { type: "Alignment", syntax: "justifyItems", initial: "legacy" },
      ...each(["row", "column"], "*-gap", { type: "Length", syntax: "gap", initial: "normal" }),
    },
  },
  item: {
    inherited: false,
    change: "layout",
    longhands: {
      "flex-grow": { type: "number", syntax: "factor", initial: "0" },
      "flex-shrink": { type: "number", syntax: "factor", initial: "1" },
      "flex-basis": { type: "Length", syntax: "flexBasis", initial: "auto" },
      order: { type: "int", initial: "0" },
      "align-self": { type: "Alignment", syntax: "alignSelf", initial: "auto" },
      "justify-self": { type: "Alignment", syntax: "justifySelf", initial: "auto" },
      ...each(LINES, "grid-*", { type: "GridLine", syntax: "gridLine", initial: "auto" }),
    },
  },
  grid: {
    inherited: false,
    change: "layout",
    longhands: {
      ...each(TRACKS, "grid-template-*", { type: "TrackList", syntax: "trackList", initial: "none" }),
      "grid-template-areas": { type: "GridAreas", syntax: "gridAreas", initial: "none" },
      ...each(TRACKS, "grid-auto-*", { type: "TrackSize[]", syntax: "autoTracks", initial: "auto" }),
      "grid-auto-flow": { type: "GridAutoFlow", syntax: "gridAutoFlow", initial: "row" },
    },
  },
  /** Style adjustment turns these into their flexbox equivalents. */
  legacyBox: {
    inherited: false,
    longhands: {
      "-webkit-box-orient": { type: "BoxOrient", initial: "horizontal" },
      "-webkit-box-direction": { type: "BoxDirection", initial: "normal" },
      "-webkit-box-align": { type: "BoxAlign", initial: "stretch" },
      "-webkit-box-pack": { type: "BoxPack", initial: "start" },
      "-webkit-box-flex": { type: "number", syntax: "factor", initial: "0" },
      "-webkit-box-ordinal-group": { type: "int", initial: "1" },
    },
  },
};
