import { PaintStep, PHASE_COUNT, Phase, sequenceOf } from "./painting-order";

/** Lists are needed only while their box is visited, so there are about as many as the tree is deep. */
const spare: StepLists[] = [];
const MAX_SPARE = 64;

/** Collects the steps of each phase from a box and its children. */
export class StepLists {
  private readonly lists: StaticArray<PaintStep[]> = new StaticArray<PaintStep[]>(PHASE_COUNT);

  private constructor() {
    for (let phase = 0; phase < PHASE_COUNT; phase++) this.lists[phase] = [];
  }

  static take(): StepLists {
    return spare.length ? spare.pop() : new StepLists();
  }

  add(phase: Phase, step: PaintStep | null): void {
    if (step) this.lists[phase].push(step);
  }

  /** Replaces each of `steps` with one that stands for its phase's list. These lists must not be used again. */
  finishInto(steps: StaticArray<PaintStep | null>): void {
    for (let phase = 0; phase < PHASE_COUNT; phase++) {
      steps[phase] = sequenceOf(this.lists[phase], steps[phase]);
      this.lists[phase].length = 0;
    }
    if (spare.length < MAX_SPARE) spare.push(this);
  }
}
