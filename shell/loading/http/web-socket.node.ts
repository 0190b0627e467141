import WebSocket from "ws";
import type { Socket, SocketEvent } from "../../../document/loading/network";
import { withoutCredentials } from "../../../document/loading/urls";
import { MAX_RESOURCE_BYTES, TIME_LIMITS } from "../limits";
import { describeSystemError } from "../system-errors.node";
import type { HttpClient } from "./http-client.node";

const ABNORMAL_CLOSURE = 1006;

/** https://websockets.spec.whatwg.org/#concept-websocket-establish */
export async function connectSocket(
  client: HttpClient,
  { url, protocols, page }: { url: string; protocols: readonly string[]; page: URL },
  listener: (event: SocketEvent) => void,
): Promise<Socket> {
  const httpUrl = new URL(url.replace(/^ws/, "http"));
  const user = { page, as: "request" } as const;
  const { referer: _, ...headers } = client.headersFor({ url: httpUrl.href, headers: [], credentials: true, ...user });
  const socket = new WebSocket(withoutCredentials(url), [...protocols], {
    agent: await client.agentFor(httpUrl),
    headers,
    origin: page.origin,
    handshakeTimeout: TIME_LIMITS.silence,
    maxPayload: MAX_RESOURCE_BYTES,
  });
  socket.on("upgrade", (reply) => void client.setCookies(httpUrl, reply.headers["set-cookie"] ?? [], user));
  socket.on("open", () => listener({ type: "open", protocol: socket.protocol, extensions: socket.extensions }));
  socket.on("message", (data: Buffer, isBinary) =>
    listener({ type: "message", data: isBinary ? new Uint8Array(data) : data.toString() }),
  );
  socket.on("error", (error) => listener({ type: "error", cause: describeSystemError(error) }));
  socket.on("close", (code, reason) =>
    listener({ type: "close", code, reason: reason.toString(), wasClean: code !== ABNORMAL_CLOSURE }),
  );
  return socket;
}
