import {
  DrawImage,
  DrawInsetShadow,
  DrawOuterShadow,
  FillGlyphs,
  FillPath,
  FillRect,
  FillRing,
  FillRoundedRect,
  FilterBackdrop,
  Opcode,
  Operation,
  StrokeGlyphs,
  StrokePath,
} from "../../display-list/generated/operations";
import { Affine } from "../geometry/affine";
import { Box } from "../geometry/box";
import { PathData } from "../paths/path-data";
import { Shape } from "../shapes/shape";
import { DrawState } from "./draw-state";
import { fillGlyphs, strokeGlyphs } from "./glyph-runs";
import { filterBackdrop } from "./groups";
import { drawBoxShadow, drawImage } from "./pictures";

/** Runs an operation that changes pixels and leaves the state alone. */
export function draw(operation: Operation, state: DrawState): void {
  switch (operation.code) {
    case Opcode.FillRect:
      state.fill(Shape.rect(Box.from(changetype<FillRect>(operation).rect), state.transform, state.isAliased));
      break;
    case Opcode.FillRoundedRect:
      state.fill(Shape.roundedRect(changetype<FillRoundedRect>(operation).shape, state.transform, state.isAliased));
      break;
    case Opcode.FillRing: {
      const ring = changetype<FillRing>(operation);
      state.fill(Shape.ring(ring.outer, ring.inner, state.transform));
      break;
    }
    case Opcode.FillPath: {
      const fill = changetype<FillPath>(operation);
      state.fill(Shape.filledPath(PathData.between(fill.pathStart, fill.end), fill.rule, state.transform));
      break;
    }
    case Opcode.StrokePath:
      strokePath(changetype<StrokePath>(operation), state);
      break;
    case Opcode.FillGlyphs:
      fillGlyphs(changetype<FillGlyphs>(operation), state);
      break;
    case Opcode.StrokeGlyphs:
      strokeGlyphs(changetype<StrokeGlyphs>(operation), state);
      break;
    case Opcode.DrawImage:
      drawImage(changetype<DrawImage>(operation), state);
      break;
    case Opcode.DrawOuterShadow: {
      const shadow = changetype<DrawOuterShadow>(operation);
      drawBoxShadow(state, shadow.box, shadow.shadow, shadow.sigma, shadow.color, false);
      break;
    }
    case Opcode.DrawInsetShadow: {
      const shadow = changetype<DrawInsetShadow>(operation);
      drawBoxShadow(state, shadow.box, shadow.hole, shadow.sigma, shadow.color, true);
      break;
    }
    case Opcode.FilterBackdrop:
      filterBackdrop(changetype<FilterBackdrop>(operation), state);
      break;
  }
}

function strokePath(operation: StrokePath, state: DrawState): void {
  const pen = state.pen;
  if (pen === null) return;
  const path = PathData.between(operation.pathStart, operation.end);
  state.fill(Shape.strokedPath(path, Affine.scaling(1, 1), pen, state.transform));
}
