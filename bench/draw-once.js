// Draws the page that it is given, and prints the milliseconds that took and the process's peak memory in megabytes.
// It runs on Node alone, since a loader would add to both.
import { createView } from "vitrine";

const view = createView();
await view.load(process.argv[2]);
await view.screenshot();
console.log(JSON.stringify([performance.now(), process.resourceUsage().maxRSS / 1024]));
await view.close();
