import type { Timing } from "../../layers/animation/timing";
import { DeclarationBlock } from "../css/rules/declaration-block";
import type { Keyframe as KeyframeRule } from "../css/rules/rules";
import { SheetSource } from "../css/rules/sheet-source";
import { KeyframeTracks } from "./keyframe-tracks";

/** What `element.animate()` asks for. The easing and the declarations are CSS text. */
export interface ScriptedEffect {
  readonly keyframes: readonly { readonly offset: number; readonly easing: string; readonly declarations: string }[];
  readonly timing: Timing;
}

/** https://drafts.csswg.org/web-animations-1/#keyframe-effects. Whoever made it plays and pauses it. */
export class ScriptedAnimation {
  readonly tracks = new KeyframeTracks();
  readonly rules: readonly KeyframeRule[];

  constructor(
    readonly effect: ScriptedEffect,
    baseUrl: string,
  ) {
    this.rules = effect.keyframes.map(({ offset, easing, declarations }) => ({
      offsets: [offset],
      block: new DeclarationBlock(new SheetSource(`animation-timing-function: ${easing}; ${declarations}`, baseUrl)),
    }));
  }
}
