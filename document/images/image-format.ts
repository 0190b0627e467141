export type BitmapFormat = "png" | "jpeg" | "gif" | "webp" | "avif";
export type ImageFormat = BitmapFormat | "svg";

const SNIFFED_LENGTH = 1024;

const SIGNATURES: readonly (readonly [BitmapFormat, RegExp])[] = [
  ["png", /^\x89PNG\r\n/],
  ["jpeg", /^\xff\xd8\xff/],
  ["gif", /^GIF8[79]a/],
  ["webp", /^RIFF.{4}WEBP/s],
  ["avif", /^.{4}ftyp(.{4}){0,12}?avi[fs]/s],
];
const SVG_START = /^(\xef\xbb\xbf|\xff\xfe|\xfe\xff)?\s*(<[?!].*)?<(\w+:)?svg[\s>]/s;

/**
 * https://mimesniff.spec.whatwg.org/#matching-an-image-type-pattern
 * Content comes first, because extensions and content types are often wrong.
 */
export function sniffImageFormat(bytes: Uint8Array, mimeType = ""): ImageFormat | null {
  const start = String.fromCharCode(...bytes.subarray(0, SNIFFED_LENGTH));
  const match = SIGNATURES.find(([, signature]) => signature.test(start));
  // Without its zeros, the start of UTF-16 reads as ASCII.
  return match?.[0] ?? (mimeType === "image/svg+xml" || SVG_START.test(start.replaceAll("\0", "")) ? "svg" : null);
}
