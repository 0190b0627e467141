import type { NetworkRequest } from "../../loading/network";
import { platform } from "../bindings/host";
import { extend } from "../bindings/interfaces";
import { whenAborted } from "../events/abort";
import { holdClockBriefly, outsideWork } from "../loop/outside-work";
import { BODY, Body, type ByteSource } from "./body";
import { type FetchResponse, fetchResource, reportFailure } from "./fetching";
import { LIST } from "./headers";
import { Request, type RequestInit } from "./request";
import { emptyResponse, NULL_BODY_STATUSES, type Response, responseOf } from "./response";

/** How long a manual clock waits for the next part of a stream that may never end, in real milliseconds. */
export const STREAM_PATIENCE = 200;

/** Frees the connection of a response whose body nobody reads. */
const unreadBodies = new FinalizationRegistry<FetchResponse>((response) => response.cancel());

/** https://fetch.spec.whatwg.org/#fetch-method */
async function fetch(request: Request): Promise<Response> {
  const { url, method, mode, credentials, redirect, signal } = request;
  signal.throwIfAborted();
  const connection = new platform.AbortController();
  /** Settles as `work` does, or as soon as the page aborts. */
  const guarded = <Result>(work: Promise<Result>, holdsClock?: boolean): Promise<Result> => {
    let stopListening = (): void => {};
    const raced = new Promise<Result>((resolve, reject) => {
      stopListening = whenAborted(signal, () => {
        connection.abort();
        reject(connection.signal.reason);
      });
      work.then(resolve, reject);
    });
    const fail = (error: unknown): never => {
      signal.throwIfAborted();
      reportFailure(url, error);
      throw new TypeError("Failed to fetch");
    };
    return outsideWork(raced, holdsClock).catch(fail).finally(stopListening);
  };
  const settings = { url, method, mode, credentials, redirect, cache: request.cache as NetworkRequest["cache"] };
  const body = request[BODY] ? await request[BODY].consume() : undefined;
  const response = await guarded(
    fetchResource({ ...settings, headers: request.headers[LIST], body }, connection.signal),
  );
  const isOpaque = response.type.startsWith("opaque");
  if (isOpaque || method === "HEAD" || NULL_BODY_STATUSES.includes(response.status)) {
    response.cancel();
    return isOpaque ? emptyResponse(response.type) : responseOf(response, response.headers, null);
  }
  const source: ByteSource = {
    read(isForWhole) {
      const part = guarded(response.read(), isForWhole === true);
      return isForWhole ? part : part.finally(holdClockBriefly(STREAM_PATIENCE));
    },
    cancel: response.cancel,
  };
  unreadBodies.register(source, response);
  return responseOf(response, response.headers, new Body(source));
}

extend(
  "WindowOrWorkerGlobalScope",
  class {
    async fetch(input: unknown, init?: RequestInit): Promise<Response> {
      return fetch(new Request(input, init));
    }
  },
);
