import { liftDeclarations } from "./lift-declarations";
import type { Realm, RealmHooks, ScriptPlace, ScriptPlatform } from "./realm";

/** The language's own globals. All else that the thread has is hidden from the page. */
const LANGUAGE_GLOBALS =
  /^(Object|Function|Array|Number|Boolean|String|Symbol|BigInt|Date|Promise|RegExp|(Aggregate|Eval|Range|Reference|Syntax|Type|URI)?Error|JSON|Math|Intl|Reflect|Proxy|Iterator|Atomics|(Weak)?(Map|Set)|WeakRef|FinalizationRegistry|parse(Int|Float)|is(NaN|Finite)|(de|en)codeURI(Component)?|(un)?escape|Infinity|NaN|undefined|eval)$/;

/** Evaluates in the thread's global scope, and not in this module's, which is strict. */
const evaluateGlobally: (source: string) => unknown = Reflect.get(globalThis, "eval");

/** `read` gives the text of a file of the build. */
export function browserRealms(read: (name: string) => Promise<string>): ScriptPlatform["createRealm"] {
  return async (kind) => {
    const install = evaluateGlobally(`${await read(`${kind}-realm.js`)}\n//# sourceURL=web-apis`) as never;
    return { realm: new BrowserRealm(), install };
  };
}

/**
 * A worker cannot make a second realm. So the page's global object is an ordinary one, and its scripts run inside
 * `with` statements that stand for the global scope.
 */
class BrowserRealm implements Realm {
  readonly global: Record<string, unknown> = {};
  hooks: RealmHooks | null = null;
  /** The top-level `let`, `const` and `class` declarations of all scripts so far. */
  readonly #lexical: object = Object.create(null);
  /** Stands before the thread's own globals, whose names then read as undefined. */
  readonly #screen = new Proxy(this.global, { has: (_, name) => name in globalThis });
  readonly #turns = new MessageChannel();
  readonly #waiting: (() => void)[] = [];
  readonly #listening = new AbortController();

  constructor() {
    for (const name of Object.getOwnPropertyNames(globalThis).filter((name) => LANGUAGE_GLOBALS.test(name))) {
      Object.defineProperty(this.global, name, Object.getOwnPropertyDescriptor(globalThis, name) as PropertyDescriptor);
    }
    this.global.globalThis = this.global;
    this.global.Function = new Proxy(Function, {
      apply: (_, __, parts) => this.#compileFunction(parts),
      construct: (_, parts) => this.#compileFunction(parts),
    });
    this.#turns.port1.onmessage = () => this.#waiting.shift()?.();
    const onRejection = (event: PromiseRejectionEvent): void => {
      event.preventDefault();
      this.hooks?.unhandledRejection(event.reason, event.promise);
    };
    addEventListener("unhandledrejection", onRejection, { signal: this.#listening.signal });
  }

  run(source: string, place: ScriptPlace): unknown {
    const { variables, bindings, text } = liftDeclarations(source, place);
    for (const name of variables)
      if (!Object.hasOwn(this.global, name)) this.#declare(this.global, name, { value: undefined, writable: true });
    // An accessor for each declaration lets other scripts reach it.
    const accessors = bindings.map(({ name }) => `{ get: () => ${name}, set: (...$) => { ${name} = $[0]; } }`);
    const share = (descriptors: PropertyDescriptor[]): void =>
      bindings.forEach(({ name, isLexical }, index) => {
        this.#declare(isLexical ? this.#lexical : this.global, name, descriptors[index]);
      });
    const script = `${"\n".repeat(place.line - 1)}{ void $share([${accessors}]); ${text}\n}\n//# sourceURL=${place.url}`;
    return this.#evaluate(script, share);
  }

  nextTurn(): Promise<void> {
    this.#turns.port2.postMessage(0);
    return new Promise((resolve) => this.#waiting.push(resolve));
  }

  close(): void {
    this.hooks = null;
    this.#listening.abort();
    this.#turns.port1.close();
  }

  #declare(scope: object, name: string, descriptor: PropertyDescriptor): void {
    Reflect.defineProperty(scope, name, { ...descriptor, enumerable: true, configurable: true });
  }

  #evaluate(script: string, share?: (descriptors: PropertyDescriptor[]) => void): unknown {
    const scopes = "with ($scopes[0]) with ($scopes[1]) with ($scopes[2])";
    const run = evaluateGlobally(`(function ($scopes, $script, $share) { ${scopes} return eval($script); })`);
    return Reflect.apply(run as () => unknown, this.global, [
      [this.#screen, this.global, this.#lexical],
      script,
      share,
    ]);
  }

  #compileFunction(parts: string[]): object {
    // Libraries find the global object by `Function("return this")()`.
    if (/^\s*return this;?\s*$/.test(parts.join())) return () => this.global;
    return this.#evaluate(`(${Function(...parts)})`) as object;
  }
}
