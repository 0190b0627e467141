import { readFileSync } from "node:fs";
import { InvalidArgumentError, Option } from "commander";
import { describeSystemError } from "../loading/system-errors.node";
import { parseOrigin } from "../navigation/origins";
import { checkHeaders } from "../node/node-view.node";
import type { CommonViewOptions } from "../view";
import type { WebOptions } from "../view.node";
import { parseBackground } from "../view-background";
import { checked, parseSeconds } from "./values.node";

const MAX_CONSOLE_LINES = 200;

/** The options of every command that loads a page. */
export interface PageFlags {
  readonly root?: string;
  readonly trust?: boolean;
  readonly trustOrigin?: readonly string[];
  readonly userAgent?: string;
  readonly header?: readonly string[];
  /** The file's content. */
  readonly ca?: string;
  readonly background?: string;
  /** In seconds. */
  readonly timeLimit?: number;
  readonly verbose?: boolean;
}

export function pageOptions(): Option[] {
  const root = "the working directory where that holds the page, else the page's folder";
  return [
    new Option("--root <DIR>", `the folder that a local page may read (default: ${root})`),
    new Option("--trust", "run the scripts of PAGE's origin, with this process's rights"),
    originsOption("--trust-origin <ORIGIN>", "run the scripts of pages from this origin too"),
    new Option("--user-agent <TEXT>", "what Vitrine calls itself on the web"),
    new Option("--header <NAME:VALUE>", "send this to PAGE's origin and the trusted ones (repeatable)").argParser(
      (text, earlier: string[] = []) => [...earlier, text],
    ),
    new Option("--ca <FILE.pem>", "trust this certificate authority too").argParser(readCertificates),
    new Option("--background <COLOR>", "what lies under a page that has no background (default: white)").argParser(
      checked(parseBackground),
    ),
    new Option(
      "--time-limit <SECONDS>",
      "how long a page may keep its thread busy (default: 15 for run, else 30)",
    ).argParser(parseSeconds),
    new Option("--verbose", "list each property, value, selector and element that was ignored"),
  ];
}

export function originsOption(flags: string, description: string): Option {
  return new Option(flags, `${description} (repeatable)`).argParser((text, earlier: string[] = []) => [
    ...earlier,
    ...text
      .trim()
      .split(/[\s,]+/)
      .map(checked(parseOrigin)),
  ]);
}

/** Throws a RangeError for a header that is not valid. The parser's own error would show its value. */
export function viewOptionsOf(flags: PageFlags, tell: (line: string) => void): CommonViewOptions & WebOptions {
  const headers = (flags.header ?? []).map((header) => {
    const [, name, value] = /^\s*([^:]*?)\s*:\s*(.*?)\s*$/s.exec(header) ?? [];
    if (name === undefined) throw new RangeError("--header takes a name, a colon and a value, as in 'X-Sign: lobby'");
    return [name, value];
  });
  return {
    trustOrigins: flags.trustOrigin,
    background: flags.background,
    timeLimit: flags.timeLimit === undefined ? undefined : flags.timeLimit * 1000,
    userAgent: flags.userAgent,
    headers: checkHeaders(Object.fromEntries(headers)),
    certificateAuthority: flags.ca,
    onWarning: tell,
    onIgnored: flags.verbose ? tell : undefined,
    onConsole(level, text): void {
      for (const line of text.split("\n", MAX_CONSOLE_LINES)) tell(`console.${level}: ${line}`);
    },
  };
}

function readCertificates(path: string): string {
  let text: string;
  try {
    text = readFileSync(path, "utf8");
  } catch (error) {
    throw new InvalidArgumentError(`It cannot be read: ${describeSystemError(error)}.`);
  }
  if (!text.includes("-----BEGIN CERTIFICATE-----")) throw new InvalidArgumentError("It holds no PEM certificate.");
  return text;
}
