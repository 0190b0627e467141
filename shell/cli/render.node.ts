import { dirname, join } from "node:path";
import { setImmediate } from "node:timers/promises";
import type { Pixels } from "../../document/images/pixels";
import { causeOf } from "../../document/loading/diagnostics";
import { describeUrl } from "../../document/loading/urls";
import { NodeView } from "../node/node-view.node";
import { encodePng } from "../node/png.node";
import type { CompositorName, ViewSize } from "../view";
import { makeFolder, writeOutput } from "./output-files.node";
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
    if (!output) makeFolder(outDir);
    let drawn = 0;
    const finish = async (index: number, pixels: Pixels): Promise<void> => {
      if (!output) makeFolder(dirname(files[index]), files[index]);
      writeOutput(files[index], await encodePng(pixels));
      drawn++;
      if (isBatch) report(`[${index + 1}/${pages.length}] ${files[index]}`);
    };
    // Each picture is compressed while the next page loads.
    let finishing: Promise<void> | undefined;
    for (const [index, page] of pages.entries()) {
      if (isBatch) prefix = `${describeUrl(page)}: `;
      const [drawing] = await Promise.allSettled([draw(view, page, options), finishing]);
      if (drawing.status === "rejected") reportError(drawing.reason);
      else finishing = setImmediate().then(() => finish(index, drawing.value).catch(reportError));
    }
    await finishing;
    if (isBatch) report(`Drew ${drawn} of ${pages.length} pages`);
  } finally {
    await view.close();
  }
}

async function draw(view: NodeView, page: string, { root, trust, time }: RenderOptions): Promise<Pixels> {
  view.navigator.forget();
  await view.loadPage(page, { root, trust });
  try {
    if (time > 0) await view.advance(time);
    return await view.pixels();
  } catch (cause) {
    throw new Error(`Cannot draw ${describeUrl(page)}: ${causeOf(cause)}`, { cause });
  }
}
