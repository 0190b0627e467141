// Takes a view through simulated hours, and stops now and then for its parent to take a sample.
// It runs on Node alone, so that the process holds nothing but Vitrine.
import { once } from "node:events";
import { createView } from "vitrine";

const HOUR = 3_600_000;

/** @type {import("./simulation").Script} */
const { kind, page, hours, stepsPerHour, stepsPerSample } = JSON.parse(process.argv[2]);

/** A workload that has broken would use no memory. @param {string} line */
function fail(line) {
  console.error(line);
  process.exit(1);
}

const view = createView({ width: 320, height: 240, onWarning: fail, onConsole: (_, text) => fail(text) });

/** Every fifth reload comes after a visit to another page, by a script's navigation and back. @param {number} step */
async function reload(step) {
  if (step % 5 === 0) {
    await view.evaluate(`location.href = "notice.html?${step}"`);
    await view.screenshot();
    if (!(await view.back())) fail("The page did not navigate");
  }
  await view.reload();
}

await view.load(kind === "reloads" ? `${page}&in-turn` : page, { trust: true });
for (let step = 1; step <= Math.round(hours * stepsPerHour); step++) {
  if (kind === "reloads") await reload(step);
  await view.advance(HOUR / stepsPerHour);
  await view.screenshot();
  if (step % stepsPerSample > 0) continue;
  process.send?.(step / stepsPerHour);
  await once(process, "message");
}
await view.close();
process.disconnect?.();
