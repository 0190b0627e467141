import { RenderObject } from "../../render-tree/render-object";
import { Clear, Float } from "../../style/style";
import { Sides } from "./float-area";

export function floatSideOf(box: RenderObject): Sides {
  const float = box.style.float;
  if (float === Float.InlineStart || float === Float.InlineEnd) return logicalSide(box, float === Float.InlineStart);
  return float === Float.Left ? Sides.Left : Sides.Right;
}

export function clearedSidesOf(object: RenderObject): Sides {
  const clear = object.style.clear;
  if (clear === Clear.None) return Sides.None;
  if (clear === Clear.InlineStart || clear === Clear.InlineEnd) return logicalSide(object, clear === Clear.InlineStart);
  return clear === Clear.Both ? Sides.Both : clear === Clear.Left ? Sides.Left : Sides.Right;
}

function logicalSide(object: RenderObject, isStart: bool): Sides {
  return object.parentBox!.isRightToLeft === isStart ? Sides.Right : Sides.Left;
}
