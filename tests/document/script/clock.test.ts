import { expect, test } from "vitest";
import { openScripted } from "./scripted-page";

test("timers fire at their times, in order, with microtasks between them", async () => {
  const page = await openScripted(`<script>
    const start = Date.now(); const log = (text) => console.log(text, performance.now(), Date.now() - start);
    setTimeout(log, 3_600_000, "hour"); clearTimeout(setTimeout(log, 1, "never"));
    const id = setInterval(() => (log("tick"), performance.now() > 400 && clearInterval(id)), 250);
    setTimeout(() => queueMicrotask(() => log("microtask"))); setTimeout("log('text')");</script>`);
  expect(page.lines).toEqual(["microtask 0 0", "text 0 0"]);
  await page.setTime(3_599_999);
  expect(page.lines.slice(2)).toEqual(["tick 250 250", "tick 500 500"]);
  await page.setTime(3_600_000);
  expect(page.lines.at(-1)).toBe("hour 3600000 3600000");
});

test("there is a frame at the start and sixty a second, however the clock is moved", async () => {
  const page = await openScripted(
    `<script>const times = []; requestAnimationFrame(function frame(time) { times.push(time); requestAnimationFrame(frame); })</script>`,
  );
  expect(await page.run("times")).toEqual([0]);
  for (const time of [5, 505, 505, 1000]) await page.setTime(time);
  expect(await page.run("[times.length, times[3], times.at(-1)]")).toEqual([61, 50, 1000]);
});

test.each([
  ["a timer that sets itself", "(function again() { setTimeout(again); })()"],
  ["a loop that awaits a timer", "(async () => { for (;;) await new Promise(setTimeout); })()"],
  ["an interval of nothing", "setInterval(() => {})"],
  ["a message that posts another", "onmessage = () => postMessage(0); postMessage(0)"],
  ["a loop that waits for the clock", "for (const end = Date.now() + 2000; Date.now() < end; );"],
])("%s does not stop the clock", async (_, source) => {
  const page = await openScripted(`<script>${source}; setTimeout(() => console.log("on time"), 100)</script>`);
  await page.setTime(100);
  expect(page.lines).toEqual(["on time"]);
});

test("a page whose scripts are idle asks for no frame", async () => {
  const page = await openScripted(
    `<p id=a></p><script>new ResizeObserver(() => {}).observe(a); requestAnimationFrame(() => a.append("x"))</script>`,
  );
  await page.setTime(100);
  expect(page.page.scripts?.wantsFrame()).toBe(false);
});

test("a transition starts in the frame after its cause, and fires its events", async () => {
  const page = await openScripted(`<div id=a style="width: 0; transition: width 100ms linear"></div><script>
    for (const type of ["transitionrun", "transitionend"]) addEventListener(type, (event) => console.log(type, event.propertyName, Math.round(performance.now())));
    setTimeout(() => (a.style.width = "100px"), 1000)</script>`);
  await page.setTime(1050);
  expect(await page.run("a.offsetWidth")).toBe(50);
  await page.setTime(2000);
  expect(page.lines).toEqual(["transitionrun width 1000", "transitionend width 1100"]);
});

test("element.animate() plays, pauses, reverses and finishes", async () => {
  const page = await openScripted(`<div id=a style="width: 5px"></div><script>
    const animation = a.animate({ width: ["0px", "100px"] }, { duration: 100, fill: "forwards" });
    animation.finished.then(() => console.log("finished", performance.now()))</script>`);
  const at = async (time: number, source = "") => {
    await page.setTime(time);
    return page.run(`${source}; [animation.playState, a.offsetWidth]`);
  };
  expect(await at(30, "animation.pause()")).toEqual(["paused", 30]);
  expect(await at(500, "animation.play()")).toEqual(["running", 30]);
  expect(await at(600)).toEqual(["finished", 100]);
  expect(await at(600, "animation.reverse()")).toEqual(["running", 100]);
  expect(await at(620)).toEqual(["running", 80]);
  expect(await at(620, "animation.cancel()")).toEqual(["idle", 5]);
  expect(page.lines).toEqual(["finished 570"]);
});

test("animations that fill do not pile up", async () => {
  const page = await openScripted(
    `<p id=a></p><script>setInterval(() => a.animate({ opacity: 0.5 }, { duration: 10, fill: "forwards" }), 20)</script>`,
  );
  await page.setTime(215);
  expect(await page.run("a.getAnimations().length")).toBe(1);
});

test("observers and media queries hear of sizes and scrolling in the next frame", async () => {
  const page =
    await openScripted(`<body style="margin: 0"><div id=list style="height: 100px; overflow: auto"><p id=a style="margin: 150px 0; height: 40px; padding: 0 5px"></p></div><script>
    new ResizeObserver(([entry]) => console.log("size", entry.contentRect.width, entry.borderBoxSize[0].inlineSize)).observe(a);
    new IntersectionObserver(([entry]) => console.log("seen", entry.intersectionRatio), { threshold: [0, 0.5] }).observe(a);
    matchMedia("(width < 300px)").onchange = ({ matches }) => console.log("narrow", matches);
    onresize = () => console.log("resize", innerWidth); list.onscroll = () => console.log("scroll", list.scrollTop);</script>`);
  await page.run("list.scrollTop = 10; list.scrollBy(0, 70)");
  await page.resize(200, 300);
  expect(page.lines).toEqual([
    "size 390 400",
    "seen 0",
    "scroll 80",
    "seen 0.75",
    "resize 200",
    "narrow true",
    "size 190 200",
  ]);
});
