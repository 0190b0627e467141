import { DocumentAnimations } from "../../../document/animation/document-animations";
import { block, createComputer, styleIn } from "../style/computed/compute";

/** One element under a plain root. `keyframes` gives each animation's declarations by percentage. */
export class AnimatedBox {
  computer = createComputer().computer;
  style = null;
  restyles = 0;
  /** What the last frame sent to the compositor. */
  targets = [];
  #isDirty = true;

  constructor(css, keyframes = {}, importantCss = "") {
    const rules = new Map(
      Object.entries(keyframes).map(([name, frames]) => [name, Object.entries(frames).map(keyframeRule)]),
    );
    this.important = { ...block(importantCss), isImportant: true };
    this.parent = styleIn(this.computer);
    this.animations = new DocumentAnimations(this.computer, {
      keyframesNamed: (name) => rules.get(name),
      restyle: () => {
        this.#isDirty = true;
      },
    });
    this.set(css);
  }

  set(css) {
    this.blocks = [block(css), this.important];
    this.#isDirty = true;
    return this;
  }

  /** Resolves styles without showing a frame. */
  resolve(time) {
    this.animations.advanceTo(time);
    if (!this.#isDirty) return;
    const { blocks, parent, style: previous } = this;
    const subject = { layoutParent: parent, isReplaced: false };
    const base = this.computer.compute(blocks, parent, subject);
    this.style = this.animations.animate(this, {
      base,
      previous,
      rules: { blocks, takesPatches: false },
      parent,
      subject,
      hasOwnLayer: true,
    });
    this.#isDirty = false;
    this.restyles++;
  }

  frame(time) {
    this.resolve(time);
    this.targets = this.animations.takeTargets();
    return this.style;
  }

  valuesAt(name, ...times) {
    return times.map((time) => this.frame(time).get(name));
  }
}

function keyframeRule([percentages, css]) {
  const offsets = percentages.split(",").map((percent) => percent / 100);
  return { offsets, block: { declarations: { normal: block(css).declarations, important: [] } } };
}
