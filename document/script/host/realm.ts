import type { Embedder } from "../../page/embedder";
import type { WorkerOwner, WorkerThread } from "./workers";

/** Where a script's text starts. Lines count from 1. */
export interface ScriptPlace {
  readonly url: string;
  readonly line: number;
  /** What its `import()` resolves against. */
  readonly baseUrl: string;
}

export interface CompiledModule {
  readonly specifiers: readonly string[];
  readonly namespace: object;
  /** The modules that the specifiers stand for. Every module of a graph has them before any is linked. */
  readonly dependencies: Map<string, CompiledModule>;
  link(): Promise<void>;
  evaluate(): Promise<void>;
}

/** What V8 asks of the Web APIs while it runs their page's scripts. */
export interface RealmHooks {
  importModule(specifier: string, baseUrl: string): Promise<CompiledModule>;
  resolveModule(specifier: string, baseUrl: string): string;
  unhandledRejection(reason: unknown, promise: Promise<unknown>): void;
}

/** https://tc39.es/ecma262/#sec-code-realms: a global object, and the means to run code against it. */
export interface Realm {
  readonly global: object;
  hooks: RealmHooks | null;
  /** Gives the completion value of a classic script. */
  run(source: string, place: ScriptPlace): unknown;
  /** Absent where the platform cannot run modules in a realm of its own. */
  compileModule?(source: string, place: ScriptPlace): Promise<CompiledModule>;
  /** Resolves in a later turn of the thread's own loop, and so after every microtask. */
  nextTurn(): Promise<void>;
  close(): void;
}

/** What running scripts needs from Node or from a browser. */
export interface ScriptPlatform {
  /** A new realm, with the Web APIs of that kind compiled for it and not yet run. */
  createRealm(kind: "window" | "worker"): Promise<{ realm: Realm; install(host: RealmHost): unknown }>;
  startWorker?(owner: WorkerOwner, onFailure: (error: Error) => void): WorkerThread;
}

/** What the Web APIs of a window and of a worker are given alike. */
export interface RealmHost {
  readonly realm: Realm;
  /** The thread's own global object, for its real timers and for the APIs that are borrowed from it. */
  readonly platform: typeof globalThis;
  /** Its clock is the display's, and not one that the shell sets. */
  readonly isLive: boolean;
  readonly embedder: Pick<Embedder, "network" | "userAgent" | "console">;
  /** The address of the page or of the worker's script, and the base for its relative URLs. */
  readonly location: { readonly url: string; readonly baseUrl: string };
  /** The content of each `blob:` URL. */
  readonly objectUrls: Map<string, { readonly bytes: Uint8Array; readonly mimeType: string }>;
  /** Loads what the engine needs for a script with this text. */
  prepareFor?(text: string): Promise<void>;
  /** Every way into the page's code from outside goes through here. */
  enter<Result>(steps: () => Result): Result;
}
