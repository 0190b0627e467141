/** Milliseconds: changes of scale that follow each other more closely than this are one zoom. */
const ZOOM_GAP = 100;
const CHANGES_IN_A_ZOOM = 3;
/** During a zoom, how far a layer may be enlarged or reduced before it is rasterized again, with room to go on. */
const MOST_ENLARGED = 1.15;
const MOST_REDUCED = 2;
const HEADROOM = 1.5;

/**
 * Notices a layer whose scale a script changes frame after frame. It has no keyframes to tell where that will end, so
 * it is rasterized in steps, and at its exact scale once it rests.
 */
export class ScaleHistory {
  private wanted = 0;
  private chosen = 0;
  private changes = 0;
  private lastChange = -Infinity;

  /** When the layer has to be looked at again, to become sharp. */
  get settlesAt(): number {
    return this.changes >= CHANGES_IN_A_ZOOM ? this.lastChange + ZOOM_GAP : Infinity;
  }

  steadied(wanted: number, now: number): number {
    if (now >= this.lastChange + ZOOM_GAP) this.changes = 0;
    if (Math.abs(wanted / this.wanted - 1) > 1e-6) {
      this.changes++;
      this.lastChange = now;
    }
    this.wanted = wanted;
    if (this.changes < CHANGES_IN_A_ZOOM || wanted * MOST_REDUCED < this.chosen) this.chosen = wanted;
    else if (wanted > this.chosen * MOST_ENLARGED) this.chosen = wanted * HEADROOM;
    return this.chosen;
  }
}
