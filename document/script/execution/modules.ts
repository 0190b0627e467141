import { globalObject, host } from "../bindings/host";
import { fire } from "../events/dispatch";
import type { CompiledModule, ScriptPlace } from "../host/realm";
import { noteScriptUrl, printRejection, reportException } from "../loop/callbacks";
import { holdClock } from "../loop/outside-work";
import { runAsTask } from "../loop/tasks";
import { fetchScript, ScriptLoadError } from "./fetch-script";
import { resolveSpecifier } from "./import-maps";

const JAVASCRIPT_TYPE = /^(text|application)\/(x-)?(java|ecma)script$/;

interface Module {
  readonly compiled: CompiledModule;
  readonly baseUrl: string;
}

/** https://html.spec.whatwg.org/#module-map */
const modules = new Map<string, Promise<Module>>();

export const supportsModules: boolean = host.realm.compileModule !== undefined;

/** https://html.spec.whatwg.org/#fetch-a-module-script-tree */
export async function loadModule(url: string): Promise<CompiledModule> {
  return link(await fetchModule(url));
}

export async function loadInlineModule(source: string, place: ScriptPlace): Promise<CompiledModule> {
  return link(await compile(source, place));
}

/** https://html.spec.whatwg.org/#run-a-module-script. It does not wait for a top-level `await`. */
export function runModule(module: CompiledModule): void {
  module.evaluate().catch(reportException);
}

async function compile(source: string, place: ScriptPlace): Promise<Module> {
  if (!host.realm.compileModule) throw new ScriptLoadError(place.url, "modules do not run in the browser build");
  noteScriptUrl(place.url);
  return { compiled: await host.realm.compileModule(source, place), baseUrl: place.baseUrl };
}

function fetchModule(url: string): Promise<Module> {
  const module =
    modules.get(url) ??
    fetchScript(url, "cors").then(({ text, mimeType, place }) => {
      const literal = JSON.stringify(text);
      if (JAVASCRIPT_TYPE.test(mimeType)) return compile(text, place);
      if (/[/+]json$/.test(mimeType)) return compile(`export default JSON.parse(${literal})`, place);
      if (mimeType !== "text/css") throw new ScriptLoadError(url, `a module cannot have the type "${mimeType}"`);
      return compile(`const sheet = new CSSStyleSheet(); sheet.replaceSync(${literal}); export default sheet`, place);
    });
  modules.set(url, module);
  return module;
}

async function link(root: Module): Promise<CompiledModule> {
  const seen = new Set<Module>();
  const visit = async (module: Module): Promise<void> => {
    if (seen.has(module)) return;
    seen.add(module);
    const { compiled, baseUrl } = module;
    await Promise.all(
      compiled.specifiers.map(async (specifier) => {
        const dependency = await fetchModule(resolveSpecifier(specifier, baseUrl));
        compiled.dependencies.set(specifier, dependency.compiled);
        await visit(dependency);
      }),
    );
  };
  await visit(root);
  await root.compiled.link();
  return root.compiled;
}

host.realm.hooks = {
  resolveModule: resolveSpecifier,
  async importModule(specifier, baseUrl) {
    const loading = loadModule(resolveSpecifier(specifier, baseUrl));
    const started = loading.finally(() => runAsTask(() => {}));
    holdClock(started);
    const module = await started;
    await module.evaluate();
    return module;
  },
  unhandledRejection(reason, promise) {
    const init = { reason, promise, cancelable: true };
    if (fire(globalObject, "unhandledrejection", init, "PromiseRejectionEvent")) printRejection(reason);
  },
};
