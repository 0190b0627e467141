import type { ErrorReport } from "../loop/callbacks";
import type { RealmHost, ScriptPlatform } from "./realm";

export interface WorkerScript {
  readonly text: string;
  readonly url: string;
  /** That of its page, whose origin it has. */
  readonly pageUrl: string;
  readonly name: string;
  readonly isModule: boolean;
  readonly isLive: boolean;
  /** On the page's clock, as are all times here. */
  readonly time: number;
}

/**
 * A worker as its page sees it. On a manual clock each call ends once the worker is idle, and gives the time of its
 * next timer. On a live one it gives infinity, since the worker wakes itself.
 */
export interface WorkerService {
  start(script: WorkerScript): Promise<number>;
  deliver(time: number, data: unknown): Promise<number>;
  advanceTo(time: number): Promise<number>;
}

export interface WorkerThread extends WorkerService {
  terminate(): void;
}

/** A page as its worker sees it. */
export interface WorkerOwner<Text = Promise<string>> {
  readonly embedder: RealmHost["embedder"];
  importScript(url: string): Text;
  post(data: unknown): void;
  error(report: Omit<ErrorReport, "error">): void;
  closed(): void;
}

export interface WorkerHost extends RealmHost {
  /** The worker's thread blocks while its page fetches a script for it. */
  readonly owner: WorkerOwner<string>;
  readonly script: WorkerScript;
}

/** Runs on the worker's thread. */
export function serveWorker(createRealm: ScriptPlatform["createRealm"], owner: WorkerOwner<string>): WorkerService {
  let running: Promise<WorkerService>;
  const install = async (script: WorkerScript): Promise<WorkerService> => {
    const { realm, install } = await createRealm("worker");
    const location = { url: /^(data|blob):/.test(script.url) ? script.pageUrl : script.url, baseUrl: script.url };
    const host: WorkerHost = {
      realm,
      platform: globalThis,
      isLive: script.isLive,
      embedder: owner.embedder,
      location,
      objectUrls: new Map(),
      enter: (steps) => steps(),
      owner,
      script,
    };
    return install(host) as WorkerService;
  };
  return {
    async start(script) {
      running = install(script);
      return (await running).start(script);
    },
    deliver: async (time, data) => (await running).deliver(time, data),
    advanceTo: async (time) => (await running).advanceTo(time),
  };
}
