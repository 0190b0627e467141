import { type Orientation, readExifOrientation, UPRIGHT } from "./exif-orientation";
import type { BitmapFormat } from "./image-format";

/** 64 megapixels decode to 256 MB, which is all that a small board can be asked for. */
const MAX_PIXELS = 64 * 1024 * 1024;
/** Their decoder is JavaScript, and takes seven times the memory. */
const MAX_CMYK_PIXELS = 16 * 1024 * 1024;

export interface BitmapHeader {
  /** Of the upright picture. */
  readonly width: number;
  readonly height: number;
  readonly orientation: Orientation;
  readonly isCmyk?: boolean;
}

const READERS: Record<BitmapFormat, (view: DataView) => BitmapHeader> = {
  png: readPng,
  jpeg: readJpeg,
  gif: (view) => upright(view.getUint16(6, true), view.getUint16(8, true)),
  webp: readWebp,
  avif: readAvif,
};

/** Finds a picture's size without decoding it. Throws when the file is damaged or too large. */
export function readBitmapHeader(format: BitmapFormat, bytes: Uint8Array): BitmapHeader {
  let header = upright(0, 0);
  try {
    header = READERS[format](new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength));
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
  }
  const pixels = header.width * header.height;
  if (!pixels) throw new Error(`the ${format.toUpperCase()} file is damaged or cut short`);
  const [limit, unit] = header.isCmyk ? [MAX_CMYK_PIXELS, "CMYK pixels"] : [MAX_PIXELS, "image pixels"];
  if (pixels > limit) throw new Error(`${header.width}×${header.height} is past the limit of ${limit} ${unit}`);
  return header;
}

function upright(width: number, height: number, orientation: Orientation = UPRIGHT): BitmapHeader {
  return orientation.swapsAxes ? { width: height, height: width, orientation } : { width, height, orientation };
}

function tagAt(view: DataView, at: number): string {
  return String.fromCharCode(...[0, 1, 2, 3].map((i) => view.getUint8(at + i)));
}

/** https://www.w3.org/TR/png-3/#5Chunk-layout */
function readPng(view: DataView): BitmapHeader {
  let orientation = UPRIGHT;
  for (let at = 8; tagAt(view, at + 4) !== "IDAT"; at += view.getUint32(at) + 12) {
    if (tagAt(view, at + 4) === "eXIf") orientation = readExifOrientation(view, at + 8);
  }
  return upright(view.getUint32(16), view.getUint32(20), orientation);
}

/** https://www.w3.org/Graphics/JPEG/itu-t81.pdf, annex B */
function readJpeg(view: DataView): BitmapHeader {
  let orientation = UPRIGHT;
  for (let at = 2; ; at += 2 + view.getUint16(at + 2)) {
    while (view.getUint8(at) !== 0xff || view.getUint8(at + 1) === 0xff) at++;
    const marker = view.getUint8(at + 1);
    if (marker === 0xe1 && tagAt(view, at + 4) === "Exif") orientation = readExifOrientation(view, at + 10);
    const startsFrame = marker >> 4 === 0xc && ![0xc4, 0xc8, 0xcc].includes(marker);
    if (!startsFrame) continue;
    const isCmyk = view.getUint8(at + 9) === 4;
    return { ...upright(view.getUint16(at + 7), view.getUint16(at + 5), orientation), isCmyk };
  }
}

/** https://developers.google.com/speed/webp/docs/riff_container */
function readWebp(view: DataView): BitmapHeader {
  switch (tagAt(view, 12)) {
    case "VP8X":
      return upright((view.getUint32(23, true) >>> 8) + 1, (view.getUint32(26, true) >>> 8) + 1);
    case "VP8L": {
      const bits = view.getUint32(21, true);
      return upright((bits & 0x3fff) + 1, ((bits >>> 14) & 0x3fff) + 1);
    }
    default:
      return upright(view.getUint16(26, true) & 0x3fff, view.getUint16(28, true) & 0x3fff);
  }
}

/** https://aomediacodec.github.io/av1-avif/#image-spatial-extents-property. The largest item is the picture; others are its tiles or thumbnails. */
function readAvif(view: DataView): BitmapHeader {
  const headerSizes: Record<string, number> = { meta: 12, iprp: 8, ipco: 8 };
  let [width, height, quarterTurns] = [0, 0, 0];
  for (let at = 0; at + 8 < view.byteLength && view.getUint32(at) >= 8; ) {
    const tag = tagAt(view, at + 4);
    if (tag === "irot") quarterTurns = view.getUint8(at + 8) & 3;
    if (tag === "ispe" && view.getUint32(at + 12) * view.getUint32(at + 16) > width * height) {
      [width, height] = [view.getUint32(at + 12), view.getUint32(at + 16)];
    }
    at += headerSizes[tag] ?? view.getUint32(at);
  }
  const swapsAxes = quarterTurns % 2 === 1;
  return upright(width, height, { swapsAxes, mirrorsX: quarterTurns >= 2, mirrorsY: [1, 2].includes(quarterTurns) });
}
