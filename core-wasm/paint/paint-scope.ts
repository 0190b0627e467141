import { Scope } from "../graphics-layers/scope";
import { EffectNode } from "../render-layers/properties/nodes";
import { BlendMode } from "../style/style";
import { addFilters, beginBlendedGroup } from "./effects";
import { GraphicsContext } from "./graphics-context";
import { paintMask } from "./mask";

/** Opens the scope's transform, clip or group, and leaves it open. */
export function paintScope(context: GraphicsContext, scope: Scope): void {
  const clip = scope.clip;
  const effect = scope.effect;
  if (clip) context.clip(clip.shape);
  else if (effect) openEffect(context, effect, scope);
  else context.transform(scope.matrix!);
}

/** https://drafts.fxtf.org/compositing-1/#compositingandblendingorder: filters, then the mask, then blending. */
function openEffect(context: GraphicsContext, effect: EffectNode, scope: Scope): void {
  const style = effect.style;
  const mask = effect.owner.mask;
  const content = scope.contentBounds.clone().roundOut();
  if (!mask) {
    beginBlendedGroup(context, content, style.opacity, style.mixBlendMode);
    addFilters(context, effect.filters);
    return;
  }
  if (style.mixBlendMode !== BlendMode.Normal) beginBlendedGroup(context, mask.bounds, 1, style.mixBlendMode);
  context.beginMask(mask.bounds);
  paintMask(context, mask.renderer);
  context.endMask();
  if (style.opacity === 1 && effect.filters.length === 0) return;
  context.beginGroup(content, style.opacity);
  addFilters(context, effect.filters);
}
