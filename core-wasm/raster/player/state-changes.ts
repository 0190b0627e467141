import {
  ClipPath,
  ClipRect,
  ClipRoundedRect,
  Opcode,
  Operation,
  SetAntialiasing,
  SetBlending,
  SetColor,
  SetStroke,
  Transform,
  TransformPaint,
  Translate,
} from "../../display-list/generated/operations";
import { ClipSide } from "../../display-list/vocabulary";
import { Affine } from "../geometry/affine";
import { Box } from "../geometry/box";
import { toAlpha } from "../geometry/numbers";
import { PathData } from "../paths/path-data";
import { Shape } from "../shapes/shape";
import { DrawState } from "./draw-state";

/** Returns whether the operation was one that only changes the state. */
export function changeState(operation: Operation, state: DrawState): bool {
  switch (operation.code) {
    case Opcode.Translate: {
      const move = changetype<Translate>(operation);
      state.transform = state.transform.translated(move.x, move.y);
      return true;
    }
    case Opcode.Transform:
      state.transform = state.transform.times(Affine.from(changetype<Transform>(operation).matrix));
      return true;
    case Opcode.ClipRect: {
      const clip = changetype<ClipRect>(operation);
      narrowClip(state, Shape.rect(Box.from(clip.rect), state.transform, state.isAliased), clip.side);
      return true;
    }
    case Opcode.ClipRoundedRect: {
      const clip = changetype<ClipRoundedRect>(operation);
      narrowClip(state, Shape.roundedRect(clip.shape, state.transform, state.isAliased), clip.side);
      return true;
    }
    case Opcode.ClipPath: {
      const clip = changetype<ClipPath>(operation);
      narrowClip(
        state,
        Shape.filledPath(PathData.between(clip.pathStart, clip.end), clip.rule, state.transform),
        clip.side,
      );
      return true;
    }
    case Opcode.SetColor:
      state.paint = null;
      state.color = changetype<SetColor>(operation).color;
      return true;
    case Opcode.SetLinearGradient:
    case Opcode.SetRadialGradient:
    case Opcode.SetConicGradient:
    case Opcode.SetImagePattern:
      state.paint = operation;
      state.paintTransform = null;
      return true;
    case Opcode.TransformPaint: {
      const matrix = Affine.from(changetype<TransformPaint>(operation).matrix);
      const outer = state.paintTransform;
      state.paintTransform = outer === null ? matrix : outer.times(matrix);
      return true;
    }
    case Opcode.SetStroke:
      state.pen = changetype<SetStroke>(operation);
      return true;
    case Opcode.SetBlending: {
      const blending = changetype<SetBlending>(operation);
      state.alpha = toAlpha(blending.opacity);
      state.blend = blending.blend;
      state.operator = blending.operator;
      return true;
    }
    case Opcode.SetAntialiasing:
      state.isAliased = !changetype<SetAntialiasing>(operation).enabled;
      return true;
    default:
      return false;
  }
}

function narrowClip(state: DrawState, shape: Shape, side: ClipSide): void {
  state.clip = state.clip.narrowed(shape, side, state.isAliased);
}
