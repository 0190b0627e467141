import { readFileSync } from "node:fs";
import { Script } from "node:vm";
import { expect, test } from "vitest";
import { builtPath } from "../../../build/built";
import type { Realm } from "../../../document/script/host/realm";
import { nodeRealms } from "../../../document/script/host/realm.node";
import { survivorsOf } from "../../support/garbage";

const createRealm = nodeRealms((file) => new Script(readFileSync(builtPath(file), "utf8")));
const place = { url: "https://vitrine.test/", baseUrl: "https://vitrine.test/", line: 1 };

/** `use` gives an object that lives as long as the realm. */
async function useAndClose(use: (realm: Realm) => unknown): Promise<WeakRef<object>> {
  const { realm } = await createRealm("window");
  const witness = new WeakRef((await use(realm)) as object);
  realm.close();
  return witness;
}

test("a closed realm that ran a script is collected", async () => {
  const witness = await useAndClose((realm) => realm.run("globalThis.kept = { load: () => import('a') }", place));
  expect(await survivorsOf([witness])).toBe(0);
});

test("a closed realm that ran modules is collected", async () => {
  const witness = await useAndClose(async (realm) => {
    const module = await realm.compileModule("import a from 'a'; globalThis.kept = [a, import.meta.url]", place);
    module.dependencies.set("a", await realm.compileModule("export default () => 1", place));
    await module.link();
    await module.evaluate();
    return realm.run("kept", place);
  });
  expect(await survivorsOf([witness])).toBe(0);
});
