import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { projectRoot } from "../../build/project";
import { openView } from "../shell/scripts/open-view";
import { makeFolder } from "../support/folder";
import { Picture } from "../support/picture";

test("a script loads, plays, pauses and seeks a video, and hears of its end", async () => {
  const folder = makeFolder({
    "waves.webm": readFileSync(join(projectRoot, "demo/pages/waves.webm")),
    "index.html": `<body style="margin: 0"><script>
      const video = document.body.appendChild(Object.assign(document.createElement("video"), { width: 80 }));
      for (const type of ["loadedmetadata", "playing", "pause", "seeked", "ended", "error"]) video.addEventListener(type, () => console.log(type));
      video.src = "waves.webm";</script>`,
  });
  const view = await openView();
  const picture = async () => Picture.fromPng(await view.screenshot());
  await view.load(folder, { trust: true });
  const [duration, width] = (await view.evaluate("[video.duration, video.videoWidth]")) as number[];
  expect(width).toBeGreaterThan(0);
  const first = await picture();
  expect(first.ink).toBeGreaterThan(1000);

  await view.advance(300);
  await view.evaluate("video.play()");
  await view.advance(500);
  expect(await view.evaluate("video.pause(); video.currentTime")).toBe(0.5);
  const paused = await picture();
  expect(paused.differences(first)).toBeGreaterThan(100);
  await view.advance(500);
  expect((await picture()).differences(paused)).toBe(0);

  await view.evaluate("video.currentTime = 0");
  expect((await picture()).differences(first)).toBe(0);
  await view.evaluate("video.play()");
  await view.advance(Math.ceil(duration * 1000));
  expect(await view.evaluate("[video.ended, video.paused]")).toEqual([true, true]);
  expect(view.lines).toEqual(["loadedmetadata", "playing", "pause", "seeked", "playing", "pause", "ended"]);

  expect(await view.evaluate(`video.src = "gone.webm"; video.play().catch(({ name }) => name)`)).toBe(
    "NotSupportedError",
  );
});
