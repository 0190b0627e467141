import { parseContentType } from "../../loading/content-type";
import { causeOf } from "../../loading/diagnostics";
import { describeUrl } from "../../loading/urls";
import { host } from "../bindings/host";
import { decodeText } from "../files/bytes";
import type { ScriptPlace } from "../host/realm";
import { headerOf } from "../network/cors";
import { fetchResource, readWhole } from "../network/fetching";

export interface FetchedScript {
  readonly text: string;
  readonly mimeType: string;
  readonly place: ScriptPlace;
}

export class ScriptLoadError extends TypeError {
  constructor(url: string, cause: string) {
    super(`Cannot load the script ${describeUrl(url)}: ${cause}`);
  }
}

/** https://html.spec.whatwg.org/#fetch-a-classic-script */
export async function fetchScript(
  url: string,
  mode: "cors" | "no-cors" | "same-origin",
  encoding = "utf-8",
): Promise<FetchedScript> {
  try {
    const credentials = mode === "no-cors" ? "include" : "same-origin";
    const response = await fetchResource({ url, method: "GET", headers: [], mode, credentials });
    if (response.status < 200 || response.status > 299) {
      response.cancel();
      throw new Error(`the server answered ${response.status} ${response.statusText}`.trim());
    }
    const { mimeType, charset } = parseContentType(headerOf(response.headers, "content-type") ?? "");
    const text = decodeText(await readWhole(response), charset || encoding);
    await host.prepareFor?.(text);
    return { text, mimeType, place: { url: response.url, baseUrl: response.url, line: 1 } };
  } catch (error) {
    throw new ScriptLoadError(url, causeOf(error));
  }
}
