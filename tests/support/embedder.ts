import type { Network } from "../../document/loading/network";
import type { Resource } from "../../document/loading/resource";
import type { ConsoleLevel } from "../../document/page/console-level";
import type { Embedder, Navigation } from "../../document/page/embedder";
import { MemoryStorage } from "../../shell/storage";

/** Records what a page asks for. Its network serves the page's files, until a test puts another in its place. */
export class TestEmbedder implements Embedder {
  readonly userAgent = "Vitrine";
  readonly localStorage = new MemoryStorage();
  readonly sessionStorage = new MemoryStorage();
  readonly logs: { level: ConsoleLevel; text: string }[] = [];
  readonly navigations: (Navigation | number)[] = [];
  readonly addresses: string[] = [];
  readonly messages: unknown[] = [];
  cookie = "";
  network: Network;

  constructor(fetch: (url: string) => Promise<Resource>) {
    this.network = {
      async request({ url }) {
        const { bytes, mimeType } = await fetch(url);
        const parts = [bytes];
        const head = { url, status: 200, statusText: "OK", isChecked: false };
        return { ...head, headers: [["content-type", mimeType]], read: async () => parts.pop() ?? null, cancel() {} };
      },
      openSocket() {
        throw new Error("this test has no server");
      },
    };
  }

  navigate(navigation: Navigation): void {
    this.navigations.push(navigation);
  }

  traverse(delta: number): void {
    this.navigations.push(delta);
  }

  addressChanged(url: string): void {
    this.addresses.push(url);
  }

  console(level: ConsoleLevel, text: string): void {
    this.logs.push({ level, text });
  }

  postMessage(data: unknown): void {
    this.messages.push(structuredClone(data));
  }
}
