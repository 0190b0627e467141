import type { AnimatedTarget } from "../../layers/animation/animated-target";
import { longhandNamed } from "../css/properties/longhands";
import type { Keyframe as KeyframeRule } from "../css/rules/rules";
import type { ComputedStyle } from "../style/computed/computed-style";
import type { StyleComputer } from "../style/computed/style-computer";
import { INITIAL_GROUPS } from "../style/computed/style-group";
import { describeTarget } from "./composited-effects";
import { canTransition } from "./css-transitions";
import { ElementAnimations, type Timeline } from "./element-animations";
import type { StyleRequest } from "./style-request";

export interface AnimationHost<Owner> {
  keyframesNamed(name: string): readonly KeyframeRule[] | undefined;
  /** Asks for the element, with its pseudo-elements, to be styled again in this frame. */
  restyle(owner: Owner): void;
}

const TIMING_GROUP = longhandNamed("animation-name").group.index;

function needsAnimations({ base, previous }: StyleRequest): boolean {
  if (base.groups[TIMING_GROUP] === INITIAL_GROUPS[TIMING_GROUP]) return false;
  return base.get("animation-name").some(Boolean) || (previous !== null && previous !== base && canTransition(base));
}

/** The CSS animations and transitions of one document. Transform and opacity go to the compositor; the rest restyle. */
export class DocumentAnimations<Owner> implements Timeline {
  now = 0;
  hasShownFrame = false;
  usesCompositor = true;
  /** By owner, then by pseudo-element. */
  private readonly owners = new Map<Owner, Map<string, ElementAnimations>>();
  /** The elements styled since the last frame, and null for those that no longer animate; by target. */
  private readonly touched = new Map<number, ElementAnimations | null>();
  /** What the compositor has for each target, as text to compare with. */
  private readonly sent = new Map<number, string>();
  private nextTarget = 1;

  constructor(
    readonly computer: StyleComputer,
    private readonly host: AnimationHost<Owner>,
  ) {}

  keyframesNamed(name: string): readonly KeyframeRule[] | undefined {
    return name === "" ? undefined : this.host.keyframesNamed(name);
  }

  /** The time at which the page next needs a frame. Infinity if it never does. */
  get nextChange(): number {
    let next = Number.POSITIVE_INFINITY;
    for (const animations of this.all()) next = Math.min(next, animations.nextChange);
    return next;
  }

  /** Before a frame's styles are resolved. Time stands still for a page that has not yet been shown. */
  advanceTo(now: number): void {
    const waited = this.hasShownFrame ? 0 : now - this.now;
    for (const [owner, byPseudo] of this.owners) {
      for (const animations of byPseudo.values()) {
        if (waited !== 0) animations.postpone(waited);
        if (waited !== 0 || now < this.now || (now > this.now && animations.nextChange <= now))
          this.host.restyle(owner);
      }
    }
    this.now = now;
  }

  /** Starts and stops animations as the style asks, and gives the style with those that run on the page applied. */
  animate(owner: Owner, pseudoElement: string, request: StyleRequest): ComputedStyle {
    let animations = this.owners.get(owner)?.get(pseudoElement);
    if (!animations && !needsAnimations(request)) return request.base;
    animations ??= new ElementAnimations(this.nextTarget++, request.previous ?? request.base);
    const style = animations.restyle(request, this);
    if (!request.parent) this.computer.root = style;
    if (animations.isEmpty) {
      this.cancel(owner, pseudoElement);
    } else {
      this.owners.set(owner, (this.owners.get(owner) ?? new Map()).set(pseudoElement, animations));
      this.touched.set(animations.target, animations);
    }
    return style;
  }

  /** For what is no longer rendered: one pseudo-element, or an element with all of its own. */
  cancel(owner: Owner, pseudoElement?: string): void {
    const byPseudo = this.owners.get(owner);
    for (const [name, { target }] of byPseudo ?? []) {
      if (pseudoElement !== undefined && name !== pseudoElement) continue;
      byPseudo?.delete(name);
      this.touched.set(target, null);
    }
    if (byPseudo?.size === 0) this.owners.delete(owner);
  }

  /** Ends a frame, and gives what has changed for the compositor. */
  takeTargets(): AnimatedTarget[] {
    const changed: AnimatedTarget[] = [];
    for (const [target, animations] of this.touched) {
      const description = animations?.describe() ?? describeTarget(target, [], this.computer.initial);
      const text = description.animations.length > 0 ? JSON.stringify(description) : undefined;
      if (text !== this.sent.get(target)) changed.push(description);
      if (text) this.sent.set(target, text);
      else this.sent.delete(target);
    }
    this.touched.clear();
    this.hasShownFrame = true;
    return changed;
  }

  /** A sweep of the styles must keep these. */
  *heldStyles(): Iterable<ComputedStyle> {
    for (const animations of this.all()) yield* animations.heldStyles;
  }

  private *all(): Iterable<ElementAnimations> {
    for (const byPseudo of this.owners.values()) yield* byPseudo.values();
  }
}
