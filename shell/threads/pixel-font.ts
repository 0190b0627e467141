import type { Pixels } from "../../document/images/pixels";

/** The compositor's thread has no fonts, and must draw its figures while the page's is stuck. */
const CHARACTERS = "0123456789ABDEFLMOPRSY";
const ROWS = [
  " ###    #   ####  ####  #  #  #####  ###  #####  ###   ###   ###  ####  ####  ##### ##### #     #   #  ###  ####  ####   #### #   #",
  "#  ##  ##       #     # #  #  #     #         # #   # #   # #   # #   # #   # #     #     #     ## ## #   # #   # #   # #      # # ",
  "# # #   #    ###   ###  ##### ####  ####     #   ###   #### ##### ####  #   # ####  ####  #     # # # #   # ####  ####   ###    #  ",
  "##  #   #   #         #    #      # #   #   #   #   #     # #   # #   # #   # #     #     #     #   # #   # #     #  #      #   #  ",
  " ###   ###  ##### ####     #  ####   ###    #    ###   ###  #   # ####  ####  ##### #     ##### #   #  ###  #     #   # ####    #  ",
];
const CELL = { width: 6, height: 7 };
const MARGIN = 2;
const INK = 0xffffffff;
const PAPER = 0xff000000;

/** White capitals and digits on black. `dot` is the side of one dot in pixels. */
export function drawLines(lines: readonly string[], dot: number): Pixels {
  const width = (Math.max(...lines.map(({ length }) => length)) * CELL.width + MARGIN + 1) * dot;
  const height = (lines.length * CELL.height + MARGIN) * dot;
  const isInk = (x: number, y: number): boolean => {
    const glyph = CHARACTERS.indexOf(lines[Math.floor(y / CELL.height)]?.[Math.floor(x / CELL.width)] ?? " ");
    return glyph >= 0 && ROWS[y % CELL.height]?.[glyph * CELL.width + (x % CELL.width)] === "#";
  };
  const dotAt = (pixel: number): number => Math.floor(pixel / dot) - MARGIN;
  const pixels = new Uint32Array(width * height).map((_, index) =>
    isInk(dotAt(index % width), dotAt(index / width)) ? INK : PAPER,
  );
  return { width, height, data: new Uint8Array(pixels.buffer) };
}
