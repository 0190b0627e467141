import { type Agent, type ClientRequestArgs, request } from "node:http";
import { isIPv6 } from "node:net";
import type { Duplex } from "node:stream";
import { getProxyForUrl } from "proxy-from-env";
import { silenceError, TIME_LIMITS } from "../limits";
import { basicAuthorization } from "./credentials.node";

const LOOPBACK = /^(localhost|127(\.\d+){3}|\[::1\])$/;

/** By `http_proxy`, `https_proxy`, `all_proxy` and `no_proxy`. As in browsers, loopback never goes through one. */
export function proxyFor(url: URL): URL | null {
  const setting = LOOPBACK.test(url.hostname) ? "" : getProxyForUrl(url.href);
  if (!setting) return null;
  const proxy = URL.parse(setting);
  if (!proxy || !/^https?:$/.test(proxy.protocol)) throw new Error("the environment's proxy is not an http(s) URL");
  return proxy;
}

export function proxyHeaders(proxy: URL, host: string): Record<string, string> {
  const authorization = basicAuthorization(proxy);
  return authorization ? { host, "proxy-authorization": authorization } : { host };
}

/** Makes `agent` reach its hosts by https://www.rfc-editor.org/rfc/rfc9110#name-connect. TLS stays end to end. */
export function throughTunnel(agent: Agent, proxy: URL, proxyAgent: Agent): Agent {
  const connectDirectly = agent.createConnection.bind(agent);
  const isSecure = Reflect.get(agent, "protocol") === "https:";
  agent.createConnection = (options, done) => {
    openTunnel(proxy, proxyAgent, options).then(
      (socket) => done?.(null, isSecure ? (connectDirectly({ ...options, socket } as never) as Duplex) : socket),
      (error: Error) => done?.(error, null as never),
    );
    return undefined;
  };
  return agent;
}

function openTunnel(proxy: URL, agent: Agent, { host, port }: ClientRequestArgs): Promise<Duplex> {
  const path = `${isIPv6(host ?? "") ? `[${host}]` : host}:${port}`;
  const options = { method: "CONNECT", path, agent, headers: proxyHeaders(proxy, path), timeout: TIME_LIMITS.silence };
  return new Promise((resolve, reject) => {
    const outgoing = request(proxy.origin, options);
    outgoing.on("timeout", () => outgoing.destroy(silenceError(TIME_LIMITS.silence))).on("error", reject);
    outgoing.on("connect", ({ statusCode, statusMessage }, socket) => {
      if (statusCode === 200) return resolve(socket.setTimeout(0));
      socket.destroy();
      reject(new Error(`the proxy answered ${statusCode} ${statusMessage}`));
    });
    outgoing.end();
  });
}
