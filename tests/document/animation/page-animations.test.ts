import { expect, test } from "vitest";
import { LINEAR } from "../../../layers/animation/timing-function";
import { styledPage } from "../style/styled-page";

const BOX = "body { margin: 0 } #a { width: 10px; height: 10px; background: #008000 }";

function box(css) {
  return styledPage(`<style>${BOX} ${css}</style><div id=a></div>`);
}

async function eventsAt(page, time) {
  await page.setTime(time);
  return page.page.styles.animations
    .takeEvents()
    .map(({ type, name, elapsedTime }) => `${type} ${name} ${elapsedTime}`);
}

test("a transform moves on the compositor, with no style on the page", async () => {
  const page = await box(
    "#a { animation: move 1s linear infinite } @keyframes move { to { transform: translateX(100px) } }",
  );
  const { styles } = page.page;
  const styled = styles.styledCount;
  await page.setTime(500);
  expect((await page.screenshot()).at(55, 5)).toBe("#008000");
  expect([styles.styledCount, styles.animations.nextChange]).toEqual([styled, Infinity]);
  expect(page.value("a", "transform")).toBe("matrix(1, 0, 0, 1, 50, 0)");
});

test("other properties animate on the page, pseudo-elements' too", async () => {
  const page = await box(
    `#a, #a::after { display: block; content: ""; animation: grow 1s linear forwards } @keyframes grow { from { width: 0 } to { width: 100px } }`,
  );
  await page.setTime(250);
  expect([page.value("a", "width"), page.value("a", "width", "::after")]).toEqual(["25px", "25px"]);
  await page.setTime(2000);
  expect([page.box("a")[2], page.page.styles.animations.nextChange]).toEqual([100, Infinity]);
});

test("a class starts a transition, which reports its run, start and end", async () => {
  const page = await box("#a { transition: width 1s 0.5s linear } #a.wide { width: 110px }");
  page.page.styles.animations.recordEvents();
  page.byId("a").setAttribute("class", "wide");
  expect(await eventsAt(page, 0)).toEqual(["transitionrun width 0"]);
  expect(await eventsAt(page, 1000)).toEqual(["transitionstart width 0"]);
  expect([page.box("a")[2], page.page.styles.animations.nextEventTime]).toEqual([60, 1500]);
  expect(await eventsAt(page, 1600)).toEqual(["transitionend width 1"]);
});

test("an animation reports its iterations, and is cancelled with its element", async () => {
  const page = await box("#a { animation: fade 1s infinite } @keyframes fade { to { opacity: 0 } }");
  page.page.styles.animations.recordEvents();
  expect(await eventsAt(page, 0)).toEqual(["animationstart fade 0"]);
  expect(await eventsAt(page, 1500)).toEqual(["animationiteration fade 1"]);
  page.byId("a").remove();
  expect(await eventsAt(page, 1600)).toEqual(["animationcancel fade 1.5"]);
  expect(page.page.styles.animations.nextEventTime).toBe(Infinity);
});

test("a script's animation outranks a CSS one, and can run backwards", async () => {
  const page = await box("#a { animation: grow 1s } @keyframes grow { to { width: 500px } }");
  const keyframes = [0, 1].map((offset) => ({ offset, easing: "linear", declarations: `width: ${100 * offset}px` }));
  const timing = {
    startTime: 1000,
    holdTime: 0,
    playbackRate: -1,
    delay: 0,
    duration: 1000,
    iterations: 1,
    iterationStart: 0,
    direction: "normal",
    fill: "none",
    easing: LINEAR,
  };
  page.page.styles.animations.setScripted(page.byId("a"), keyframes, { keyframes, timing });
  await page.setTime(250);
  expect(page.box("a")[2]).toBe(75);
  page.page.styles.animations.setScripted(page.byId("a"), keyframes, null);
  await page.setTime(1000);
  expect(page.box("a")[2]).toBe(10);
});
