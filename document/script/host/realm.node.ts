import vm from "node:vm";
import type { CompiledModule, Realm, RealmHooks, ScriptPlace, ScriptPlatform } from "./realm";

/** By their `Promise.prototype`, which tells whose a rejected promise is. */
const openRealms = new Map<object, NodeRealm>();

/** `compile` takes a file of the build, and its name in stack traces. The Web APIs are compiled once, and run again in each new realm. */
export function nodeRealms(compile: (file: string, name: string) => vm.Script): ScriptPlatform["createRealm"] {
  const compiled = new Map<string, vm.Script>();
  return async (kind) => {
    const script = compiled.get(kind) ?? compile(`${kind}-realm.js`, "web-apis");
    compiled.set(kind, script);
    const realm = new NodeRealm();
    return { realm, install: script.runInContext(realm.global) };
  };
}

class NodeRealm implements Realm {
  /** An ordinary global object: one that is "contextified" makes every global variable a call into C++. */
  readonly global: vm.Context = vm.createContext(vm.constants.DONT_CONTEXTIFY);
  hooks: RealmHooks | null = null;
  readonly #promisePrototype: object = this.global.Promise.prototype;
  readonly #weakSelf = new WeakRef<Realm>(this);
  readonly #modules: vm.Module[] = [];
  /** Node cannot link two graphs that share a module at the same time. */
  #linking: Promise<unknown> = Promise.resolve();

  constructor() {
    if (openRealms.size === 0) process.on("unhandledRejection", routeRejection);
    openRealms.set(this.#promisePrototype, this);
  }

  run(source: string, place: ScriptPlace): unknown {
    const script = new vm.Script(source, { filename: place.url, ...optionsFor(this.#weakSelf, place) });
    return script.runInContext(this.global, { displayErrors: false });
  }

  async compileModule(source: string, place: ScriptPlace): Promise<CompiledModule> {
    let module: vm.SourceTextModule;
    try {
      module = new vm.SourceTextModule(source, {
        context: this.global,
        identifier: place.url,
        ...optionsFor(this.#weakSelf, place),
      });
    } catch (error) {
      throw await withPlace(error as Error, source, place);
    }
    const compiled: CompiledModule = {
      specifiers: module.dependencySpecifiers,
      dependencies: new Map(),
      get namespace() {
        return module.namespace;
      },
      link: () => this.#link(module),
      evaluate: () => module.evaluate(),
    };
    this.#modules.push(module);
    modules.set(compiled, module);
    dependencies.set(module, compiled.dependencies);
    return compiled;
  }

  nextTurn(): Promise<void> {
    return new Promise((resolve) => setImmediate(resolve));
  }

  close(): void {
    this.hooks = null;
    // The page's last promises may still be on their way to a rejection.
    setImmediate(() => {
      for (const module of this.#modules) empty(module);
      if (openRealms.delete(this.#promisePrototype) && openRealms.size === 0)
        process.off("unhandledRejection", routeRejection);
    });
  }

  #link(module: vm.Module): Promise<void> {
    const linked = this.#linking.then(async () => {
      if (module.status === "unlinked")
        await module.link((specifier, from) => moduleOf(dependencies.get(from)?.get(specifier)));
    });
    this.#linking = linked.catch(() => {});
    return linked;
  }
}

/** V8's cache of compiled scripts keeps these callbacks long after their page, so they must not hold its realm. */
function optionsFor(
  realm: WeakRef<Realm>,
  { line, baseUrl }: ScriptPlace,
): vm.SourceTextModuleOptions & vm.ScriptOptions {
  const resolve = (name: string): unknown => realm.deref()?.hooks?.resolveModule(`${name}`, baseUrl);
  const load = async (specifier: string): Promise<vm.Module> =>
    moduleOf(await realm.deref()?.hooks?.importModule(specifier, baseUrl));
  return {
    lineOffset: line - 1,
    importModuleDynamically: load as never,
    initializeImportMeta: (meta) => Object.assign(meta, { url: baseUrl, resolve }),
  };
}

/** The same cache keeps Node's object for each module, whose fields lead to the realm. */
function empty(module: vm.Module): void {
  dependencies.delete(module);
  for (const field of Reflect.ownKeys(module)) Reflect.deleteProperty(module, field);
}

const modules = new WeakMap<CompiledModule, vm.Module>();
const dependencies = new WeakMap<vm.Module, CompiledModule["dependencies"]>();

function moduleOf(compiled: CompiledModule | undefined): vm.Module {
  const module = compiled && modules.get(compiled);
  if (!module) throw new Error("the page has closed");
  return module;
}

/** A promise of this thread's own realm comes from an API that a page borrowed, so the newest page hears of it. */
function routeRejection(reason: unknown, promise: Promise<unknown>): void {
  const realm = openRealms.get(Object.getPrototypeOf(promise)) ?? [...openRealms.values()].at(-1);
  realm?.hooks?.unhandledRejection(reason, promise);
}

/** Node does not say where a module's syntax error is. */
async function withPlace(error: Error, source: string, { url, line }: ScriptPlace): Promise<Error> {
  const { parse } = await import("acorn");
  try {
    parse(source, { ecmaVersion: "latest", sourceType: "module" });
  } catch (fault) {
    const { loc } = fault as { loc: { line: number; column: number } };
    error.stack = `${error}\n    at ${url}:${loc.line + line - 1}:${loc.column + 1}`;
  }
  return error;
}
