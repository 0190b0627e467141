/** What the shell and its threads ask of each other. A page's commits go straight to the compositor, on a port of their own. */

import type { Inspection } from "../../compositor/compositor";
import type { RendererName } from "../../compositor/options";
import type { CompositorStats } from "../../compositor/stats";
import type { Pixels } from "../../document/images/pixels";
import type { NetworkRequest, ResponseHead, SocketEvent } from "../../document/loading/network";
import type { Destination, OpenedVideo, Resource } from "../../document/loading/resource";
import type { ConsoleLevel } from "../../document/page/console-level";
import type { Navigation } from "../../document/page/embedder";
import type { TreeName, TreeNode } from "../../document/page/tree-node";
import type { Viewport } from "../../document/page/viewport";
import type { PageStage, TracedFrame } from "../../layers/stage-timer";
import type { BackendSettings, Input } from "../../platform-backends/backend";
import type { StorageChange, StorageName } from "../storage";

/** What a page needs at once when its scripts may run. */
export interface ScriptingState extends Readonly<Record<StorageName, ReadonlyMap<string, string>>> {
  readonly cookies: string;
}

export interface PageSettings {
  /** Tells the shell which page is asking. */
  readonly id: number;
  readonly document: Resource;
  /** Null for a page that is not trusted. */
  readonly scripting: ScriptingState | null;
  readonly userAgent: string;
  readonly viewport: Viewport;
  /** Its clock is the display's, and not one that the shell sets. */
  readonly isLive: boolean;
  readonly isVerbose: boolean;
}

export type PageNews =
  | { readonly type: "socket"; readonly id: number; readonly event: SocketEvent }
  | { readonly type: "cookies"; readonly cookies: string };

export interface PageService {
  /** Builds a page as far as its first commit, while the old one goes on. It replaces any other that is not shown. */
  prepare(settings: PageSettings, compositor: MessagePort): Promise<void>;
  /** Closes the old page in favour of the prepared one. */
  show(): void;
  discard(page: number): void;
  tell(page: number, news: PageNews): void;
  resize(viewport: Viewport): Promise<void>;
  setTime(time: number): Promise<void>;
  /** Gives the serial of a commit that shows the page as it is now. */
  commit(): Promise<number>;
  /** Resolves once the page has handled the input that the compositor has passed on. */
  catchUp(): Promise<void>;
  /** Rejects if the value has not settled within `patience` milliseconds. */
  evaluate(source: string, patience: number): Promise<unknown>;
  postMessage(data: unknown): Promise<void>;
  /** False where `delta` leads out of the document's own history. */
  traverse(delta: number): boolean;
  /** In its heap, its buffers and its WebAssembly memories. */
  heldBytes(): number;
  dump(tree: TreeName): TreeNode;
  times(): Record<PageStage, number>;
  takeTrace(goesOn: boolean): TracedFrame[];
  highlight(tree: TreeName, index: number | null): void;
  /** Keeps the thread busy, as a script in a loop would. */
  block(milliseconds: number): void;
}

/** What one page asks of the shell. It numbers its requests and sockets itself. */
export interface PageHost {
  fetch(url: string, destination: Destination): Promise<Resource>;
  openVideo(url: string): Promise<OpenedVideo>;
  request(id: number, request: NetworkRequest): Promise<ResponseHead>;
  readBody(id: number): Promise<Uint8Array | null>;
  cancelRequest(id: number): void;
  openSocket(id: number, url: string, protocols: readonly string[]): void;
  sendOnSocket(id: number, data: string | Uint8Array): void;
  closeSocket(id: number, code?: number, reason?: string): void;
  /** Gives the page's cookies as they then are. */
  setCookie(line: string): Promise<string>;
  store(area: StorageName, change: StorageChange): void;
  /** A number goes so many steps through the history. */
  navigate(to: Navigation | number): void;
  addressChanged(url: string): void;
  warn(line: string): void;
  ignore(line: string): void;
  console(level: ConsoleLevel, text: string): void;
  postMessage(data: unknown): void;
}

export interface PageRouter {
  /** Gives undefined for a page that is closed. */
  fromPage(page: number, method: keyof PageHost, args: unknown[]): unknown;
}

export interface CompositorSettings {
  readonly viewport: Viewport;
  readonly renderer: RendererName | "auto";
  readonly isLive: boolean;
  /** As 0xAABBGGRR. */
  readonly background?: number;
  /** Where there is one, the display decides the viewport. */
  readonly display?: DisplaySettings;
}

export interface DisplaySettings extends BackendSettings {
  /** A built-in backend's name, `auto`, or a module's URL. */
  readonly backend: string;
  /** In place of the display's own. */
  readonly scale?: number;
  readonly showsStats?: boolean;
}

export interface OpenedDisplay {
  readonly viewport: Viewport;
  readonly backend: string;
  /** Why `auto` chose it. */
  readonly reason?: string;
}

export interface CompositorService {
  start(settings: CompositorSettings): Promise<OpenedDisplay>;
  /** Gives the counts so far, against which the new page's can be measured. */
  openPage(page: MessagePort): CompositorStats;
  resize(viewport: Viewport): void;
  setTime(time: number): void;
  /** At a position in the picture, and not on the display. */
  input(event: Input): void;
  inspect(inspection: Inspection): void;
  screenshot(serial: number): Promise<Pixels>;
  stats(): CompositorStats;
  ping(): void;
  takeTrace(goesOn: boolean): TracedFrame[];
  /** Lets go of native resources, before the thread ends. */
  stop(): void;
}

export interface CompositorHost {
  warn(line: string): void;
  pageFailed(reason: string): void;
  displayChanged(viewport: Viewport): void;
  displayEnded(failure?: string): void;
  /** At most a few times a second, while there is input. */
  userActive(): void;
}
