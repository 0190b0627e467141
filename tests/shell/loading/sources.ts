import { onTestFinished } from "vitest";
import type { NetworkRequest, NetworkResponse } from "../../../document/loading/network";
import type { HttpSettings } from "../../../shell/loading/http/http-client.node";
import type { PageSource, ResourceRequest } from "../../../shell/loading/page-source";
import { NodePageSource } from "../../../shell/loading/page-source.node";
import { Web } from "../../../shell/loading/web.node";

export const freshSignal = () => new AbortController().signal;

export function makeWeb(settings: Partial<HttpSettings> = {}): Web {
  const web = new Web({ userAgent: "Test", headersFor: () => ({}), ...settings });
  onTestFinished(() => web.close());
  return web;
}

export function sourceOf(page: string, root?: string, web = makeWeb()): PageSource {
  return NodePageSource.locate({ web }, page, root);
}

export function fetchFrom(source: PageSource, url = source.url, more: Partial<ResourceRequest> = {}) {
  return source.fetch({ url, destination: url === source.url ? "document" : "image", signal: freshSignal(), ...more });
}

export async function textFrom(source: PageSource, url?: string, more?: Partial<ResourceRequest>): Promise<string> {
  return Buffer.from((await fetchFrom(source, url, more)).bytes).toString();
}

/** As a script would ask. */
export function requestFrom(source: PageSource, url: string, more: Partial<NetworkRequest> = {}) {
  return source.request({ url, method: "GET", headers: [], credentials: true, ...more }, freshSignal());
}

export async function readAll(response: NetworkResponse): Promise<string> {
  const part = await response.read();
  return part ? Buffer.from(part) + (await readAll(response)) : "";
}
