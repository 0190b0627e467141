import type { TracedFrame } from "../../layers/stage-timer";
import type { Recording } from "./recording";

const THREADS = ["Page", "Compositor", "Waiting"];
const [PAGE, COMPOSITOR, WAITING] = THREADS.keys();
const COUNTERS = ["pixelsRasterized", "pixelsComposited", "quadsDrawn", "rasterThreadTime"] as const;

/** In the Trace Event format, which Perfetto and Chromium's developer tools open. Its times are in microseconds. */
export function traceEvents({ start, pageFrames, compositorFrames, before }: Recording): { traceEvents: object[] } {
  const micro = (time: number): number => Math.max(0, Math.round((time - start) * 1000));
  const slicesOf = (frames: readonly TracedFrame[], thread: number): object[] =>
    frames.flatMap(({ spans, end }) => [
      ...spans.map((span) => {
        const [ts, tid] = [micro(span.start), span.busy > 0 ? thread : WAITING];
        return { ph: "X", name: span.stage, pid: 1, tid: tid + 1, ts, dur: micro(span.end) - ts };
      }),
      { ph: "i", name: "frame", pid: 1, tid: thread + 1, ts: micro(end) },
    ]);
  const counters = compositorFrames.flatMap(({ end, counts }, index) =>
    COUNTERS.map((name) => {
      const value = counts[name] - (compositorFrames[index - 1]?.counts ?? before.work)[name];
      return { ph: "C", name, pid: 1, ts: micro(end), args: { value } };
    }),
  );
  return {
    traceEvents: [
      { ph: "M", name: "process_name", pid: 1, args: { name: "Vitrine" } },
      ...THREADS.map((name, thread) => ({ ph: "M", name: "thread_name", pid: 1, tid: thread + 1, args: { name } })),
      ...slicesOf(pageFrames, PAGE),
      ...slicesOf(compositorFrames, COMPOSITOR),
      ...counters,
    ],
  };
}
