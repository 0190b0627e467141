export type Channels = readonly [number, number, number];
type Matrix = readonly [Channels, Channels, Channels];

/** A channel or alpha that is NaN is missing (`none`). RGB channels run from 0 to 1, and hues are in degrees. */
export interface PreciseColor {
  readonly space: SpaceName;
  readonly channels: Channels;
  readonly alpha: number;
}

/** The spaces form a tree, with XYZ under the D65 white at its root. */
interface Space {
  readonly base: SpaceName;
  readonly toBase: (channels: Channels) => Channels;
  readonly fromBase: (channels: Channels) => Channels;
}

export const RGB_SPACES = ["srgb", "srgb-linear", "display-p3", "a98-rgb", "prophoto-rgb", "rec2020"] as const;
export const XYZ_SPACES = ["xyz", "xyz-d65", "xyz-d50"] as const;
export const SPACE_NAMES = [...RGB_SPACES, ...XYZ_SPACES, "lab", "oklab", "lch", "oklch", "hsl", "hwb"] as const;
export type SpaceName = (typeof SPACE_NAMES)[number];

export const HUE_CHANNELS: Partial<Record<SpaceName, number>> = { hsl: 0, hwb: 0, lch: 2, oklch: 2 };

export function mapChannels(channels: Channels, convert: (channel: number, index: number) => number): Channels {
  return [convert(channels[0], 0), convert(channels[1], 1), convert(channels[2], 2)];
}

function transform(matrix: Matrix, [x, y, z]: Channels): Channels {
  return mapChannels([0, 1, 2], (row) => matrix[row][0] * x + matrix[row][1] * y + matrix[row][2] * z);
}

function invert(m: Matrix): Matrix {
  const cofactor = (i: number, j: number): number =>
    m[(i + 1) % 3][(j + 1) % 3] * m[(i + 2) % 3][(j + 2) % 3] -
    m[(i + 1) % 3][(j + 2) % 3] * m[(i + 2) % 3][(j + 1) % 3];
  const determinant = m[0][0] * cofactor(0, 0) + m[0][1] * cofactor(0, 1) + m[0][2] * cofactor(0, 2);
  const row = (i: number): Channels => mapChannels([0, 1, 2], (j) => cofactor(j, i) / determinant);
  return [row(0), row(1), row(2)];
}

interface Transfer {
  readonly toLinear: (value: number) => number;
  readonly fromLinear: (value: number) => number;
}

function gamma(exponent: number): Transfer {
  return { toLinear: (value) => value ** exponent, fromLinear: (value) => value ** (1 / exponent) };
}

const SRGB_TRANSFER: Transfer = {
  toLinear: (value) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4),
  fromLinear: (value) => (value <= 0.0031308 ? value * 12.92 : 1.055 * value ** (1 / 2.4) - 0.055),
};

function mirrored(channels: Channels, curve: (value: number) => number): Channels {
  return mapChannels(channels, (value) => Math.sign(value) * curve(Math.abs(value)));
}

function matrixSpace(base: SpaceName, matrix: Matrix, transfer: Transfer = gamma(1)): Space {
  const inverse = invert(matrix);
  return {
    base,
    toBase: (channels) => transform(matrix, mirrored(channels, transfer.toLinear)),
    fromBase: (channels) => mirrored(transform(inverse, channels), transfer.fromLinear),
  };
}

type Chromaticity = readonly [x: number, y: number];

function xyzOf([x, y]: Chromaticity): Channels {
  return [x / y, 1, (1 - x - y) / y];
}

const WHITES = { xyz: xyzOf([0.3127, 0.329]), "xyz-d50": xyzOf([0.3457, 0.3585]) };

/** The matrix scales the primaries so that they add up to the white. */
function rgbSpace(base: keyof typeof WHITES, primaries: readonly Chromaticity[], transfer: Transfer): Space {
  const columns = primaries.map(xyzOf);
  const row = (index: number, scales: Channels): Channels =>
    mapChannels(scales, (scale, i) => scale * columns[i][index]);
  const scaled = (scales: Channels): Matrix => [row(0, scales), row(1, scales), row(2, scales)];
  return matrixSpace(base, scaled(transform(invert(scaled([1, 1, 1])), WHITES[base])), transfer);
}

function polarSpace(base: SpaceName, greyChroma: number): Space {
  const radians = Math.PI / 180;
  return {
    base,
    toBase: ([lightness, chroma, hue]) => [
      lightness,
      chroma * Math.cos(hue * radians),
      chroma * Math.sin(hue * radians),
    ],
    fromBase: ([lightness, a, b]) => {
      const chroma = Math.hypot(a, b);
      return [lightness, chroma, chroma < greyChroma ? Number.NaN : (Math.atan2(b, a) / radians + 360) % 360];
    },
  };
}

const LAB_KNEE = 6 / 29;

const LAB: Space = {
  base: "xyz-d50",
  toBase: ([lightness, a, b]) => {
    const y = (lightness + 16) / 116;
    const expand = (t: number): number => (t > LAB_KNEE ? t ** 3 : 3 * LAB_KNEE ** 2 * (t - 4 / 29));
    return mapChannels([y + a / 500, y, y - b / 200], (t, i) => expand(t) * WHITES["xyz-d50"][i]);
  },
  fromBase: (xyz) => {
    const compress = (t: number): number => (t > LAB_KNEE ** 3 ? Math.cbrt(t) : t / (3 * LAB_KNEE ** 2) + 4 / 29);
    const [x, y, z] = mapChannels(xyz, (t, i) => compress(t / WHITES["xyz-d50"][i]));
    return [116 * y - 16, 500 * (x - y), 200 * (y - z)];
  },
};

const LINEAR_SRGB_TO_CONES: Matrix = [
  [0.4122214708, 0.5363325363, 0.0514459929],
  [0.2119034982, 0.6806995451, 0.1073969566],
  [0.0883024619, 0.2817188376, 0.6299787005],
];
const CONES_TO_OKLAB: Matrix = [
  [0.2104542553, 0.793617785, -0.0040720468],
  [1.9779984951, -2.428592205, 0.4505937099],
  [0.0259040371, 0.7827717662, -0.808675766],
];
const CONES = matrixSpace("srgb-linear", invert(LINEAR_SRGB_TO_CONES), gamma(3));
const OKLAB_TO_CONES = invert(CONES_TO_OKLAB);

const OKLAB: Space = {
  base: "srgb-linear",
  toBase: (channels) => CONES.toBase(transform(OKLAB_TO_CONES, channels)),
  fromBase: (channels) => transform(CONES_TO_OKLAB, CONES.fromBase(channels)),
};

/** The fully saturated colour of a hue, with channels from 0 to 1. */
function pureColorOf(hue: number): Channels {
  return mapChannels([0, 120, 240], (primary) => {
    const distance = Math.abs(((((hue - primary) % 360) + 540) % 360) - 180);
    return Math.max(0, Math.min(1, 2 - distance / 60));
  });
}

function hueOf([red, green, blue]: Channels): number {
  const most = Math.max(red, green, blue);
  const range = most - Math.min(red, green, blue);
  if (range < 1e-6) return Number.NaN;
  const sixths =
    most === red ? (green - blue) / range + 6 : most === green ? (blue - red) / range + 2 : (red - green) / range + 4;
  return (sixths * 60) % 360;
}

const HSL: Space = {
  base: "srgb",
  toBase: ([hue, saturation, lightness]) => {
    const reach = (saturation * Math.min(lightness, 100 - lightness)) / 100;
    return mapChannels(pureColorOf(hue), (pure) => (lightness + reach * (2 * pure - 1)) / 100);
  },
  fromBase: (rgb) => {
    const lightness = (Math.max(...rgb) + Math.min(...rgb)) / 2;
    const room = Math.min(lightness, 1 - lightness);
    return [hueOf(rgb), room > 1e-6 ? (100 * (Math.max(...rgb) - lightness)) / room : 0, 100 * lightness];
  },
};

const HWB: Space = {
  base: "srgb",
  toBase: ([hue, white, black]) => {
    const total = Math.max(100, white + black);
    return mapChannels(pureColorOf(hue), (pure) => (pure * (total - white - black) + white) / total);
  },
  fromBase: (rgb) => [hueOf(rgb), 100 * Math.min(...rgb), 100 * (1 - Math.max(...rgb))],
};

const BRADFORD_D50_TO_D65: Matrix = [
  [0.9554734215, -0.0230984549, 0.0632592432],
  [-0.0283697093, 1.0099953981, 0.0210414412],
  [0.0123140149, -0.0205076493, 1.3303659262],
];

const XYZ: Space = { base: "xyz", toBase: (channels) => channels, fromBase: (channels) => channels };

// biome-ignore format: a table
const SPACES: Record<SpaceName, Space> = {
  xyz: XYZ,
  "xyz-d65": XYZ,
  "xyz-d50": matrixSpace("xyz", BRADFORD_D50_TO_D65),
  "srgb-linear": rgbSpace("xyz", [[0.64, 0.33], [0.3, 0.6], [0.15, 0.06]], gamma(1)),
  "display-p3": rgbSpace("xyz", [[0.68, 0.32], [0.265, 0.69], [0.15, 0.06]], SRGB_TRANSFER),
  "a98-rgb": rgbSpace("xyz", [[0.64, 0.33], [0.21, 0.71], [0.15, 0.06]], gamma(563 / 256)),
  "prophoto-rgb": rgbSpace("xyz-d50", [[0.734699, 0.265301], [0.159597, 0.840403], [0.036598, 0.000105]], gamma(1.8)),
  rec2020: rgbSpace("xyz", [[0.708, 0.292], [0.17, 0.797], [0.131, 0.046]], gamma(2.4)),
  srgb: matrixSpace("srgb-linear", [[1, 0, 0], [0, 1, 0], [0, 0, 1]], SRGB_TRANSFER),
  hsl: HSL,
  hwb: HWB,
  lab: LAB,
  lch: polarSpace("lab", 0.0015),
  oklab: OKLAB,
  oklch: polarSpace("oklab", 0.000004),
};

/** https://drafts.csswg.org/css-color-4/#color-conversion */
export function convert(color: PreciseColor, target: SpaceName): PreciseColor {
  if (color.space === target) return color;
  const descent: SpaceName[] = [target];
  while (descent[0] !== "xyz") descent.unshift(SPACES[descent[0]].base);
  let { space } = color;
  let channels = mapChannels(color.channels, (channel) => channel || 0);
  for (; !descent.includes(space); space = SPACES[space].base) channels = SPACES[space].toBase(channels);
  for (const step of descent.slice(descent.indexOf(space) + 1)) channels = SPACES[step].fromBase(channels);
  return { space: target, channels, alpha: color.alpha };
}

function toByte(value: number): number {
  // The nudge keeps an exact half, as in a 50% grey, from falling either way by rounding errors.
  return Math.round(Math.max(0, Math.min(1, value || 0)) * 255 + 1e-6);
}

/** To 0xAABBGGRR in sRGB. What is out of gamut is clipped, as in Chromium. */
export function pack(color: PreciseColor): number {
  const [red, green, blue] = convert(color, "srgb").channels;
  return (toByte(red) | (toByte(green) << 8) | (toByte(blue) << 16) | (toByte(color.alpha) << 24)) >>> 0;
}

export function unpack(packed: number): PreciseColor {
  const channels = mapChannels([0, 8, 16], (shift) => ((packed >> shift) & 255) / 255);
  return { space: "srgb", channels, alpha: (packed >>> 24) / 255 };
}
