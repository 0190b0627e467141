import { expect, onTestFinished, test } from "vitest";
import { readFixtures } from "../core-wasm/layout/fixtures";
import { launchChromium } from "../support/chromium";

test("the layout fixtures expect the boxes that Chromium gives", async () => {
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage({ viewport: { width: 400, height: 300 } });
  for (const { name, markup, boxes } of readFixtures()) {
    await page.setContent(markup);
    const found = await page.$$eval("[id^=box]", (elements) =>
      elements
        .sort((a, b) => Number(a.id.slice(3)) - Number(b.id.slice(3)))
        .map((element) => element.getBoundingClientRect())
        .map(({ x, y, width, height }) => [x, y, width, height].map((length) => Math.round(length * 100) / 100)),
    );
    expect.soft(found, name).toEqual(boxes);
  }
});
