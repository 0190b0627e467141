import { WordWriter } from "../memory/word-writer";

/** A rectangle with elliptical corners. The rasterizer shrinks radii that overlap, as CSS does. */
export class RoundedRect {
  topLeftX: f32 = 0;
  topLeftY: f32 = 0;
  topRightX: f32 = 0;
  topRightY: f32 = 0;
  bottomRightX: f32 = 0;
  bottomRightY: f32 = 0;
  bottomLeftX: f32 = 0;
  bottomLeftY: f32 = 0;

  constructor(
    public x: f32,
    public y: f32,
    public width: f32,
    public height: f32,
  ) {}

  writeTo(words: WordWriter): void {
    words.float(this.x);
    words.float(this.y);
    words.float(this.width);
    words.float(this.height);
    words.append(changetype<usize>(this) + offsetof<RoundedRect>("topLeftX"), 8);
  }
}
