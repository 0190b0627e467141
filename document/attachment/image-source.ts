import type { Viewport } from "../css/conditions/features";
import { matchesMedia } from "../css/conditions/media-query";
import { splitAt } from "../css/syntax/component-value";
import { parseComponentValues } from "../css/syntax/parse-values";
import { DECODABLE_TYPE } from "../css/values/image";
import { lengthInPixels } from "../css/values/standalone";
import type { Element } from "../dom/element";
import type { CorsMode } from "../images/image-store";

export interface ImageSource {
  readonly url: string;
  /** The image's pixels to a CSS pixel. */
  readonly density: number;
  readonly cors?: CorsMode;
}

const URL_ATTRIBUTES: Readonly<Record<string, string>> = { video: "poster", object: "data" };

/** A URL ends at white space, less any commas before that; its descriptors end at a comma. */
const CANDIDATE = /[\s,]*(\S*[^\s,])(?:,+|\s+([^,]*)|$)/gy;

/** https://drafts.csswg.org/css-content-3/#replaced: a lone image in `content` takes an element's place. */
export function contentImageOf({ style }: Element): ImageSource | null {
  const content = style?.get("content");
  const [item] = typeof content === "object" && content.length === 1 ? content : [];
  return item?.kind === "image" && item.url ? { url: item.url, density: item.density ?? 1 } : null;
}

/** https://html.spec.whatwg.org/multipage/images.html#select-an-image-source. The URL is absolute. */
export function imageSourceOf(element: Element, viewport: Viewport): ImageSource | null {
  const content = contentImageOf(element);
  if (content) return content;
  const plain = element.getAttribute(URL_ATTRIBUTES[element.htmlName] ?? "src");
  const candidates = element.htmlName === "img" ? candidatesOfImage(element, viewport) : [];
  if (plain && candidates.length === 0) candidates.push({ url: plain, density: 1 });
  candidates.sort((a, b) => a.density - b.density);
  const wanted = Math.min(viewport.scale, candidates.at(-1)?.density ?? 0);
  const best = candidates.find(({ density }) => density >= wanted);
  const url = element.document.resolveUrl(best?.url ?? null);
  return best && url ? { url, density: best.density, cors: corsModeOf(element) } : null;
}

function corsModeOf(element: Element): CorsMode {
  const value = element.htmlName === "img" ? element.getAttribute("crossorigin") : null;
  if (value === null) return null;
  return value.toLowerCase() === "use-credentials" ? "use-credentials" : "anonymous";
}

/** https://html.spec.whatwg.org/multipage/images.html#update-the-source-set */
function candidatesOfImage(image: Element, viewport: Viewport): ImageSource[] {
  for (const source of image.parentElement?.htmlName === "picture" ? image.parentElement.childElements() : []) {
    if (source === image) break;
    const candidates =
      source.htmlName === "source" && isUsable(source, viewport) ? parseSourceSet(source, viewport) : [];
    if (candidates.length > 0) return candidates;
  }
  const candidates = parseSourceSet(image, viewport);
  const url = image.getAttribute("src");
  const hasWidths = /\s\d+w\b/.test(image.getAttribute("srcset") ?? "");
  return url && !hasWidths ? [...candidates, { url, density: 1 }] : candidates;
}

function isUsable(source: Element, viewport: Viewport): boolean {
  const type = source.getAttribute("type")?.trim();
  return (
    (!type || DECODABLE_TYPE.test(type)) &&
    matchesMedia(parseComponentValues(source.getAttribute("media") ?? ""), viewport)
  );
}

/** https://html.spec.whatwg.org/multipage/images.html#parse-a-srcset-attribute */
function parseSourceSet(element: Element, viewport: Viewport): ImageSource[] {
  return [...(element.getAttribute("srcset") ?? "").matchAll(CANDIDATE)].flatMap(([, url, descriptor]) => {
    const [, amount, unit] = /^([\d.]+)([wx])(\s+\d+h)?$/.exec(descriptor?.trim() || "1x") ?? [];
    const density = Number(amount) / (unit === "w" ? sourceSizeOf(element, viewport) : 1);
    return density > 0 ? [{ url, density }] : [];
  });
}

/** https://html.spec.whatwg.org/multipage/images.html#parse-a-sizes-attribute */
function sourceSizeOf(element: Element, viewport: Viewport): number {
  for (const condition of splitAt(parseComponentValues(element.getAttribute("sizes") ?? ""), ",")) {
    const last = condition.pop();
    const size = last ? lengthInPixels(last, viewport) : null;
    if (size !== null && size >= 0 && matchesMedia(condition, viewport)) return size;
  }
  return viewport.width;
}
