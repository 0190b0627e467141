import { describe, expect, it } from "vitest";
import { setFieldValue } from "../../../document/dom/control-changes";
import { type User, use } from "./user";

/** Each letter is 12 pixels wide, and the text starts at the top left of the page. */
const SHEET = `<style>body { margin: 0 } input, textarea { display: block; width: 120px; margin: 0; padding: 0; border: 0;
  outline: 0; font: 20px/30px monospace; caret-color: #f00 }</style>`;

const field = (attributes = "") => use(`${SHEET}<input id="field" autofocus ${attributes}><p id="away">away</p>`);
const area = (text: string) => use(`${SHEET}<textarea id="field" autofocus rows="2">${text}</textarea>`);

/** The text, with a bar for the caret or brackets round the selection. */
function shown(user: User): string {
  const text = user.value("field");
  const { start, end } = user.input.editor.selectionOf(user.element("field"));
  return text.slice(0, start) + (start < end ? `[${text.slice(start, end)}]` : "|") + text.slice(end);
}

async function caretColumns(user: User, y = 15): Promise<number[]> {
  const picture = await user.opened.screenshot();
  return Array.from({ length: 130 }, (_, x) => x).filter((x) => picture.rgb(x, y)[0] - picture.rgb(x, y)[1] > 100);
}

describe("a text field", () => {
  it.each([
    [["End", "!"], "one two!|"],
    [["ArrowRight", "Delete", "Backspace"], "|e two"],
    [["End", "Control+Backspace"], "one |"],
    [["Control+ArrowRight", "Shift+End"], "one[ two]"],
    [["End", "Shift+ArrowLeft", "Shift+ArrowLeft", "Shift+ArrowRight"], "one tw[o]"],
    [["Control+a", "ArrowLeft"], "|one two"],
    [["Control+a", "x"], "x|"],
    [["Shift+Control+ArrowRight", "Control+x", "End", "Control+v"], " twoone|"],
  ])("takes %j to %s", async (keys, result) => {
    const user = await field(`value="one two"`);
    user.press(...keys);
    expect(shown(user)).toBe(result);
  });

  it("erases a whole emoji", async () => {
    const user = await field(`value="a👍🏽"`);
    user.press("End", "Backspace");
    expect(shown(user)).toBe("a|");
  });

  it("reports each edit, and a change when the user leaves", async () => {
    const user = await field();
    user.type("a");
    const typing = ["keydown", "keypress", "beforeinput", "input", "keyup"];
    expect(user.take()).toEqual(typing.map((type) => `${type} field`));
    expect(user.fields.get("keydown")).toMatchObject({ key: "a", keyCode: 65 });
    expect(user.fields.get("input")).toMatchObject({ inputType: "insertText", data: "a" });
    user.click("away");
    expect(user.take("change", "blur")).toEqual(["change field", "blur field"]);
  });

  it.each(["keydown", "keypress", "beforeinput"])("types nothing when %s is cancelled", async (type) => {
    const user = await field();
    user.cancels.add(type);
    user.type("a");
    expect(shown(user)).toBe("|");
  });

  it.each([
    [`maxlength="3"`, "abcd", "abc"],
    [`readonly value="a"`, "b", "a"],
    [`type="number"`, "-1x.5", "-1.5"],
  ])("with %s makes of %s the value %s", async (attributes, typed, value) => {
    const user = await field(attributes);
    user.type(typed);
    expect(user.value("field")).toBe(value);
  });

  it("steps a number within its range", async () => {
    const user = await field(`type="number" value="0.1" step="0.1" max="0.3"`);
    user.press("ArrowUp", "ArrowUp", "ArrowUp", "ArrowDown");
    expect(user.value("field")).toBe("0.2");
  });

  it("does not copy a password", async () => {
    const user = await field(`type="password" value="pin"`);
    user.press("Control+a", "Control+c", "End", "Control+v");
    expect(shown(user)).toBe("pin|");
  });

  it("puts the caret after a value that a script sets", async () => {
    const user = await field();
    setFieldValue(user.element("field"), "new");
    expect(shown(user)).toBe("new|");
  });

  it("places the caret by a click, and selects by a drag or a double click", async () => {
    const user = await field(`value="one two"`);
    user.tap({ x: 26, y: 15 });
    expect([shown(user), await caretColumns(user)]).toEqual(["on|e two", [24]]);
    user.time += 1000;
    user.point("down", { x: 62, y: 15 });
    user.point("move", { x: 10, y: 200 }, { buttons: 1 });
    user.point("up", { x: 10, y: 200 });
    expect([shown(user), await caretColumns(user)]).toEqual(["o[ne t]wo", []]);
    const picture = await user.opened.screenshot();
    expect([11, 12, 59, 60].map((x) => picture.at(x, 5) !== "#ffffff")).toEqual([false, true, true, false]);
    user.click({ x: 62, y: 15 }, 2);
    expect(shown(user)).toBe("one [two]");
  });

  it("scrolls to keep the caret in sight, and hides it without the focus", async () => {
    const user = await field();
    expect(await caretColumns(user)).toEqual([0]);
    user.type("abcdefghijklmno");
    expect(await caretColumns(user)).toEqual([119]);
    user.click({ x: 13, y: 15 });
    expect(shown(user)).toBe("abcdef|ghijklmno");
    user.click("away");
    expect(await caretColumns(user)).toEqual([]);
  });

  it("keeps its baseline when it takes the focus", async () => {
    const user = await use(`<input id="field"><b id="beside">text</b>`);
    const before = user.opened.box("beside");
    user.click("field");
    await user.opened.update();
    expect(user.opened.box("beside")).toEqual(before);
  });

  it("counts from the right in right-to-left text", async () => {
    const user = await field(`dir="rtl" value="שלום"`);
    user.click({ x: 119, y: 15 });
    user.press("ArrowLeft");
    expect(shown(user)).toBe("ש|לום");
  });
});

describe("a text area", () => {
  it.each([
    [["ArrowRight", "ArrowDown"], "ab\n|\nlong words wrap"],
    [["End", "Enter"], "ab\n|\n\nlong words wrap"],
    [["Control+End", "Home"], "ab\n\nlong words |wrap"],
    [["Control+End", "ArrowUp"], "ab\n\nlong| words wrap"],
    [["ArrowDown", "ArrowDown", "End"], "ab\n\nlong words| wrap"],
  ])("takes %j to %j", async (keys, result) => {
    const user = await area("ab\n\nlong words wrap");
    user.opened.page.document.getElementById("field")?.setAttribute("style", "width: 126px");
    user.press(...keys);
    expect(shown(user)).toBe(result);
  });

  it("scrolls to a new last line", async () => {
    const user = await area("");
    user.press("a", "Enter", "b", "Enter");
    expect([await caretColumns(user, 15), await caretColumns(user, 45)]).toEqual([[], [0]]);
  });
});
