import type { Direction, WritingMode } from "../generated/computed-values";
import type { Parser } from "../values/value-stream";
import { type Longhand, longhandNamed } from "./longhands";

export const LOGICAL_SIDES = ["block-start", "block-end", "inline-start", "inline-end"] as const;

/** Where `LOGICAL_SIDES` are, in left-to-right text. */
const PHYSICAL_SIDES: Readonly<Record<WritingMode, readonly string[]>> = {
  "horizontal-tb": ["top", "bottom", "left", "right"],
  "vertical-rl": ["right", "left", "top", "bottom"],
  "vertical-lr": ["left", "right", "top", "bottom"],
  "sideways-rl": ["right", "left", "top", "bottom"],
  "sideways-lr": ["left", "right", "bottom", "top"],
};

/** The physical sides in the order of `LOGICAL_SIDES`. */
export type Flow = readonly string[];

export function flowOf(writingMode: WritingMode, direction: Direction): Flow {
  const sides = PHYSICAL_SIDES[writingMode];
  return direction === "ltr" ? sides : [sides[0], sides[1], sides[3], sides[2]];
}

/** https://drafts.csswg.org/css-logical-1/#box: it cascades as one with the physical property that it stands for. */
export interface LogicalLonghand {
  readonly parse: Parser<unknown>;
  readonly physical: (flow: Flow) => Longhand;
}

const byName = new Map<string, LogicalLonghand>();

export const LOGICAL_LONGHANDS: ReadonlyMap<string, LogicalLonghand> = byName;

function define(name: string, physicalName: (flow: Flow) => string): void {
  const physical = (flow: Flow): Longhand => longhandNamed(physicalName(flow));
  byName.set(name, { parse: physical(PHYSICAL_SIDES["horizontal-tb"]).parse, physical });
}

function isVertical(side: string): boolean {
  return side === "top" || side === "bottom";
}

for (const [index, side] of LOGICAL_SIDES.entries()) {
  define(`inset-${side}`, (flow) => flow[index]);
  for (const name of ["margin-*", "padding-*", "border-*-width", "border-*-style", "border-*-color"]) {
    define(name.replace("*", side), (flow) => name.replace("*", flow[index]));
  }
}

for (const [axis, start] of Object.entries({ block: 0, inline: 2 })) {
  for (const prefix of ["", "min-", "max-", "contain-intrinsic-"]) {
    define(`${prefix}${axis}-size`, (flow) => prefix + (isVertical(flow[start]) ? "height" : "width"));
  }
  for (const name of ["overflow", "overscroll-behavior"]) {
    define(`${name}-${axis}`, (flow) => `${name}-${isVertical(flow[start]) ? "y" : "x"}`);
  }
}

for (const [block, blockName] of ["start", "end"].entries()) {
  for (const [inline, inlineName] of ["start", "end"].entries()) {
    define(`border-${blockName}-${inlineName}-radius`, (flow) => {
      const sides = [flow[block], flow[2 + inline]];
      return `border-${(isVertical(sides[0]) ? sides : sides.reverse()).join("-")}-radius`;
    });
  }
}
