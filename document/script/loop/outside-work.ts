import { ownError } from "../bindings/dom-exception";
import { host, platform } from "../bindings/host";
import { queueChainedTask, whenIdle } from "./tasks";

/** How long, in real milliseconds, a manual clock stands still for a page's requests and workers. */
const PATIENCE = 10_000;

const pending = new Set<Promise<unknown>>();
let hasRunOutOfPatience = false;

/** A manual clock stands still until `work` has settled, so that a picture does not depend on a server's speed. */
export function holdClock(work: Promise<unknown>): void {
  if (host.isLive || hasRunOutOfPatience) return;
  const release = (): boolean => pending.delete(work);
  pending.add(work);
  work.then(release, release);
}

/** Holds the clock for a reply that may never come. Gives the function to call if it does. */
export function holdClockBriefly(milliseconds: number): () => void {
  let release = (): void => {};
  if (host.isLive) return release;
  holdClock(
    new Promise<void>((resolve) => {
      const timer = platform.setTimeout(resolve, milliseconds);
      release = () => resolve(platform.clearTimeout(timer));
    }),
  );
  return release;
}

/** A promise of this realm for work that is done outside it. It settles in a task. */
export function outsideWork<Result>(work: Promise<Result>, holdsClock = true): Promise<Result> {
  return new Promise((resolve, reject) => {
    const queued = work.then(
      (result) => queueChainedTask(() => resolve(result)),
      (error) => queueChainedTask(() => reject(ownError(error))),
    );
    if (holdsClock) holdClock(queued);
  });
}

/** Runs all that is due at the present time of a manual clock, and all that follows from it. */
export async function settle(): Promise<void> {
  let waited = 0;
  while (whenIdle() || pending.size > 0) {
    await whenIdle();
    if (pending.size === 0) continue;
    const start = platform.performance.now();
    await new Promise<void>((resolve) => {
      const timer = platform.setTimeout(resolve, PATIENCE - waited);
      const finish = (): void => resolve(platform.clearTimeout(timer));
      Promise.race(pending).then(finish, finish);
    });
    waited += platform.performance.now() - start;
    if (waited >= PATIENCE && pending.size > 0) giveUp();
  }
}

function giveUp(): void {
  hasRunOutOfPatience = true;
  pending.clear();
  host.embedder.console(
    "warn",
    `The clock no longer waits for the page's requests and workers, after ${PATIENCE / 1000} s`,
  );
}
