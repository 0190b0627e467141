import type { HttpClient, HttpSettings } from "./http/http-client.node";

/** A view's way to the web. Nothing of it is loaded until a page asks for an http(s) URL. */
export class Web {
  #client: Promise<HttpClient> | undefined;
  /** The client, once there is one. */
  started: HttpClient | undefined;

  constructor(private readonly settings: HttpSettings) {}

  client(): Promise<HttpClient> {
    this.#client ??= import("./http/http-client.node").then(async ({ HttpClient }) => {
      this.started = new HttpClient(this.settings);
      if (this.settings.cookieFile?.stored?.length) await this.started.openCookies();
      return this.started;
    });
    return this.#client;
  }

  close(): void {
    this.started?.close();
  }
}
