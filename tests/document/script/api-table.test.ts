import { expect, test } from "vitest";
import { type Interface, readIdl } from "../../../build/generators/web-idl/specifications";
import { openScripted } from "./scripted-page";

/** The names that the IDL gives to attributes and operations. Constants and `on…` handlers go without saying. */
function namesOf({ members }: Interface): string[] {
  const named = members.flatMap((member) =>
    member.type === "attribute" || member.type === "operation" ? (member.name ?? []) : [],
  );
  return [...new Set(named)].filter((name) => name && !name.startsWith("on"));
}

test("docs/web-apis.md lists what a page has", async () => {
  const { interfaces } = readIdl();
  const owners = [...interfaces.values()].flatMap((one) => [
    [one.name, one.name],
    ...one.includes.map((mixin) => [mixin, one.name]),
  ]);
  const wanted = owners.flatMap(([name, owner]) =>
    interfaces.has(name) ? [[name, owner, namesOf(interfaces.get(name) as Interface)]] : [],
  );
  const page = await openScripted("<script></script>");
  const found = (await page.run(`${JSON.stringify(wanted)}.flatMap(([name, owner, names]) => {
    const type = window[owner];
    const has = (member) => Object.hasOwn(type, member) && member !== "name" && member !== "length" || member in (owner === "Window" ? window : type.prototype);
    return type?.prototype ? [[name, names.filter(has), names.filter((member) => !has(member))]] : [];
  })`)) as [string, string[], string[]][];
  // Of the interfaces that include a mixin, the one that has most of it speaks for it.
  const byName = new Map(found.sort((a, b) => a[1].length - b[1].length).map((row) => [row[0], row]));
  const rows = [...byName.values()]
    .filter(
      ([name, present]) => present.length > 0 || owners.every(([mixin, owner]) => mixin !== name || owner === name),
    )
    .sort(([a], [b]) => a.localeCompare(b, "en"))
    .map(([name, present, absent]) => `| ${name} | ${present.join(", ")} | ${absent.join(", ")} |`);
  expect(rows.length).toBeGreaterThan(200);
  await expect(`# Web APIs

The interfaces and mixins that [a page's scripts](scripts.md) have, with their members from the Web IDL. An interface
that is not here is absent. \`Worker\` is there on Node, and [scripts.md](scripts.md#what-there-is) names what comes from the platform.

This page is generated: \`npx vitest run api-table --update\`.

| Interface | Present | Absent |
| --- | --- | --- |
${rows.join("\n")}
`).toMatchFileSnapshot("../../../docs/web-apis.md");
});
