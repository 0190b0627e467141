import { each, type GroupTable } from "./schema";

const TIMED = ["animation", "transition"];

/** What only the document's side reads. Types that the schema lacks are in `values/document-types.ts`. */
export const DOCUMENT_GROUPS: GroupTable = {
  generated: {
    inherited: false,
    longhands: {
      content: { type: "Content", syntax: "content", initial: "normal" },
      "counter-reset": { type: "CounterChanges", syntax: "counterReset", initial: "none" },
      "counter-increment": { type: "CounterChanges", syntax: "counterIncrement", initial: "none" },
      "counter-set": { type: "CounterChanges", syntax: "counterSet", initial: "none" },
      "container-type": { type: "ContainerType", initial: "normal" },
      "container-name": { type: "text[]", syntax: "containerNames", initial: "none" },
    },
  },
  input: {
    inherited: false,
    longhands: { "touch-action": { type: "text[]", syntax: "touchAction", initial: "auto" } },
  },
  list: {
    inherited: true,
    longhands: {
      "list-style-type": { type: "ListStyleType", syntax: "listStyleType", initial: "disc" },
      "list-style-image": { type: "Image", syntax: "image", initial: "none" },
      quotes: { type: "Quotes", syntax: "quotes", initial: "auto" },
      "color-scheme": { type: "text[]", syntax: "colorScheme", initial: "normal" },
    },
  },
  animation: {
    inherited: false,
    longhands: {
      /** Empty for `none`. */
      "animation-name": { type: "text[]", syntax: "animationNames", initial: "none" },
      "transition-property": { type: "text[]", syntax: "transitionProperties", initial: "all" },
      /** In milliseconds. */
      ...each(TIMED, "*-duration", { type: "number[]", syntax: "durations", initial: "0s" }),
      ...each(TIMED, "*-delay", { type: "number[]", syntax: "delays", initial: "0s" }),
      ...each(TIMED, "*-timing-function", { type: "Easings", syntax: "easings", initial: "ease" }),
      "animation-iteration-count": { type: "number[]", syntax: "iterationCounts", initial: "1" },
      "animation-direction": { type: "AnimationDirection[]", initial: "normal" },
      "animation-fill-mode": { type: "AnimationFillMode[]", initial: "none" },
      "animation-play-state": { type: "AnimationPlayState[]", initial: "running" },
      "transition-behavior": { type: "text[]", syntax: "transitionBehaviors", initial: "normal" },
    },
  },
};
