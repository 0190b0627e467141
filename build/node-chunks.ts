import { createHash } from "node:crypto";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ImportType, init, parse } from "es-module-lexer";
import { build, type OutputFile, transform } from "esbuild";
import { projectRoot } from "./project";

/** Writes the bundle's ES modules as the functions that `shell/launcher` links, and its other files as they are. */
export async function writeChunks(files: readonly OutputFile[], minifyWhitespace: boolean): Promise<void> {
  for (const { path, text, contents } of files) {
    if (!path.endsWith(".js")) {
      writeFileSync(path, contents);
      continue;
    }
    const { code } = await transform(await importingThroughLauncher(text), {
      format: "cjs",
      sourcefile: path,
      logLevel: "error",
      define: { "import.meta.url": "launcher.url" },
      minifyWhitespace,
      lineLimit: 500,
    });
    writeFileSync(path, `(function (module, require, launcher) { "use strict"; ${code}\n})`);
  }
}

async function importingThroughLauncher(source: string): Promise<string> {
  await init;
  const calls = parse(source)[0].filter(({ t }) => t === ImportType.Dynamic);
  const cuts = calls.map(({ ss: start }) => start).sort((a, b) => a - b);
  return [-"import".length, ...cuts]
    .map((cut, i) => source.slice(cut + "import".length, cuts[i]))
    .join("launcher.load");
}

/** Once every script is in the folder. `index.js` is for `import`; each other entry is a program. */
export async function writeEntries(
  folder: string,
  entries: readonly string[],
  exported: readonly string[],
): Promise<void> {
  await build({
    entryPoints: [join(projectRoot, "shell/launcher/launcher.node.ts")],
    outfile: join(folder, "launcher.cjs"),
    bundle: true,
    platform: "node",
    target: "node20",
  });
  const hash = createHash("sha256");
  for (const name of readdirSync(folder).sort())
    if (name.endsWith(".js")) hash.update(readFileSync(join(folder, name)));
  const id = hash.digest("hex").slice(0, 16);

  const launch = (entry: string): string => `require("./launcher.cjs").launch("${entry}", "${id}");\n`;
  for (const entry of entries.filter((name) => name !== "index")) {
    writeFileSync(join(folder, `${entry}.cjs`), `#!/usr/bin/env node\n${launch(entry)}`, { mode: 0o755 });
  }
  writeFileSync(
    join(folder, "index.js"),
    `import { createRequire } from "node:module";
const require = createRequire(import.meta.url);
export const { ${exported.join(", ")} } = ${launch("index")}`,
  );
}
