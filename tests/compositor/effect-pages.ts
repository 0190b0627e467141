import { readdirSync, readFileSync } from "node:fs";
import { openPage, type TestPageOptions } from "../support/page";

export const EFFECTS_FOLDER = new URL("pages/", import.meta.url);
export const EFFECTS_SIZE = { width: 640, height: 480 };
export const EFFECT_PAGES = readdirSync(EFFECTS_FOLDER).filter((name) => name.endsWith(".html"));

const source = (name: string) => readFileSync(new URL(name, EFFECTS_FOLDER), "utf8");

export function openEffectPage(name: string, options?: TestPageOptions) {
  return openPage(source(name), { ...EFFECTS_SIZE, files: { "effects.css": source("effects.css") }, ...options });
}
