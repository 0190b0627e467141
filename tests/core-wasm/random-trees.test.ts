import { setImmediate } from "node:timers/promises";
import fc from "fast-check";
import { expect, test } from "vitest";
import { fuzzing } from "../support/fuzzing";
import { openPage } from "../support/page";
import { declarations, trees } from "./random-trees";

const STYLE = /style="([^"]*)"/g;
const SMALL = { width: 160, height: 120 };

const HARD_CHANGES = [
  // The legend loses its box with its parent's, before its own style changes.
  [`<div style=""><legend style="">two words<canvas style=""></canvas>`, [[0, "white-space:pre"]]],
  // The absolute box has a height from the layout before.
  [`<div style="columns:2"><i style="position:absolute;height:90px"></i>a<br>b</div>`, [[0, "columns:2;width:99px"]]],
];

test("any tree with any lengths gives a picture", async () => {
  const draws = fc.asyncProperty(trees(true), async (markup) => {
    const page = await openPage(markup, SMALL);
    expect((await page.screenshot()).width).toBe(SMALL.width);
    await page.close();
  });
  await fc.assert(draws, { ...fuzzing(60), unbiased: true });
});

test("after changes of style, the boxes are those of a page that had them from the start", async () => {
  const changes = fc.array(fc.tuple(fc.nat(), declarations(false)), { minLength: 1, maxLength: 4 });
  const agrees = fc.asyncProperty(trees(false), changes, async (markup, steps) => {
    const styles = [...markup.matchAll(STYLE)].map(([, style]) => style);
    const write = (next = 0) => markup.replace(STYLE, () => `id="${next}" style="${styles[next++]}"`);
    const changed = await openPage(write(), SMALL);
    for (const [number, style] of steps) {
      styles[number % styles.length] = style;
      changed.page.document.getElementById(String(number % styles.length))?.setAttribute("style", style);
      await changed.update();
    }
    const fresh = await openPage(write(), SMALL);
    expect(changed.dump()).toBe(fresh.dump());
    await Promise.all([changed.close(), fresh.close()]);
    // A closed port holds its page until the event loop turns.
    await setImmediate();
  });
  await fc.assert(agrees, { ...fuzzing(100), unbiased: true, examples: HARD_CHANGES });
});
