import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { projectRoot } from "../../../build/project";
import { createProgram } from "../../../shell/cli/program.node";
import { applySettings } from "../../../shell/cli/settings.node";
import { makeFolder } from "../../support/folder";
import { fuzzing } from "../../support/fuzzing";

afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

const runCommand = () => createProgram().commands.find((command) => command.name() === "run");

function settingsFrom(file: string | Uint8Array, ...args: string[]) {
  const folder = makeFolder({ "kiosk.conf": file });
  const command = runCommand();
  command.parseOptions(["--config", join(folder, "kiosk.conf"), ...args]);
  const page = applySettings(command);
  return { folder, page, ...command.opts() };
}

test("the command line goes before the environment, and that before the file", () => {
  vi.stubEnv("VITRINE_ROTATE", "180");
  vi.stubEnv("VITRINE_REFRESH_RATE", "50");
  vi.stubEnv("VITRINE_TRUST", "false");
  const settings = settingsFrom(
    "rotate = 90\nrefresh-rate = 30\nsize = 800x480\ntrust = yes\nwatch = on",
    "--rotate",
    "270",
  );
  expect(settings).toMatchObject({
    rotate: "270",
    refreshRate: 50,
    size: { width: 800, height: 480 },
    trust: false,
    watch: true,
  });
});

const TEXT = `# Lobby\r\n\r\nPAGE = "café.html?a=1#top"\r\nallow_origin=https://a.test\r\n--allow-origin = https://*.b.test\r\n`;

test.each([
  ["UTF-8", TEXT],
  ["UTF-8 with a mark", `\ufeff${TEXT}`],
  ["UTF-16", Buffer.from(`\ufeff${TEXT}`, "utf16le")],
  ["big-endian UTF-16", Buffer.from(`\ufeff${TEXT}`, "utf16le").swap16()],
])("a file in %s is read, with its paths meant from its own folder", (_, file) => {
  const { folder, page, allowOrigin } = settingsFrom(file);
  expect([page, allowOrigin]).toEqual([join(folder, "café.html?a=1#top"), ["https://a.test", "https://*.b.test"]]);
});

test.each([
  ["\nrotation = 90", /kiosk.conf:2: there is no setting rotation. There are: page, backend, .*rotate/],
  ["rotate = 45", /kiosk.conf:1: rotate cannot be "45". Allowed choices are 0, 90, 180, 270/],
  ["trust = maybe", /trust cannot be "maybe". Give true or false/],
  ["calibration = 1 0 0", /Give six numbers/],
  ["trust-origin = https://a.test/app", /is not an origin/],
  ["trust", /a line is a name, "=" and a value/],
  [Buffer.from("page = café.html", "latin1"), /not UTF-8/],
])("%s is named, with what was expected", (file, message) => {
  expect(() => settingsFrom(file)).toThrow(message);
});

test("a wrong variable is an error, and an unknown one gets a line", () => {
  const write = vi.spyOn(process.stderr, "write").mockReturnValue(true);
  vi.stubEnv("VITRINE_ROTATION", "90");
  vi.stubEnv("VITRINE_SIZE", "big");
  expect(() => settingsFrom("")).toThrow(/^VITRINE_SIZE: size cannot be "big". Give a width and a height/);
  expect(write).toHaveBeenCalledWith(expect.stringContaining("VITRINE_ROTATION is ignored"));
});

test("each line of the packaged file is a valid setting, and the docs have each option", () => {
  const read = (name: string) => readFileSync(join(projectRoot, name), "utf8");
  expect(settingsFrom(read("packaging/vitrine.conf").replace(/^#(?=\w)/gm, ""))).toMatchObject({
    trust: true,
    idle: 120,
  });
  const docs = read("docs/cli.md");
  expect(
    runCommand()
      .options.map(({ long }) => long)
      .filter((flag) => !docs.includes(`\`${flag}`)),
  ).toEqual([]);
});

test("any file is read, or refused with the number of the line at fault", () => {
  const file = join(makeFolder(), "kiosk.conf");
  const names = ["page", "constructor", "__proto__", ...runCommand().options.map((option) => option.name())];
  const word = fc.oneof(
    fc.constantFrom(..."01-.,:=#*/x\"' \t\0\ufeff", "90", "1e999", "800x480", "true", "https://", "a.test", "1 0 0 "),
    fc.string({ unit: "binary", maxLength: 3 }),
  );
  const line = fc.tuple(
    fc.constantFrom(...names),
    fc.constantFrom("=", " = ", "=", " "),
    fc.array(word, { maxLength: 4 }),
    fc.constantFrom("\n", "\r\n", "\r"),
  );
  const text = fc.tuple(fc.array(line, { maxLength: 3 }), fc.constantFrom("utf8", "utf16le", "latin1"));
  const contents = fc.oneof(
    { weight: 9, arbitrary: text.map(([lines, encoding]) => Buffer.from(lines.flat(2).join(""), encoding)) },
    { weight: 1, arbitrary: fc.uint8Array() },
  );
  const outcomes = new Set<string>();
  const holds = fc.property(contents, (bytes) => {
    writeFileSync(file, bytes);
    const command = runCommand();
    command.parseOptions(["--config", file]);
    try {
      applySettings(command);
      outcomes.add("read");
    } catch (error) {
      expect(String(error)).toMatch(/^RangeError: .*kiosk\.conf:\d+: /);
      expect(String(error)).not.toMatch(/Cannot read prop|is not a function|is not iterable/);
      outcomes.add("refused");
    }
  });
  fc.assert(holds, fuzzing(300));
  expect(outcomes.size).toBe(2);
});
