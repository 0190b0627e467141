import { expect, test, vi } from "vitest";
import { importVitrine } from "../../build/built";
import { readingAhead } from "../../shell/navigation/read-ahead";
import { serve } from "../support/server";

test("short replies that a page keeps and never reads do not use up its connections", async ({ onTestFinished }) => {
  const sockets = new Set<unknown>();
  const origin = await serve(({ socket }, response) => {
    sockets.add(socket);
    response.writeHead(200, { "content-type": "text/html" }).end("<p>ok");
  });
  const view = (await importVitrine()).createView({ width: 50, height: 50 });
  onTestFinished(() => view.close());
  await view.load(origin, { trust: true });
  const text = await view.evaluate(`(async () => {
    const replies = [];
    while (replies.length < 20) replies.push(await fetch("/beat"));
    return replies[0].text();
  })()`);
  expect(text).toBe("<p>ok");
  expect(sockets.size).toBeLessThanOrEqual(2);
});

test("an endless body is read only so far ahead, and arrives in order", async () => {
  let count = 0;
  const read = readingAhead(async () => new Uint8Array(64 * 1024).fill(count++));
  await vi.waitFor(() => expect(count).toBe(4));
  for (let index = 0; index < 6; index++) expect((await read())?.[0]).toBe(index);
  expect(count).toBe(6);
});
