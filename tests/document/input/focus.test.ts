import { describe, expect, it } from "vitest";
import { ElementState } from "../../../document/dom/element";
import { type User, use } from "./user";

function tabThrough(user: User, count: number, chord = "Tab"): (string | undefined)[] {
  return Array.from({ length: count }, () => {
    user.press(chord);
    return user.focused;
  });
}

describe("the focus", () => {
  it("goes by tabindex and then by tree order, past what cannot take it, and round again", async () => {
    const user =
      await use(`<a id="link" href="x">a</a><a>no</a><input id="second" tabindex="2"><button disabled>no</button>
      <p id="first" tabindex="1">p</p><input tabindex="-1"><input hidden><p inert><input></p>
      <input type="radio" name="r"><input type="radio" name="r" id="radio" checked>
      <details><summary id="summary">s</summary><input></details>`);
    expect(tabThrough(user, 6)).toEqual(["first", "second", "link", "radio", "summary", "first"]);
    expect(tabThrough(user, 2, "Shift+Tab")).toEqual(["summary", "radio"]);
  });

  it("moves with blur before focus, and goes on from where the user last clicked", async () => {
    const user = await use(`<input id="a"><input id="b"><p id="text">text</p><input id="c">`);
    user.click("a");
    user.click("b");
    user.click("text");
    expect(user.take("focus", "focusin", "blur", "focusout")).toEqual(
      ["a", "b"].flatMap((id) => ["focus", "focusin", "blur", "focusout"].map((type) => `${type} ${id}`)),
    );
    expect(tabThrough(user, 1)).toEqual(["c"]);
  });

  it("is visible after a key, and after a click only in a text field", async () => {
    const user = await use(`<button id="a">a</button><button id="b">b</button><input id="c">`);
    const isVisible = (id: string) => (user.element(id).states & ElementState.FocusVisible) !== 0;
    user.click("a");
    expect([user.focused, isVisible("a")]).toEqual(["a", false]);
    user.press("Tab");
    expect(isVisible("b")).toBe(true);
    user.click("c");
    expect([isVisible("b"), isVisible("c")]).toEqual([false, true]);
  });

  it("stays where it is when mousedown is cancelled", async () => {
    const user = await use(`<input id="a" autofocus><input id="b">`);
    user.cancels.add("mousedown");
    user.click("b");
    expect(user.focused).toBe("a");
  });

  it("leaves an element that is hidden or removed", async () => {
    const user = await use(`<p id="around"><input id="a" autofocus></p><input id="b">`);
    user.element("around").setAttribute("hidden", "");
    await user.opened.update();
    expect([user.focused, user.element("around").states]).toEqual([undefined, 0]);
    user.click("b");
    user.element("b").remove();
    expect(user.focused).toBeUndefined();
  });

  it("scrolls what takes it into view", async () => {
    const user = await use(`<div id="list" style="height: 100px; overflow: auto; margin-top: 500px">
      <button style="display: block; height: 20px; margin-top: 300px"></button></div>`);
    user.press("Tab");
    const { geometry } = user.opened.page;
    expect([geometry.metrics(user.element("list"))?.scrollTop, geometry.viewportMetrics().scrollTop]).toEqual([
      220, 300,
    ]);
  });
});

describe("keys that scroll", () => {
  it("move the container around the last click, then the page, and never what hides its overflow", async () => {
    const user = await use(`<div id="list" style="height: 100px; overflow: auto"><div style="height: 150px"></div></div>
      <div id="clipped" style="height: 50px; overflow: hidden"><div style="height: 500px"></div></div><div style="height: 900px"></div>`);
    const tops = () =>
      [user.element("list"), user.element("clipped"), null].map(
        (each) => user.opened.page.geometry.metrics(each)?.scrollTop,
      );
    user.click("list");
    user.press("ArrowDown", "ArrowDown", "ArrowDown");
    expect(tops()).toEqual([50, 0, 40]);
    user.click("clipped");
    user.press("ArrowDown");
    user.cancels.add("keydown");
    user.press("End");
    expect(tops()).toEqual([50, 0, 80]);
  });
});

describe("the top layer", () => {
  it("shows a modal dialog over everything, keeps input inside it, and closes it on Escape", async () => {
    const user = await use(`<button id="opener" autofocus>open</button>
      <div style="position: fixed; inset: 50px 0 0; z-index: 9; background: red"></div>
      <div style="opacity: 0.5; rotate: 30deg; overflow: hidden; height: 1px">
        <dialog id="dialog" style="background: lime; padding: 40px"><button id="inside">ok</button></dialog></div>`);
    user.element("dialog").setAttribute("open", "");
    user.element("dialog").setState(ElementState.Modal, true);
    expect((await user.opened.screenshot()).at(200, 120)).toBe("#00ff00");
    user.click("opener");
    expect(user.take("click")).toEqual(["click dialog"]);
    expect(tabThrough(user, 2)).toEqual(["inside", "inside"]);
    user.press("Escape");
    expect([user.take("cancel", "close"), user.focused]).toEqual([["cancel dialog", "close dialog"], "opener"]);
  });

  it("toggles a popover by its button, and hides it on a press elsewhere", async () => {
    const user = await use(`<button id="button" popovertarget="tip">?</button><div id="tip" popover>Tip</div>`);
    const states = ["button", "button", "button", "tip", { x: 390, y: 290 }].map((place) => {
      user.click(place);
      return (user.element("tip").states & ElementState.PopoverOpen) !== 0;
    });
    expect(states).toEqual([true, false, true, true, false]);
  });
});
