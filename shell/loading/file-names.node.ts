import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";

/** Windows and macOS ignore case in a name, and macOS may store an accent apart from its letter. */
function folded(name: string): string {
  return name.normalize().toLowerCase();
}

/** The entry of a folder that a name would stand for on those systems. Throws where the name is at fault. */
export function entryNamed(folder: string, name: string): string | undefined {
  const entries = statSync(folder).isDirectory() ? readdirSync(folder) : [];
  if (entries.includes(name)) return join(folder, name);
  const wanted = folded(name);
  const alike = entries.filter((entry) => folded(entry) === wanted);
  if (alike.length > 1) throw new Error(`its name is ambiguous: it could be ${alike.join(" or ")}`);
  if (alike.length === 1) return join(folder, alike[0]);
  const cutShort = entries.find((entry) => folded(entry.split(/\s*[#?]/, 1)[0]) === wanted.trimEnd());
  if (cutShort) throw new Error(`no such file; in a URL, write ${cutShort} as ${encodeURIComponent(cutShort)}`);
  return undefined;
}
