// Numbered versions of everything that a data folder holds, for a process that is killed while it writes them.
import { writeSync } from "node:fs";
import { StoredData } from "../../../shell/store/stored-data.node";

const ORIGIN = "https://sign.test";
const fail = (line) => {
  throw new Error(line);
};

/** Long enough that a write takes some time, and a part of it is not the whole. */
const textOf = (version) => `${version} `.repeat(50_000);

function versionOf(text) {
  const version = Number.parseInt(text, 10);
  return text === textOf(version) ? version : fail(`version ${version} is not whole`);
}

/** A page's document and its image must be of one version. */
export function readVersion(data) {
  const { copy } = data.copyOf(ORIGIN);
  const [document, image] = ["document", "image"].map((key) => String(copy.get(key).bytes).slice(key.length));
  if (document !== image) fail("the copy mixes two versions");
  return [data.localStorageOf(ORIGIN).items.get("text"), data.cookies().stored[0].value, document].map(versionOf);
}

/** Prints each version's number once all of it is stored. */
export async function writeVersions(path) {
  for (let version = 1; ; version++) {
    const data = StoredData.open(path, fail);
    data.localStorageOf(ORIGIN).set("text", textOf(version));
    data.cookies().changed(() => [{ value: textOf(version) }]);
    const { copy } = data.copyOf(ORIGIN);
    const recording = copy.record();
    for (const key of ["document", "image"]) recording.add(key, {}, Buffer.from(key + textOf(version)));
    copy.keep(recording);
    await data.close();
    writeSync(1, `${version}\n`);
  }
}
