import { expect, test } from "vitest";
import { codecs } from "../../support/page";
import { writePng } from "../../support/png";

const [BLACK, WHITE, RED, BLUE] = ["000000", "ffffff", "ff0000", "0000ff"];

/** Two pixels of each colour type. A sample of -1 has every bit set, at any depth. */
const KINDS = [
  { colorType: 0, depths: [1, 2, 4, 8, 16], samples: [0, -1], rgba: `${BLACK}ff${WHITE}ff` },
  { colorType: 0, depths: [1, 2, 4, 8, 16], samples: [0, -1], tRNS: "0000", rgba: `${BLACK}00${WHITE}ff` },
  { colorType: 2, depths: [8, 16], samples: [-1, 0, 0, 0, 0, -1], rgba: `${RED}ff${BLUE}ff` },
  { colorType: 2, depths: [8, 16], samples: [0, 0, 0, 0, 0, -1], tRNS: "000000000000", rgba: `${BLACK}00${BLUE}ff` },
  { colorType: 3, depths: [1, 2, 4, 8], samples: [1, 0], PLTE: RED + BLUE, rgba: `${BLUE}ff${RED}ff` },
  { colorType: 3, depths: [1, 2, 4, 8], samples: [1, 0], PLTE: RED + BLUE, tRNS: "80", rgba: `${BLUE}ff${RED}80` },
  { colorType: 4, depths: [8, 16], samples: [0, -1, -1, 0], rgba: `${BLACK}ff${WHITE}00` },
  { colorType: 6, depths: [8, 16], samples: [-1, 0, 0, -1, 0, 0, -1, 0], rgba: `${RED}ff${BLUE}00` },
];

test.each(KINDS.flatMap(({ depths, ...kind }) => depths.map((depth) => ({ ...kind, depth }))))(
  "colour type $colorType at depth $depth gives $rgba",
  async ({ colorType, depth, samples, rgba, ...extra }) => {
    const bits = samples.map((sample) => (sample & (2 ** depth - 1)).toString(2).padStart(depth, "0")).join("");
    const bytes = bits.match(/.{1,8}/g).map((byte) => Number.parseInt(byte.padEnd(8, "0"), 2));
    const chunks = Object.fromEntries(Object.entries(extra).map(([name, hex]) => [name, Buffer.from(hex, "hex")]));
    const file = writePng({ width: 2, height: 1, depth, colorType, rows: Buffer.of(0, ...bytes), chunks });
    expect(Buffer.from((await codecs.decode("png", file)).data).toString("hex")).toBe(rgba);
  },
);
