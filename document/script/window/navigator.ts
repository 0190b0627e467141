import { host, platform } from "../bindings/host";
import { extend } from "../bindings/interfaces";
import { defineRecord } from "../bindings/records";
import { sameObject } from "../bindings/same-object";

const ATTRIBUTES =
  "userAgent appCodeName appName appVersion product platform vendor language languages onLine hardwareConcurrency";

/** https://html.spec.whatwg.org/#the-navigator-object, with the values that the specification fixes. */
export function defineNavigator(scope: "Window" | "WorkerGlobalScope", name: string, further: object = {}): void {
  const create = defineRecord(name, [ATTRIBUTES, ...Object.keys(further)].join(" "));
  const navigator = sameObject(() => {
    const { userAgent } = host.embedder;
    const language = platform.navigator?.language ?? new Intl.DateTimeFormat().resolvedOptions().locale;
    return create({
      userAgent,
      appCodeName: "Mozilla",
      appName: "Netscape",
      appVersion: userAgent.replace(/^Mozilla\//, ""),
      product: "Gecko",
      platform: "Linux",
      vendor: "",
      language,
      languages: Object.freeze([language]),
      onLine: true,
      hardwareConcurrency: platform.navigator?.hardwareConcurrency ?? 2,
      ...further,
    });
  });
  extend(
    scope,
    class {
      get navigator(): object {
        return navigator(host);
      }
    },
  );
}
