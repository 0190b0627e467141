import { readFileSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { importVitrine } from "../../build/built";
import { projectRoot } from "../../build/project";
import { type Outcome, runReftest, type Verdict } from "./reftest";

const USAGE = "Usage: npm run test:wpt -- FOLDER [--match TEXT] [--update] [--list FILE]";

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    match: { type: "string", default: "" },
    update: { type: "boolean" },
    list: { type: "string", default: join(projectRoot, "tests/wpt/expectations.tsv") },
  },
});

function readExpectations(): Map<string, Verdict> {
  const lines = readFileSync(options.list, "utf8").trim().split(/\r?\n/);
  return new Map(lines.map((line) => line.split("\t")).map(([name, verdict = "pass"]) => [name, verdict as Verdict]));
}

async function runAll(root: string, names: readonly string[]): Promise<Map<string, Outcome>> {
  const { createView } = await importVitrine();
  const outcomes = new Map<string, Outcome>();
  const waiting = names.values();
  const work = async (): Promise<void> => {
    const view = createView({ width: 800, height: 600, onWarning() {} });
    for (const name of waiting) outcomes.set(name, await runReftest(view, root, name));
    await view.close();
  };
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  return outcomes;
}

const expectations = readExpectations();
const names = [...expectations.keys()].filter((name) => name.includes(options.match));
if (positionals.length !== 1 || names.length === 0) {
  console.error(names.length > 0 ? USAGE : `No test's name holds "${options.match}".`);
  process.exit(2);
}

const counts = { passed: 0, regressed: 0, improved: 0 };
for (const [name, { verdict, reason }] of await runAll(positionals[0], names)) {
  const expected = expectations.get(name);
  expectations.set(name, verdict);
  if (verdict !== "fail") counts.passed++;
  if (verdict === expected) continue;
  counts[expected === "fail" ? "improved" : "regressed"]++;
  console.log(`${name}: expected ${expected}, but ${reason}`);
}
console.log(`${counts.passed} of ${names.length} pass; ${counts.regressed} regressed, ${counts.improved} improved.`);

if (options.update) writeFileSync(options.list, [...expectations].map((entry) => `${entry.join("\t")}\n`).join(""));
else if (counts.improved > 0) console.log("Record the improvements with --update.");
if (counts.regressed > 0 && !options.update) process.exitCode = 1;
