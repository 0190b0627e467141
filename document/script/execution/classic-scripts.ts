import { host } from "../bindings/host";
import type { ScriptPlace } from "../host/realm";
import { noteScriptUrl, reportException } from "../loop/callbacks";

/** For code that has no file of its own, such as a handler attribute. */
export function inlinePlace(line = 1): ScriptPlace {
  return { url: host.location.url.split("#")[0], baseUrl: host.location.baseUrl, line };
}

/** Throws what the script throws. */
export function evaluateScript(source: string, place: ScriptPlace): unknown {
  noteScriptUrl(place.url);
  return host.realm.run(source, place);
}

/** https://html.spec.whatwg.org/#run-a-classic-script */
export function runClassicScript(source: string, place = inlinePlace()): unknown {
  try {
    return evaluateScript(source, place);
  } catch (error) {
    reportException(error, place);
    return undefined;
  }
}
