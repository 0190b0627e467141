import { getBOMEncoding, labelToName, legacyHookDecode } from "@exodus/bytes/encoding-lite.js";
import sniffHtmlEncoding from "html-encoding-sniffer";
import type { Resource } from "../loading/resource";

export interface DecodedText {
  readonly text: string;
  readonly encoding: string;
}

/** The lean decoder leaves these out for their tables' size; every runtime has them built in. */
const MULTI_BYTE_ENCODINGS = new Set(["Big5", "EUC-JP", "EUC-KR", "gb18030", "GBK", "ISO-2022-JP", "Shift_JIS"]);

/** https://html.spec.whatwg.org/#encoding-sniffing-algorithm */
export function decodeHtml({ bytes, charset }: Resource): DecodedText {
  const labelled = sniffHtmlEncoding(bytes, { transportLayerEncodingLabel: charset, defaultEncoding: "" });
  return decode(bytes, labelled || guessEncoding(bytes));
}

/** https://www.w3.org/TR/xml/#sec-guessing */
export function decodeXml({ bytes, charset }: Resource): DecodedText {
  const declared = declaredEncoding(bytes, /^<\?xml[^>]*encoding\s*=\s*["']([^"']*)/);
  return decode(bytes, encodingNamed(charset) ?? declared ?? utf16Encoding(bytes) ?? "UTF-8");
}

/** https://drafts.csswg.org/css-syntax-3/#determine-the-fallback-encoding */
export function decodeCss({ bytes, charset }: Resource, environmentEncoding: string): DecodedText {
  const declared = declaredEncoding(bytes, /^@charset "([^"]*)";/);
  return decode(bytes, encodingNamed(charset) ?? declared ?? utf16Encoding(bytes) ?? environmentEncoding);
}

/** Why the text may not be what its author wrote, if there is a sign of that. */
export function doubtAbout(bytes: Uint8Array, { text, encoding }: DecodedText): string | null {
  if (bytes.length === 0) return "is empty";
  const replaced = encoding === "UTF-8" ? text.indexOf("\ufffd") : -1;
  if (replaced < 0 || isUtf8(bytes)) return null;
  return `says that it is UTF-8, but is not on line ${text.slice(0, replaced).split("\n").length}`;
}

function decode(bytes: Uint8Array, fallback: string): DecodedText {
  const encoding = encodingNamed(getBOMEncoding(bytes) ?? undefined) ?? fallback;
  if (encoding === "UTF-8" || MULTI_BYTE_ENCODINGS.has(encoding))
    return { text: new TextDecoder(encoding).decode(bytes), encoding };
  return { text: legacyHookDecode(bytes, encoding), encoding };
}

/** Text with no label is UTF-8 if it can be: other encodings are valid UTF-8 only by a rare accident. */
function guessEncoding(bytes: Uint8Array): string {
  return utf16Encoding(bytes) ?? (isUtf8(bytes) ? "UTF-8" : "windows-1252");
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
