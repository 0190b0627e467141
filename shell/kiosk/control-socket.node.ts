import { once } from "node:events";
import { existsSync, lstatSync, mkdirSync, rmSync } from "node:fs";
import { connect, createServer, type Server, type Socket } from "node:net";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { causeOf } from "../../document/loading/diagnostics";
import { describeSystemError } from "../loading/system-errors.node";

const NAME = "control.sock";
/** Where the packaged systemd unit has it. */
const SERVICE_FOLDER = "/run/vitrine";
const MAX_REQUEST_BYTES = 64 * 1024;
/** `sun_path` holds so many, and Node would cut a longer path short in silence. */
const MAX_PATH_BYTES = 107;

/** A client sends one as JSON and ends its side. It gets `{ "result": … }` or `{ "error": "…" }` back. */
export interface ControlRequest {
  readonly command: string;
  readonly argument?: string;
}

/** Serves requests on a socket that only this user can use. Gives what closes it. */
export async function serveControl(
  chosen: string | undefined,
  answer: (request: ControlRequest) => Promise<unknown>,
): Promise<() => void> {
  const path = chosen ?? join(process.env.RUNTIME_DIRECTORY ?? ownFolders()[0], NAME);
  const clients = new Set<Socket>();
  const server = createServer({ allowHalfOpen: true }, (client) => {
    clients.add(client.on("error", () => {}).on("close", () => clients.delete(client)));
    void serveClient(client, answer);
  });
  try {
    if (!chosen) makePrivateFolder(dirname(path));
    await listen(server, path);
  } catch (error) {
    throw new Error(`Cannot listen at ${path}: ${describeSystemError(error)}`);
  }
  return () => {
    server.close();
    // A reply that is on its way, such as that to `quit`, still goes out.
    for (const client of clients) client.unref();
  };
}

export async function sendControl(chosen: string | undefined, request: ControlRequest): Promise<unknown> {
  const defaults = [...ownFolders().filter(isPrivate), SERVICE_FOLDER].map((folder) => join(folder, NAME));
  const paths = chosen ? [chosen] : defaults;
  for (const path of paths) {
    const socket = await connectTo(path);
    if (!socket) continue;
    const text = Buffer.concat(await socket.end(JSON.stringify(request)).toArray()).toString();
    if (!text) throw new Error("Vitrine ended before it answered");
    const { result, error } = JSON.parse(text);
    if (error !== undefined) throw new Error(error);
    return result;
  }
  throw new Error(`No "vitrine run" listens at ${paths.join(" or ")}`);
}

function ownFolders(): string[] {
  const { XDG_RUNTIME_DIR } = process.env;
  const shared = join(tmpdir(), `vitrine-${process.getuid?.() ?? "user"}`);
  return XDG_RUNTIME_DIR && existsSync(XDG_RUNTIME_DIR) ? [join(XDG_RUNTIME_DIR, "vitrine"), shared] : [shared];
}

/** In a folder that all users share, another could have made one of this name first. */
function isPrivate(folder: string): boolean {
  const status = lstatSync(folder, { throwIfNoEntry: false });
  return status?.isDirectory() === true && status.uid === process.getuid?.() && (status.mode & 0o022) === 0;
}

function makePrivateFolder(folder: string): void {
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  if (!isPrivate(folder)) throw new Error("its folder is not this user's alone");
}

async function listen(server: Server, path: string): Promise<void> {
  if (Buffer.byteLength(path) > MAX_PATH_BYTES)
    throw new Error(`a socket's path has a limit of ${MAX_PATH_BYTES} bytes`);
  const existing = lstatSync(path, { throwIfNoEntry: false });
  if (existing && !existing.isSocket()) throw new Error("a file that is no socket is in the way");
  if (existing && (await connectTo(path))?.destroy())
    throw new Error("another Vitrine listens there (--socket gives this one its own)");
  rmSync(path, { force: true });
  // The socket is bound at once, so it is never open to others, and no other file is made under this mask.
  const mask = process.umask(0o177);
  server.listen({ path });
  process.umask(mask);
  await once(server, "listening");
}

/** Null where nothing listens. */
async function connectTo(path: string): Promise<Socket | null> {
  const socket = connect({ path });
  try {
    await once(socket, "connect");
    return socket;
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === "ENOENT" || code === "ECONNREFUSED") return null;
    const advice = code === "EACCES" ? "; run this as the user that runs Vitrine, or with sudo" : "";
    throw new Error(`Cannot use ${path}: ${describeSystemError(error)}${advice}`);
  }
}

async function serveClient(client: Socket, answer: (request: ControlRequest) => Promise<unknown>): Promise<void> {
  try {
    let request = Buffer.alloc(0);
    for await (const part of client.iterator({ destroyOnReturn: false })) {
      request = Buffer.concat([request, part]);
      if (request.length > MAX_REQUEST_BYTES) throw new Error(`a request has a limit of ${MAX_REQUEST_BYTES} bytes`);
    }
    client.end(JSON.stringify({ result: await answer(JSON.parse(request.toString())) }));
  } catch (error) {
    client.resume().end(JSON.stringify({ error: causeOf(error) }));
  }
}
