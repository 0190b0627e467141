import { withOwnErrors } from "../bindings/dom-exception";
import { defineGlobal, globalObject, host, platform } from "../bindings/host";
import { outsideWork } from "../loop/outside-work";
import { ownOrigin } from "../network/origins";

/**
 * Taken from the thread as they are, each on first use. Binary data has no literals, so with these classes the page
 * and the engine pass buffers to each other without a copy, and `instanceof` holds on both sides.
 */
const BINARY = `ArrayBuffer SharedArrayBuffer DataView Int8Array Uint8Array Uint8ClampedArray Int16Array Uint16Array
  Int32Array Uint32Array Float32Array Float64Array BigInt64Array BigUint64Array`;
const STANDALONE = `URLSearchParams TextEncoder TextDecoder TextEncoderStream TextDecoderStream ReadableStream
  WritableStream TransformStream ByteLengthQueuingStrategy CountQueuingStrategy CompressionStream DecompressionStream`;

function defineLazily(name: string, create: () => unknown): void {
  const keep = (value: unknown): unknown => {
    defineGlobal(name, value);
    return value;
  };
  Object.defineProperty(globalObject, name, { get: () => keep(create()), set: keep, configurable: true });
}

/** The same object, whose methods throw this realm's errors, and give promises that the page's clock waits for. */
function lend<Service extends object>(service: Service, names: string): Service {
  const lent = names.split(" ").map((name) => {
    const method = (...args: unknown[]): unknown => {
      const result = withOwnErrors(() => Reflect.apply(Reflect.get(service, name) as () => unknown, service, args));
      return result instanceof platform.Promise ? outsideWork(result) : result;
    };
    return [name, method];
  });
  return Object.fromEntries(lent);
}

for (const name of BINARY.split(/\s+/)) if (name in platform) defineGlobal(name, Reflect.get(platform, name));
for (const name of STANDALONE.split(/\s+/)) defineLazily(name, () => Reflect.get(platform, name));

Object.assign(globalObject, lend(platform, "atob btoa"), {
  origin: ownOrigin(),
  isSecureContext: /^(https:|file:|http:\/\/(localhost|127\.0\.0\.1|\[::1\])[:/])/.test(host.location.url),
});

defineLazily("crypto", () => ({
  ...lend(platform.crypto, "getRandomValues randomUUID"),
  subtle: lend(
    platform.crypto.subtle,
    "digest encrypt decrypt sign verify generateKey importKey exportKey deriveKey deriveBits wrapKey unwrapKey",
  ),
}));

defineLazily("WebAssembly", () => {
  const { Module, Instance, Memory, Table, Global, CompileError, LinkError, RuntimeError } = platform.WebAssembly;
  const { compile, instantiate, validate } = lend(platform.WebAssembly, "compile instantiate validate");
  type Source = Response | Promise<Response>;
  return {
    ...{
      Module,
      Instance,
      Memory,
      Table,
      Global,
      CompileError,
      LinkError,
      RuntimeError,
      compile,
      instantiate,
      validate,
    },
    compileStreaming: async (source: Source) => compile(await (await source).arrayBuffer()),
    instantiateStreaming: async (source: Source, imports?: WebAssembly.Imports) =>
      instantiate(await (await source).arrayBuffer(), imports),
  };
});
