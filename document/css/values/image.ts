import type { Image } from "../generated/computed-values";
import { gradient } from "./gradient";
import { resolution } from "./numeric";
import type { ValueStream } from "./value-stream";

export const NO_IMAGE: Image = { kind: "none" };

export const DECODABLE_TYPE = /^image\/(png|jpeg|gif|webp|avif|svg\+xml)$/i;

/** Empty for a URL that names nothing. */
export function absoluteUrl(written: string, baseUrl: string): string {
  if (written.startsWith("data:")) return written;
  return written !== "" && URL.canParse(written, baseUrl || undefined)
    ? new URL(written, baseUrl || undefined).href
    : "";
}

function imageAt(written: string, density: number, stream: ValueStream): Image {
  if (written.startsWith("#")) return { kind: "none", reference: written.slice(1) };
  const url = absoluteUrl(written, stream.baseUrl);
  if (url === "") return NO_IMAGE;
  return { kind: "url", id: stream.context.imageId(url), density, url };
}

/** https://drafts.csswg.org/css-images-4/#image-values */
export function image(stream: ValueStream): Image | undefined {
  const url = stream.url();
  if (url !== undefined) return imageAt(url, 1, stream);
  return gradient(stream) ?? stream.callAny({ "image-set": imageSet, "-webkit-image-set": imageSet });
}

export function imageOrNone(stream: ValueStream): Image | undefined {
  return stream.accept("none") ? NO_IMAGE : image(stream);
}

interface ImageOption {
  readonly source: string | Image;
  readonly density: number;
  readonly isUsable: boolean;
}

function imageOption(stream: ValueStream): ImageOption | undefined {
  const source = stream.url() ?? stream.string() ?? gradient(stream);
  if (source === undefined) return undefined;
  const details = stream.anyOrder({ resolution, type: (inner) => inner.call("type", (within) => within.string()) });
  const density = details?.resolution ?? 1;
  return {
    source,
    density,
    isUsable: density > 0 && (details?.type === undefined || DECODABLE_TYPE.test(details.type)),
  };
}

/** https://drafts.csswg.org/css-images-4/#image-set-notation: the least dense that is sharp on this screen. */
function imageSet(stream: ValueStream): Image | undefined {
  const options = stream.commaList(imageOption)?.filter(({ isUsable }) => isUsable);
  if (!options) return undefined;
  const wanted = Math.min(stream.context.deviceScale(), Math.max(...options.map(({ density }) => density)));
  const best = options.sort((a, b) => a.density - b.density).find(({ density }) => density >= wanted);
  if (!best) return NO_IMAGE;
  return typeof best.source === "string" ? imageAt(best.source, best.density, stream) : best.source;
}

/** The id in `url(#id)`. For another document, the whole URL, which has a `#`; or empty if it names no element. */
export function elementReference(stream: ValueStream): string | undefined {
  const url = stream.url();
  if (!url || url.startsWith("#")) return url?.slice(1);
  return url.includes("#") ? absoluteUrl(url, stream.baseUrl) : "";
}
