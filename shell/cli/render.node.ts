import { mkdir, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { causeOf } from "../../document/loading/diagnostics";
import { describeUrl } from "../../document/loading/urls";
import { describeSystemError } from "../loading/system-errors.node";
import { NodeView } from "../node/node-view.node";
import type { CompositorName, ViewSize } from "../view";
import { type PageFlags, viewOptionsOf } from "./page-flags.node";
import { pictureNames } from "./picture-names.node";
import { report, reportError } from "./report.node";

export interface RenderOptions extends PageFlags {
  readonly output?: string;
  readonly outDir?: string;
  readonly size: ViewSize;
  readonly scale: number;
  readonly time: number;
  readonly compositor: CompositorName;
}

/** One view draws every page. A page that fails is reported, and the rest go on. */
export async function render(pages: readonly string[], options: RenderOptions): Promise<void> {
  const { output, outDir = "", size, scale, root, compositor } = options;
  const isBatch = pages.length > 1;
  let prefix = "";
  const common = viewOptionsOf(options, (line) => report(prefix + line));
  const view = new NodeView({ ...common, ...size, scale, compositor, isLive: false });
  try {
    const files = output ? [output] : pictureNames(pages, root).map((name) => join(outDir, name));
    if (!output) await writing(outDir, mkdir(outDir, { recursive: true }));
    let drawn = 0;
    for (const [index, page] of pages.entries()) {
      if (isBatch) prefix = `${describeUrl(page)}: `;
      try {
        await save(files[index], await draw(view, page, options), !output);
        drawn++;
        if (isBatch) report(`[${index + 1}/${pages.length}] ${files[index]}`);
      } catch (error) {
        reportError(error);
      }
    }
    if (isBatch) report(`Drew ${drawn} of ${pages.length} pages`);
  } finally {
    await view.close();
  }
}

async function draw(view: NodeView, page: string, { root, trust, time }: RenderOptions): Promise<Uint8Array> {
  view.navigator.forget();
  await view.loadPage(page, { root, trust });
  try {
    if (time > 0) await view.advance(time);
    return await view.screenshot();
  } catch (cause) {
    throw new Error(`Cannot draw ${describeUrl(page)}: ${causeOf(cause)}`, { cause });
  }
}

async function save(file: string, png: Uint8Array, makesFolders: boolean): Promise<void> {
  if (makesFolders) await writing(file, mkdir(dirname(file), { recursive: true }));
  await writing(file, writeFile(file, png));
}

async function writing(path: string, work: Promise<unknown>): Promise<void> {
  await work.catch((error: unknown) => {
    throw new Error(`Cannot write ${path}: ${describeSystemError(error)}`);
  });
}
