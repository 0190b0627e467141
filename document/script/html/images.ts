import { parseNonNegativeInteger } from "../../dom/microsyntaxes";
import { HTML_NAMESPACE } from "../../dom/namespaces";
import type { PageImage } from "../../images/image-store";
import { DOMException } from "../bindings/dom-exception";
import { extend } from "../bindings/interfaces";
import { Element } from "../dom/nodes/element";
import { defineSteps } from "../dom/tree/element-steps";
import { NODE, page, wrap } from "../dom/wrappers";
import { fireFromTask } from "../events/dispatch";
import { delayLoadEvent } from "../execution/load-event";
import { contentSizeOf } from "../geometry/element-view";
import * as core from "../host/core";
import { holdClock } from "../loop/outside-work";
import { queueChainedTask } from "../loop/tasks";
import { fetchWhole } from "../network/fetching";
import { exposeByName } from "../window/window";
import { defineElementFactory } from "./element-factories";

/** https://html.spec.whatwg.org/#image-request */
interface ImageRequest {
  readonly image: PageImage;
  readonly density: number;
}

/** The size that an SVG image without one reports. */
const DEFAULT_SIZE = { width: 300, height: 150 };

/** An element keeps its image loaded for as long as it lives, which is how pages preload. */
const requests = new WeakMap<core.Element, ImageRequest | null>();
const releaser = new FinalizationRegistry<number>((id) => page.images.release(id));

page.images.fetchWithCors = (url, mode) => fetchWhole(url, "cors", mode === "anonymous" ? "same-origin" : "include");

/** https://html.spec.whatwg.org/#update-the-image-data */
function updateImage(element: core.Element): void {
  if (element.document !== page.document) return;
  const old = requests.get(element);
  const source = core.imageSourceOf(element, page.viewport);
  const request = source && { image: page.images.acquire(source.url, source.cors), density: source.density };
  requests.set(element, request);
  if (old && releaser.unregister(old)) page.images.release(old.image.id);
  if (request) releaser.register(element, request.image.id, request);
  if (!request && !element.hasAttribute("src")) return;
  const announce = (): unknown =>
    requests.get(element) === request &&
    fireFromTask(wrap(element), request?.image.state === "loaded" ? "load" : "error");
  const announced = Promise.resolve(request?.image.settled).then(() => queueChainedTask(announce));
  delayLoadEvent(announced);
  holdClock(announced);
}

function startImage(element: core.Element): void {
  if (!requests.has(element)) updateImage(element);
}

defineSteps("img", {
  connected(element) {
    exposeByName(element);
    startImage(element);
  },
  adopted: startImage,
  attributeChanged: (element, name) => /^(src|srcset|sizes|crossorigin)$/.test(name) && updateImage(element),
});

function naturalLength(element: core.Element, side: "width" | "height"): number {
  const request = requests.get(element);
  if (request?.image.state !== "loaded") return 0;
  const length = request.image.naturalSize[side];
  return Math.floor((length < 0 ? DEFAULT_SIZE[side] : length) / request.density);
}

function shownLength(element: core.Element, side: "width" | "height"): number {
  const shown = element.parent && contentSizeOf(element);
  return shown
    ? Math.round(shown[side])
    : (parseNonNegativeInteger(element.getAttribute(side)) ?? naturalLength(element, side));
}

extend(
  "HTMLImageElement",
  class extends Element {
    get width(): number {
      return shownLength(this[NODE], "width");
    }
    get height(): number {
      return shownLength(this[NODE], "height");
    }
    get naturalWidth(): number {
      return naturalLength(this[NODE], "width");
    }
    get naturalHeight(): number {
      return naturalLength(this[NODE], "height");
    }
    get complete(): boolean {
      return requests.get(this[NODE])?.image.state !== "loading";
    }
    get currentSrc(): string {
      return requests.get(this[NODE])?.image.url ?? "";
    }
    async decode(): Promise<void> {
      const image = requests.get(this[NODE])?.image;
      await image?.settled;
      if (image?.state !== "loaded") throw new DOMException("The image cannot be decoded", "EncodingError");
    }
  },
);

defineElementFactory("Image", "HTMLImageElement", (...size) => {
  const attributes = ["width", "height"].flatMap((name, index) =>
    size[index] === undefined ? [] : { name, value: `${Number(size[index]) >>> 0}` },
  );
  return new core.Element(page.document, HTML_NAMESPACE, "img", attributes);
});
