import { dirname, join } from "node:path";
import { causeOf } from "../../document/loading/diagnostics";
import { describeUrl } from "../../document/loading/urls";
import { NodeView } from "../node/node-view.node";
import { encodePng } from "../node/png.node";
import type { Capture } from "../threaded-view";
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
  const { output, outDir = "", size, scale, root, trust, time, compositor } = options;
  const isBatch = pages.length > 1;
  // Each page is drawn and compressed while the next one loads.
  let loading = "";
  let drawing: string | undefined;
  const tell = (page: string, line: string): void => report(isBatch ? `${describeUrl(page)}: ${line}` : line);
  const view = new NodeView({
    ...viewOptionsOf(options, (line) => tell(loading, line)),
    onDrawingWarning: (line) => tell(drawing ?? loading, line),
    ...size,
    scale,
    compositor,
    isLive: false,
  });
  try {
    const files = output ? [output] : pictureNames(pages, root).map((name) => join(outDir, name));
    if (!output) makeFolder(outDir);
    let drawn = 0;
    const finish = async (index: number, capture: Capture): Promise<void> => {
      drawing = pages[index];
      const pixels = await capture.pixels.catch(cannotDraw(drawing)).finally(() => {
        drawing = undefined;
      });
      if (!output) makeFolder(dirname(files[index]), files[index]);
      writeOutput(files[index], await encodePng(pixels));
      drawn++;
      if (isBatch) report(`[${index + 1}/${pages.length}] ${files[index]}`);
    };
    let finishing: Promise<void> | undefined;
    for (const [index, page] of pages.entries()) {
      loading = page;
      try {
        view.navigator.forget();
        await view.loadPage(page, { root, trust }).finally(() => finishing);
        if (time > 0) await view.advance(time).catch(cannotDraw(page));
        finishing = finish(index, await view.lastPicture().catch(cannotDraw(page))).catch(reportError);
      } catch (error) {
        reportError(error);
      }
    }
    await finishing;
    if (isBatch) report(`Drew ${drawn} of ${pages.length} pages`);
  } finally {
    await view.close();
  }
}

function cannotDraw(page: string): (cause: unknown) => never {
  return (cause) => {
    throw new Error(`Cannot draw ${describeUrl(page)}: ${causeOf(cause)}`, { cause });
  };
}
