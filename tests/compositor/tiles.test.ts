import { expect, test } from "vitest";
import { openPage } from "../support/page";

const SIZE = { width: 768, height: 512 };
const sheet = (style: string) => `<div style="position: absolute; inset: 0; will-change: transform; ${style}"></div>`;
const GRADIENT = "background: linear-gradient(45deg, red, blue)";

async function statsOf(markup: string, tileBudget?: number) {
  const page = await openPage(markup, { ...SIZE, compositor: { tileBudget } });
  const picture = await page.screenshot();
  return { page, picture, ...(await page.compositor()).stats() };
}

test("tiles of one colour need no memory", async () => {
  const { picture, tileBytes } = await statsOf(sheet("background: #0f0") + sheet("background: #00f8"));
  expect([picture.at(700, 500), tileBytes]).toEqual(["#007788", 0]);
});

test("what opaque tiles hide is neither rasterized nor drawn", async () => {
  const { work } = await statsOf(sheet(GRADIENT).repeat(4));
  expect(work).toMatchObject({ tilesRasterized: 6, quadsDrawn: 6 });
});

test("a small change rasterizes only itself", async () => {
  const { page, work } = await statsOf(
    `<body style="${GRADIENT}; height: 490px"><p style="width: 20px; height: 10px">`,
  );
  [...page.page.document.descendantElements()]
    .at(-1)
    ?.setAttribute("style", "width: 20px; height: 10px; background: #0f0");
  expect((await page.screenshot()).count("#00ff00")).toBe(200);
  expect((await page.compositor()).stats().work.pixelsRasterized - work.pixelsRasterized).toBe(200);
});

test("a frame that needs more than the budget is drawn whole, with less detail", async () => {
  const markup = sheet("background: linear-gradient(45deg, #f004, #00f4)").repeat(6);
  const [sharp, soft] = [await statsOf(markup), await statsOf(markup, 2 ** 21)];
  expect(sharp.tileBytes).toBeGreaterThan(2 ** 23);
  expect(soft.tileBytes).toBeLessThanOrEqual(2 ** 21);
  expect(soft.picture.differences(sharp.picture, 8)).toBeLessThan(2 * (768 + 512) * 2);
});

test("a layer that is removed gives its tiles back", async () => {
  const { page, tileBytes } = await statsOf(sheet(GRADIENT));
  [...page.page.document.descendantElements()].at(-1)?.setAttribute("style", "display: none");
  await page.screenshot();
  expect([tileBytes > 0, (await page.compositor()).stats().tileBytes]).toEqual([true, 0]);
});
