import { join } from "node:path";
import { expect, test } from "vitest";
import { pictureNames } from "../../../shell/cli/picture-names.node";
import { makeFolder } from "../../support/folder";

function namesOf(pages: string[], useRoot: boolean) {
  const folder = makeFolder({ "a.html": "", "a.xht": "", "a-2.html": "", "x/A.html": "", "shop/index.html": "" });
  return pictureNames(
    pages.map((page) => join(folder, page)),
    useRoot ? folder : undefined,
  );
}

test("a picture takes the page's path below the root", () => {
  expect(namesOf(["a.html", "x/A.html", "shop"], true)).toEqual(["a.png", "x/A.png", "shop/index.png"]);
});

test("without a root it takes the name of the file or folder", () => {
  expect(namesOf(["x/A.html", "shop"], false)).toEqual(["A.png", "shop.png"]);
});

test("no picture replaces another, or takes another page's own name", () => {
  expect(namesOf(["a.html", "a.xht", "a-2.html", "x/A.html"], false)).toEqual([
    "a.png",
    "a-3.png",
    "a-2.png",
    "A-4.png",
  ]);
});

test.each([
  ["http://vitrine.test", "vitrine.test/index.png"],
  ["http://me:secret@vitrine.test:81/a/b.html?q", "vitrine.test_81/a/b.png"],
  ["http://vitrine.test/..%2F..%2Fb.html", "vitrine.test/.._.._b.png"],
])("%s is named for its host and path, inside the folder", (url, name) => {
  expect(pictureNames([url], undefined)).toEqual([name]);
});
