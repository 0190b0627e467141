export const CURSOR_SIZE = 18;

const IDLE_MS = 3000;
const COLORS: Readonly<Record<string, number>> = { "#": 0xffffffff, o: 0xff000000 };

const ARROW = [
  "#",
  "##",
  "#o#",
  "#oo#",
  "#ooo#",
  "#oooo#",
  "#ooooo#",
  "#oooooo#",
  "#ooooooo#",
  "#oooooooo#",
  "#ooooooooo#",
  "#oooooo#####",
  "#ooo#oo#",
  "#oo# #oo#",
  "#o#  #oo#",
  "##    #oo#",
  "      #oo#",
  "       ##",
];

/** `CURSOR_SIZE` rows of as many pixels, with the tip in the first. They are grey, so the order of colours is free. */
export function arrowPixels(): Uint8Array {
  const pixels = ARROW.flatMap((row) => [...row.padEnd(CURSOR_SIZE)].map((mark) => COLORS[mark] ?? 0));
  return new Uint8Array(Uint32Array.from(pixels).buffer);
}

/** Shows a cursor while its mouse is in use, and hides it once that rests. */
export class IdleTimer {
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly setShown: (isShown: boolean) => void) {}

  show(): void {
    if (!this.#timer) this.setShown(true);
    this.stop();
    this.#timer = setTimeout(() => this.hide(), IDLE_MS);
  }

  hide(): void {
    this.stop();
    this.setShown(false);
  }

  stop(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }
}
