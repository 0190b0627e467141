import { readdirSync, readFileSync } from "node:fs";

const FOLDER = new URL("fixtures/", import.meta.url);

/**
 * A fixture file is a run of cases, each a comment that names it and then its markup. An element's `data-box` is its
 * border box, as "x y width height", in a 400×300 viewport.
 */
export function readFixtures() {
  return readdirSync(FOLDER).flatMap((file) => {
    const cases = readFileSync(new URL(file, FOLDER), "utf8").matchAll(/<!-- (.*) -->\n([\s\S]*?)(?=<!--|$)/g);
    return [...cases].map(([, behaviour, source]) => {
      const boxes: number[][] = [];
      const markup = source.replace(
        /data-box="([^"]*)"/g,
        (_, box) => `id="box${boxes.push(box.split(" ").map(Number)) - 1}"`,
      );
      return {
        name: `${file.replace(".html", "")}: ${behaviour}`,
        markup: `<!doctype html><body style="margin:0">${markup}`,
        boxes,
      };
    });
  });
}
