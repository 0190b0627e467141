import { tagOf } from "../bindings/conversions";
import { platform } from "../bindings/host";

export function encodeText(text: string): Uint8Array {
  return new platform.TextEncoder().encode(text);
}

/** An encoding that is not known is taken for UTF-8. */
export function decodeText(bytes: Uint8Array, encoding = "utf-8"): string {
  try {
    return new platform.TextDecoder(encoding).decode(bytes);
  } catch {
    return decodeText(bytes);
  }
}

/** A copy of the bytes of a buffer or a view. Null for any other value. */
export function copyBytes(value: unknown): Uint8Array | null {
  if (ArrayBuffer.isView(value)) return new Uint8Array(value.buffer, value.byteOffset, value.byteLength).slice();
  return tagOf(value) === "ArrayBuffer" ? new Uint8Array(value as ArrayBuffer).slice() : null;
}

/** The result has a buffer of its own, with nothing else in it. */
export function joinBytes(parts: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const joined = new Uint8Array(parts.reduce((sum, { length }) => sum + length, 0));
  let offset = 0;
  for (const part of parts) {
    joined.set(part, offset);
    offset += part.length;
  }
  return joined;
}

/** One character for each byte. */
export function asBinaryString(bytes: Uint8Array): string {
  const CHUNK = 8192;
  let text = "";
  for (let at = 0; at < bytes.length; at += CHUNK) text += String.fromCharCode(...bytes.subarray(at, at + CHUNK));
  return text;
}

export function asDataUrl(bytes: Uint8Array, type: string): string {
  return `data:${type};base64,${platform.btoa(asBinaryString(bytes))}`;
}
