import { createServer } from "node:http";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { projectRoot } from "../build/project";
import { buildDemo } from "./build";
import { staticFiles } from "./static-files";

const FOLDER = join(projectRoot, "demo/dist");

const { values: options } = parseArgs({
  options: { build: { type: "boolean" }, port: { type: "string", default: "8080" } },
});

await buildDemo(FOLDER);
console.log(`The demo's static files are in ${FOLDER}`);
if (!options.build) {
  createServer(staticFiles(FOLDER, true))
    .listen(Number(options.port), "localhost", () => console.log(`Open http://localhost:${options.port}/`))
    .on("error", ({ message }) => {
      console.error(`Cannot serve the demo (${message}). Choose a port with: npm run demo -- --port N`);
      process.exitCode = 1;
    });
}
