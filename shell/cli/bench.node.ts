import { inDevicePixels } from "../../document/page/viewport";
import { htmlReport } from "../bench/html-report";
import { record } from "../bench/record.node";
import { reportOn } from "../bench/report";
import { textReport } from "../bench/text-report";
import { traceEvents } from "../bench/trace-events";
import { NodeView } from "../node/node-view.node";
import type { CompositorName, ViewSize } from "../view";
import { writeOutput } from "./output-files.node";
import { type PageFlags, viewOptionsOf } from "./page-flags.node";
import { report } from "./report.node";

const HERTZ = 60;

export interface BenchOptions extends PageFlags {
  readonly size: ViewSize;
  readonly scale: number;
  readonly compositor?: CompositorName;
  readonly seconds: number;
  readonly json?: boolean;
  readonly html?: string;
  readonly trace?: string;
}

export async function bench(page: string, options: BenchOptions): Promise<void> {
  const { size, scale, compositor } = options;
  const display = { backend: "headless", size: inDevicePixels({ ...size, scale }), scale, refreshRate: HERTZ };
  const view = new NodeView({ ...viewOptionsOf(options, report), ...size, scale, compositor, display, isLive: true });
  const recording = await record(view, page, { ...options, refreshInterval: 1000 / HERTZ }).finally(() => view.close());
  const findings = reportOn(recording);
  process.stdout.write(options.json ? `${JSON.stringify(findings, null, 2)}\n` : textReport(findings));
  if (options.html) writeOutput(options.html, htmlReport(findings, recording));
  if (options.trace) writeOutput(options.trace, JSON.stringify(traceEvents(recording)));
}
