import { readFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import type { Command, Option } from "commander";
import { causeOf } from "../../document/loading/diagnostics";
import { absolutePage } from "../loading/page-location.node";
import { describeSystemError } from "../loading/system-errors.node";
import { report } from "./report.node";

const PREFIX = "VITRINE_";
/** Variables that are Vitrine's, though no option's. */
const OTHER_VARIABLES = ["VITRINE_DEBUG"];
/** In a file, these are meant from that file's folder. */
const PATHS = ["root", "ca", "socket", "device", "data-dir"];

interface Setting {
  readonly name: string;
  readonly value: string;
  /** Such as `kiosk.conf:3` or `VITRINE_SIZE`. */
  readonly place: string;
}

/**
 * Gives each option that the command line left out its value from the environment, or else from the configuration
 * file. Gives the page that those name. Throws a RangeError that names a setting that is wrong.
 */
export function applySettings(command: Command): string | undefined {
  const names = ["page", ...command.options.map((option) => option.name())];
  const fromEnvironment = readEnvironment(names);
  const file: string | undefined =
    command.getOptionValue("config") ?? fromEnvironment.find(({ name }) => name === "config")?.value;
  const sources = [
    ["env", fromEnvironment],
    ["config", file ? readFile(file, names) : []],
  ] as const;
  for (const [source, settings] of sources) {
    for (const setting of settings) {
      const option = command.options.find((candidate) => candidate.name() === setting.name);
      if (!option) continue;
      const key = option.attributeName();
      const isFree = [undefined, source].includes(command.getOptionValueSource(key) as typeof source);
      const value = parseSetting(option, setting, isFree ? command.getOptionValue(key) : undefined);
      if (isFree) command.setOptionValueWithSource(key, value, source);
    }
  }
  return sources.flatMap(([, settings]) => settings.findLast(({ name }) => name === "page") ?? [])[0]?.value;
}

function parseSetting(option: Option, { name, value, place }: Setting, earlier: unknown): unknown {
  try {
    if (!option.isBoolean()) return option.parseArg ? option.parseArg(value, earlier) : value;
    if (!/^(true|yes|on|1|false|no|off|0)$/i.test(value)) throw new Error("Give true or false.");
    return /^(true|yes|on|1)$/i.test(value);
  } catch (error) {
    throw new RangeError(`${place}: ${name} cannot be "${value}". ${causeOf(error)}`);
  }
}

/** Other programs may have put variables there, so an unknown one is named and no more. */
function readEnvironment(names: readonly string[]): Setting[] {
  return Object.entries(process.env).flatMap(([place, value]) => {
    if (!place.startsWith(PREFIX) || OTHER_VARIABLES.includes(place) || !value) return [];
    const name = optionName(place.slice(PREFIX.length));
    if (names.includes(name)) return [{ name, value, place }];
    report(`${place} is ignored: ${unknownName(name, names)}`);
    return [];
  });
}

/** Lines of `name = value`, as editors on any system save them. */
function readFile(file: string, names: readonly string[]): Setting[] {
  const folder = dirname(file);
  return readText(file)
    .split(/\r\n|\r|\n/)
    .flatMap((line, index) => {
      if (/^\s*([#;]|$)/.test(line)) return [];
      const place = `${file}:${index + 1}`;
      const [, spelled, text] = /^\s*([\w-]+)\s*=\s*(.*?)\s*$/.exec(line) ?? [];
      if (!spelled) throw new RangeError(`${place}: a line is a name, "=" and a value, as in: rotate = 90`);
      if (text.includes("\ufffd")) throw new RangeError(`${place}: it is not UTF-8; save the file in that encoding`);
      const name = optionName(spelled);
      if (!names.includes(name) || name === "config") throw new RangeError(`${place}: ${unknownName(name, names)}`);
      const value = text.replace(/^(["'])(.*)\1$/, "$2");
      if (!value) return [];
      if (name === "page") return [{ name, place, value: absolutePage(value, folder) }];
      const isPath = PATHS.includes(name) || (name === "backend" && value.startsWith("."));
      return [{ name, place, value: isPath ? resolve(folder, value) : value }];
    });
}

function readText(file: string): string {
  try {
    const bytes = readFileSync(file);
    const isUtf16 = { le: bytes[0] === 0xff || bytes[1] === 0, be: bytes[0] === 0xfe || bytes[0] === 0 };
    return new TextDecoder(isUtf16.le ? "utf-16le" : isUtf16.be ? "utf-16be" : "utf-8").decode(bytes);
  } catch (error) {
    throw new RangeError(`Cannot read ${file}: ${describeSystemError(error)}`);
  }
}

function optionName(spelled: string): string {
  return spelled.toLowerCase().replace(/^--/, "").replaceAll("_", "-");
}

function unknownName(name: string, names: readonly string[]): string {
  return `there is no setting ${name}. There are: ${names.filter((known) => known !== "config").join(", ")}`;
}
