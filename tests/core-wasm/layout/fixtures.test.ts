import { expect, test } from "vitest";
import { openPage } from "../../support/page";
import { readFixtures } from "./fixtures";

test.each(readFixtures().map((fixture) => [fixture.name, fixture]))("%s", async (_, { markup, boxes }) => {
  const page = await openPage(markup);
  expect(boxes).not.toHaveLength(0);
  expect(boxes.map((_, i) => page.box(`box${i}`))).toEqual(boxes);
});
