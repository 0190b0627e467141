import { onTestFinished } from "vitest";
import { importVitrine } from "../../../build/built";
import type { View, ViewOptions } from "../../../shell/index.node";

/** A real view, with its threads and its loader. `lines` has the console and the warnings. */
export async function openView(options: ViewOptions = {}): Promise<View & { lines: string[] }> {
  const lines: string[] = [];
  const listeners = {
    onConsole: (_: string, text: string) => lines.push(text),
    onWarning: (line: string) => lines.push(line),
  };
  const view = (await importVitrine()).createView({ width: 80, height: 60, ...listeners, ...options });
  onTestFinished(() => view.close());
  return Object.assign(view, { lines });
}
