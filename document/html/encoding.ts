import { getBOMEncoding, labelToName, legacyHookDecode } from "@exodus/bytes/encoding-lite.js";
import sniffHtmlEncoding from "html-encoding-sniffer";
import type { Resource } from "../loading/resource";

export interface DecodedText {
  readonly text: string;
  readonly encoding: string;
  /** Why the text may not be what its author wrote, if there is a sign of that. It follows the file's name. */
  readonly doubt: string | null;
}

/** The lean decoder leaves these out for their tables' size; every runtime has them built in. */
const MULTI_BYTE_ENCODINGS = new Set(["Big5", "EUC-JP", "EUC-KR", "gb18030", "GBK", "ISO-2022-JP", "Shift_JIS"]);

const NOT_ASCII = /\P{ASCII}/u;

/** https://html.spec.whatwg.org/#encoding-sniffing-algorithm */
export function decodeHtml({ bytes, charset }: Resource): DecodedText {
  const labelled = sniffHtmlEncoding(bytes, { transportLayerEncodingLabel: charset, defaultEncoding: "" });
  return decode(bytes, labelled || null);
}

/** https://www.w3.org/TR/xml/#sec-guessing */
export function decodeXml({ bytes, charset }: Resource): DecodedText {
  const declared = declaredEncoding(bytes, /^<\?xml[^>]*encoding\s*=\s*["']([^"']*)/);
  return decode(bytes, encodingNamed(charset) ?? declared);
}

/** https://drafts.csswg.org/css-syntax-3/#determine-the-fallback-encoding */
export function decodeCss({ bytes, charset }: Resource, environmentEncoding: string): DecodedText {
  const declared = declaredEncoding(bytes, /^@charset "([^"]*)";/);
  return decode(bytes, encodingNamed(charset) ?? declared, environmentEncoding);
}

/** https://html.spec.whatwg.org/#fetch-a-classic-script */
export function decodeScript({ bytes, charset }: Resource, environmentLabel: string): DecodedText {
  return decode(bytes, encodingNamed(charset), encodingNamed(environmentLabel));
}

/**
 * A mark outranks a label. Text with neither is UTF-8 if it can be, since other encodings are valid UTF-8 only by a
 * rare accident. Else it is in the legacy encoding of the page that names it, or else in windows-1252.
 */
function decode(bytes: Uint8Array, label: string | null, environment: string | null = null): DecodedText {
  const stated = encodingNamed(getBOMEncoding(bytes) ?? undefined) ?? label ?? utf16Encoding(bytes);
  const known = stated ?? (isMostlyUtf8(bytes) ? "UTF-8" : environment?.startsWith("UTF-") ? null : environment);
  const encoding = known ?? "windows-1252";
  const isBuiltIn = encoding === "UTF-8" || MULTI_BYTE_ENCODINGS.has(encoding);
  const text = isBuiltIn ? new TextDecoder(encoding).decode(bytes) : legacyHookDecode(bytes, encoding);
  const doubt = known
    ? doubtAboutLabel(bytes, text, encoding)
    : `names no encoding and is not UTF-8 on line ${lineOf(text, NOT_ASCII)}, so it was read as ${encoding}`;
  return { text, encoding, doubt };
}

function doubtAboutLabel(bytes: Uint8Array, text: string, encoding: string): string | null {
  if (encoding === "UTF-8") {
    const isDamaged = text.includes("\ufffd") && !isUtf8(bytes);
    return isDamaged ? `was read as UTF-8, but is not on line ${lineOf(text, /\ufffd/)}` : null;
  }
  const looksLikeUtf8 = !encoding.startsWith("UTF-") && bytes.some((byte) => byte > 0x7f) && isUtf8(bytes);
  return looksLikeUtf8 ? `says that it is ${encoding}, but looks like UTF-8 on line ${lineOf(text, NOT_ASCII)}` : null;
}

function lineOf(text: string, pattern: RegExp): number {
  return text.slice(0, text.search(pattern)).split("\n").length;
}

/** One stray byte should not garble every accent of a file. */
function isMostlyUtf8(bytes: Uint8Array): boolean {
  if (isUtf8(bytes)) return true;
  const beyondAscii = new TextDecoder().decode(bytes).replace(/\p{ASCII}+/gu, "");
  return beyondAscii.replaceAll("\ufffd", "").length > 0.75 * beyondAscii.length;
}

function isUtf8(bytes: Uint8Array): boolean {
  try {
    new TextDecoder("utf-8", { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

/** Markup and style sheets start with ASCII, which UTF-16 pads with zeros. */
function utf16Encoding([first, second, third, fourth]: Uint8Array): string | null {
  if (first && third && second === 0 && fourth === 0) return "UTF-16LE";
  return second && fourth && first === 0 && third === 0 ? "UTF-16BE" : null;
}

/** A label that can be read as ASCII cannot truly be in UTF-16. */
function declaredEncoding(bytes: Uint8Array, pattern: RegExp): string | null {
  const encoding = encodingNamed(pattern.exec(String.fromCharCode(...bytes.subarray(0, 1024)))?.[1]);
  return encoding?.startsWith("UTF-16") ? "UTF-8" : encoding;
}

export function encodingNamed(label: string | undefined): string | null {
  return label ? labelToName(label) : null;
}
