import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { vitrine } from "../../support/command";
import { makeFolder } from "../../support/folder";
import { Picture } from "../../support/picture";
import { STRIPES } from "./kit";

test("on the real threads, a script reads an image back as soon as it has drawn it", async () => {
  const page = `<body style="margin: 0"><canvas></canvas><script>
    const context = document.querySelector("canvas").getContext("2d");
    const image = Object.assign(new Image(), { src: "stripes.png" });
    image.onload = () => {
      context.drawImage(image, 0, 0);
      context.fillStyle = "rgb(" + context.getImageData(8, 0, 1, 1).data.slice(0, 3) + ")";
      context.fillRect(32, 0, 8, 32);
    };
  </script>`;
  const folder = makeFolder({ "index.html": page, "stripes.png": STRIPES });
  const { status, stderr } = await vitrine(
    ["render", "index.html", "--trust", "--size", "40x32", "-o", "out.png"],
    folder,
  );
  expect([status, stderr]).toEqual([0, ""]);
  expect(Picture.fromPng(readFileSync(join(folder, "out.png"))).count("#0080ff")).toBe(24 * 32);
});
