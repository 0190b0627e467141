import { expect, test } from "vitest";
import { imageSourceOf } from "../../../document/attachment/image-source";
import { styledPage } from "../style/styled-page";

const square = (side) => `<svg xmlns="http://www.w3.org/2000/svg" width="${side}" height="${side}"/>`;
const files = { "a.svg": square(10), "b.svg": square(40) };

test.each([
  ['<img id=i src=a srcset="b 2x">', 1, "a", 1],
  ['<img id=i src=a srcset="b 2x, c 3x">', 1.5, "b", 2],
  ['<img id=i srcset="a,b 1x,c 2x">', 1, "a,b", 1],
  ['<img id=i src=a srcset="b 200w, c 800w">', 1, "c", 2],
  ['<img id=i srcset="b 200w, c 800w" sizes="(min-width: 900px) 800px, 25vw">', 1, "b", 2],
  [
    '<picture><source srcset=a type=image/jxl><source srcset=b media="(width > 900px)"><source srcset=c><img id=i src=d></picture>',
    1,
    "c",
    1,
  ],
])("%s at scale %d chooses %s", async (markup, scale, name, density) => {
  const page = await styledPage(markup, { scale });
  expect(imageSourceOf(page.byId("i"), page.page.viewport)).toMatchObject({
    url: `https://vitrine.test/${name}`,
    density,
  });
});

test("an image is as large as its source and density say, through changes of both", async () => {
  const page = await styledPage('<img id=i src=a.svg srcset="b.svg 2x">', { files });
  expect(page.box("i")[2]).toBe(10);
  await page.resize(400, 300, 2);
  expect(page.box("i")[2]).toBe(20);
  page.byId("i").setAttribute("srcset", "b.svg");
  await page.update();
  expect(page.box("i")[2]).toBe(40);
});

test("a broken image shows its text until it has a source that loads", async () => {
  const page = await styledPage("<img id=i src=no.png alt=Logo>", { files });
  expect(page.dump()).toContain("RenderText");
  page.byId("i").setAttribute("src", "a.svg");
  await page.update();
  expect([page.box("i").slice(2), page.dump().includes("RenderText")]).toEqual([[10, 10], false]);
});

test("an image in `content` replaces its element", async () => {
  expect((await styledPage("<span id=i style='content: url(b.svg)'>x</span>", { files })).box("i").slice(2)).toEqual([
    40, 40,
  ]);
});

test("a list that churns leaves no nodes behind in the core", async () => {
  const page = await styledPage("<ol id=list></ol>");
  const list = page.byId("list");
  for (let round = 0; round < 200; round++) {
    list.replaceChildren(page.create("li", "text"));
    page.page.updateRendering();
  }
  expect(list.firstChild.mirror.id).toBeLessThan(20);
});
