import { causeOf } from "../../loading/diagnostics";
import type { Resource } from "../../loading/resource";
import { describeUrl } from "../../loading/urls";
import { host } from "../bindings/host";
import { decodeText } from "../files/bytes";
import type { ScriptPlace } from "../host/realm";
import { fetchWhole } from "../network/fetching";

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
  decode = ({ bytes, charset }: Resource): string => decodeText(bytes, charset || "utf-8"),
): Promise<FetchedScript> {
  try {
    const file = await fetchWhole(url, mode, mode === "no-cors" ? "include" : "same-origin");
    const text = decode(file);
    await host.prepareFor?.(text);
    return { text, mimeType: file.mimeType, place: { url: file.url, baseUrl: file.url, line: 1 } };
  } catch (error) {
    throw new ScriptLoadError(url, causeOf(error));
  }
}
