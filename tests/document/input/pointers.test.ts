import { describe, expect, it } from "vitest";
import { openPage } from "../../support/page";
import { use } from "./user";

const BOXES = `<style>body { margin: 0 } div { height: 50px } p { margin: 0; height: 20px }</style>
  <div id="a"><p id="inner"></p></div><div id="b"></div>`;
const FINGER = { device: "touch", id: 2 } as const;

describe("a mouse", () => {
  it("tells what it leaves and enters, in order", async () => {
    const user = await use(BOXES);
    user.point("move", "inner");
    user.take();
    user.point("move", "b");
    const crossing = ["out inner", "leave inner", "leave a", "over b", "enter b"];
    expect(user.take()).toEqual([
      ...crossing.map((event) => `pointer${event}`),
      "pointermove b",
      ...crossing.map((event) => `mouse${event}`),
      "mousemove b",
    ]);
  });

  it("clicks what its press and its release have in common, and counts quick clicks", async () => {
    const user = await use(BOXES);
    user.point("down", "inner");
    user.point("up", { x: 5, y: 40 });
    expect(user.take("mousedown", "mouseup", "click")).toEqual(["mousedown inner", "mouseup a", "click a"]);
    user.click("b", 2);
    expect(user.take("click", "dblclick")).toEqual(["click b", "click b", "dblclick b"]);
    expect(user.fields.get("click")).toMatchObject({ detail: 2, clientX: 200, clientY: 75, pointerType: "mouse" });
  });

  it("asks for a context menu with its second button, and does not click", async () => {
    const user = await use(BOXES);
    user.point("down", "b", { buttons: 2 });
    user.point("up", "b");
    expect(user.take("click", "contextmenu", "auxclick")).toEqual(["contextmenu b", "auxclick b"]);
  });

  it("sets :hover and :active on an element and its ancestors", async () => {
    const user = await use(`${BOXES}<style>div:hover { background: #00f } div:active { background: #0f0 }</style>`, {
      scale: 2,
    });
    const colorOfA = async () => (await user.opened.screenshot()).at(10, 80);
    user.point("move", "inner");
    expect(await colorOfA()).toBe("#0000ff");
    user.point("down", "inner");
    expect(await colorOfA()).toBe("#00ff00");
    user.point("up", "b");
    user.point("move", "b");
    expect(await colorOfA()).toBe("#ffffff");
  });

  it("goes to the element that captured it, until it is released", async () => {
    const user = await use(BOXES);
    user.point("down", "inner");
    user.input.pointers.capture(1, user.element("a"));
    user.point("move", "b", { buttons: 1 });
    user.point("up", "b");
    user.point("move", "b");
    expect(user.take("gotpointercapture", "lostpointercapture", "pointermove", "pointerup")).toEqual([
      "gotpointercapture a",
      "pointermove a",
      "pointerup a",
      "lostpointercapture a",
      "pointermove b",
    ]);
  });

  it("does nothing to a disabled button", async () => {
    const user = await use(`<button disabled><b id="text">Go</b></button>`);
    user.click("text");
    expect(user.take("mousedown", "mouseup", "click", "focus")).toEqual([]);
  });
});

describe("a finger", () => {
  const TAP = ["pointerdown", "touchstart", "pointerup", "touchend", "mousedown", "mouseup", "click"];

  it("taps with mouse events after its own", async () => {
    const user = await use(BOXES);
    user.tap("b");
    expect(user.take(...TAP)).toEqual(TAP.map((type) => `${type} b`));
  });

  it.each(["touchstart", "touchend"])("does not click when %s is cancelled", async (type) => {
    const user = await use(BOXES);
    user.cancels.add(type);
    user.tap("b");
    expect(user.take("mousedown", "click")).toEqual([]);
  });

  it("stays with what it first touched, and does not click after it has strayed", async () => {
    const user = await use(BOXES);
    user.point("down", "inner", FINGER);
    user.point("move", "b", { ...FINGER, buttons: 1 });
    user.point("up", "b", FINGER);
    expect(user.take("touchmove", "pointermove", "click")).toEqual(["pointermove inner", "touchmove inner"]);
  });

  it("is listed with the other fingers, and two make no tap", async () => {
    const user = await use(BOXES);
    user.point("down", "inner", FINGER);
    user.point("down", "b", { ...FINGER, id: 3 });
    expect(user.fields.get("touchstart")).toMatchObject({
      touches: { length: 2 },
      changedTouches: [{ identifier: 3 }],
    });
    user.point("up", "b", { ...FINGER, id: 3 });
    user.point("up", "inner", FINGER);
    expect(user.take("click")).toEqual([]);
  });

  it("is kept from scrolling by touch-action: none", async () => {
    const user = await use(`${BOXES}<style>#a { touch-action: none } #b { touch-action: pan-y pinch-zoom }</style>`);
    user.tap("b");
    expect(user.heldPointers).toEqual([]);
    user.tap("inner");
    expect(user.heldPointers).toEqual([2]);
  });
});

it("brings input from the backend to the page, which sees it after the compositor has scrolled", async () => {
  const opened = await openPage(`<body style="margin: 0"><div style="height: 400px"></div>
    <input type="checkbox" id="box" style="margin: 0; display: block"><div style="height: 900px"></div>`);
  await opened.screenshot();
  const at = { x: 5, y: 5, time: 0 };
  opened.backend.sendInput({ type: "wheel", ...at, deltaX: 0, deltaY: 400 });
  await opened.setTime(1000);
  await opened.screenshot();
  for (const phase of ["down", "up"] as const) {
    opened.backend.sendInput({
      type: "pointer",
      phase,
      device: "touch",
      id: 1,
      ...at,
      buttons: Number(phase === "down"),
    });
  }
  await expect.poll(() => opened.page.document.getElementById("box")?.control?.checked).toBe(true);
});
