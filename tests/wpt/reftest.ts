import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { View } from "../../shell/index.node";
import { Picture } from "../support/picture";

const CHANNEL_TOLERANCE = 2;

/** `blank` is a match of two white pages. It is kept apart, or an engine that drew nothing would pass everything. */
export type Verdict = "pass" | "blank" | "fail";

export interface Outcome {
  readonly verdict: Verdict;
  readonly reason: string;
}

/** https://web-platform-tests.org/writing-tests/reftests.html */
export async function runReftest(view: View, root: string, name: string): Promise<Outcome> {
  const draw = async (path: string): Promise<Uint8Array> => {
    await view.load(join(root, path), { root });
    return view.screenshot();
  };
  try {
    const reference = referenceOf(root, name);
    const [drawn, wanted] = [await draw(name), await draw(reference)];
    const picture = Picture.fromPng(drawn);
    const differences =
      Buffer.compare(drawn, wanted) && picture.differences(Picture.fromPng(wanted), CHANNEL_TOLERANCE);
    if (differences) return { verdict: "fail", reason: `${differences} pixels differ from ${reference}` };
    return picture.ink > 0 ? { verdict: "pass", reason: "it passes" } : { verdict: "blank", reason: "it is blank" };
  } catch (error) {
    return { verdict: "fail", reason: (error as Error).message };
  }
}

function referenceOf(root: string, name: string): string {
  const links = readFileSync(join(root, name), "latin1").match(/<(\w+:)?link\b[^>]*>/gi) ?? [];
  const href = links
    .find((link) => /\brel\s*=\s*["']?match\b/i.test(link))
    ?.match(/\bhref\s*=\s*["']?\s*([^"'\s>]+)/i)?.[1];
  if (!href) throw new Error("it names no reference");
  return href.startsWith("/") ? href : join(dirname(name), href);
}
