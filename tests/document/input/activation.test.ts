import { describe, expect, it } from "vitest";
import { isChecked } from "../../../document/dom/control-state";
import { type User, use } from "./user";

const checked = (user: User, ...ids: string[]) => ids.filter((id) => isChecked(user.element(id)));

describe("check boxes and radio buttons", () => {
  it("toggle by a click, by their label and by the space bar", async () => {
    const user = await use(`<input type="checkbox" id="box"><label id="label" for="box">Tea</label>`);
    user.tap("box");
    expect([checked(user, "box"), user.take("input", "change")]).toEqual([["box"], ["input box", "change box"]]);
    user.click("label");
    expect([checked(user, "box"), user.take("click")]).toEqual([[], ["click label", "click box"]]);
    user.press(" ");
    expect(checked(user, "box")).toEqual(["box"]);
  });

  it("toggle once inside their own label", async () => {
    const user = await use(`<label><input type="checkbox" id="box"> Tea</label>`);
    user.click("box");
    expect(checked(user, "box")).toEqual(["box"]);
  });

  it("go back when the click is cancelled", async () => {
    const user = await use(`<input type="radio" name="r" id="a" checked><input type="radio" name="r" id="b">`);
    user.cancels.add("click");
    user.click("b");
    expect([checked(user, "a", "b"), user.take("change")]).toEqual([["a"], []]);
  });

  it("follow the arrow keys round a group", async () => {
    const user = await use(
      ["a", "b", "c"].map((id) => `<input type="radio" name="r" id="${id}" ${id === "b" ? "disabled" : ""}>`).join(""),
    );
    user.click("a");
    user.press("ArrowDown");
    expect([checked(user, "a", "b", "c"), user.focused]).toEqual([["c"], "c"]);
    user.press("ArrowRight");
    expect(checked(user, "a", "b", "c")).toEqual(["a"]);
  });
});

it("opens details by their summary, one of a name at a time", async () => {
  const user = await use(`<details id="a" name="n" open><summary>A</summary>a</details>
    <details id="b" name="n"><summary id="summary">B</summary>b</details>`);
  const open = () => ["a", "b"].filter((id) => user.element(id).hasAttribute("open"));
  user.click("summary");
  expect([open(), user.take("toggle")]).toEqual([["b"], ["toggle a", "toggle b"]]);
  user.press("Enter");
  expect(open()).toEqual([]);
});

describe("a link", () => {
  it("asks for its page by a click or by Enter, unless that is cancelled", async () => {
    const user = await use(`<a href="next.html?a=1"><b id="text">Next</b></a>`);
    user.click("text");
    user.press("Enter");
    user.cancels.add("click");
    user.click("text");
    expect(user.opened.embedder.navigations).toEqual(Array(2).fill({ url: "https://vitrine.test/next.html?a=1" }));
  });

  it("goes nowhere with a javascript: URL", async () => {
    const user = await use(`<a id="link" href=" JavaScript:alert(1)">Run</a>`);
    user.click("link");
    expect([user.take("click"), user.opened.embedder.navigations]).toEqual([["click link"], []]);
  });

  it("scrolls to a fragment, which becomes the :target", async () => {
    const user = await use(`<style>:target { background: lime }</style><a id="link" href="#caf%C3%A9">Menu</a>
      <p id="café" style="margin: 900px 0; height: 10px"></p>`);
    user.click("link");
    expect((await user.opened.screenshot()).at(20, 5)).toBe("#00ff00");
    expect(user.opened.embedder.navigations).toEqual([]);
  });
});

describe("a form", () => {
  const FIELDS = `<input id="name" name="name" value="A&B" required><input type="checkbox" name="tea" checked>
    <input type="checkbox" name="milk"><input name="off" disabled><select name="size"><option>S<option selected value="m">M</select>
    <button id="send" name="do" value="send">Send</button><button id="reset" type="reset">Reset</button>`;

  it("sends its fields in the query, also on Enter", async () => {
    const user = await use(`<form action="order?old">${FIELDS}</form>`);
    user.click("name");
    user.press("Enter");
    expect(user.opened.embedder.navigations).toEqual([
      { url: "https://vitrine.test/order?name=A%26B&tea=on&size=m&do=send" },
    ]);
  });

  it.each(["application/x-www-form-urlencoded", "multipart/form-data"])("posts them as %s", async (encoding) => {
    const user = await use(`<form method="post" enctype="${encoding}">${FIELDS}</form>`);
    user.click("send");
    const { contentType, body } = user.opened.embedder.navigations[0].form ?? expect.unreachable();
    const data = await new Response(Buffer.from(body), { headers: { "content-type": contentType } }).formData();
    expect(Object.fromEntries(data)).toEqual({ name: "A&B", tea: "on", size: "m", do: "send" });
  });

  it("is not sent while it is invalid, or when submit is cancelled", async () => {
    const user = await use(`<form id="form">${FIELDS}</form>`);
    user.press("Tab", "Delete");
    user.click("send");
    expect([user.take("invalid", "submit"), user.focused]).toEqual([["invalid name"], "name"]);
    user.click("reset");
    user.cancels.add("submit");
    user.click("send");
    expect([user.value("name"), user.take("invalid", "submit")]).toEqual(["A&B", ["submit form"]]);
    expect(user.opened.embedder.navigations).toEqual([]);
  });
});

describe("a slider", () => {
  const SLIDER = `<input type="range" id="slider" max="10" value="0" style="width: 116px; margin: 0; position: absolute; left: 100px; top: 100px;`;

  it("follows a finger, which then does not scroll, and reports one change", async () => {
    const user = await use(`${SLIDER}">`);
    const finger = { device: "touch", id: 2, buttons: 1 } as const;
    user.point("down", { x: 138, y: 108 }, finger);
    expect([user.value("slider"), user.heldPointers]).toEqual(["3", [2]]);
    user.point("move", { x: 390, y: 10 }, finger);
    user.point("up", { x: 390, y: 10 }, { ...finger, buttons: 0 });
    expect([user.value("slider"), user.take("input", "change")]).toEqual([
      "10",
      ["input slider", "input slider", "change slider"],
    ]);
  });

  it("follows it through a rotation, and steps by keys", async () => {
    const user = await use(`${SLIDER} rotate: -90deg">`);
    user.click({ x: 158, y: 78 });
    expect(user.value("slider")).toBe("8");
    user.press("ArrowLeft", "ArrowLeft", "ArrowUp");
    expect(user.value("slider")).toBe("7");
  });
});

describe("a select", () => {
  const OPTIONS = `<option id="a">Apple<option id="b" disabled>Banana<optgroup label="More"><option id="c">Cherry</optgroup><option id="d">Date`;
  const chosen = (user: User) => checked(user, "a", "b", "c", "d");

  it("opens its list over the page and out of clips, and takes a tap on a row", async () => {
    const user =
      await use(`<div style="overflow: hidden; height: 30px; isolation: isolate"><select id="select">${OPTIONS}</select></div>
      <div style="position: relative; height: 200px; background: red"></div>`);
    const [bananaRow, dateRow] = [
      { x: 15, y: 62 },
      { x: 15, y: 130 },
    ];
    user.tap("select");
    expect((await user.opened.screenshot()).at(11, dateRow.y)).toBe("#ffffff");
    user.tap(bananaRow);
    expect(chosen(user)).toEqual(["a"]);
    user.tap(dateRow);
    expect([chosen(user), user.take("change")]).toEqual([["d"], ["change select"]]);
    expect((await user.opened.screenshot()).at(11, dateRow.y)).toBe("#ff0000");
  });

  it("opens upwards at the foot of the screen, and closes on a press elsewhere", async () => {
    const user = await use(
      `<body style="background: red"><select id="select" style="position: fixed; right: 0; bottom: 0; width: 30px">${OPTIONS}</select>`,
    );
    user.click("select");
    expect((await user.opened.screenshot()).at(345, 275)).toBe("#ffffff");
    user.click({ x: 5, y: 5 });
    expect((await user.opened.screenshot()).at(345, 275)).toBe("#ff0000");
  });

  it("follows the keys: at once while it is closed, and on Enter while it is open", async () => {
    const user = await use(`<select autofocus>${OPTIONS}</select>`);
    user.press("ArrowDown");
    expect(chosen(user)).toEqual(["c"]);
    user.press(" ", "d", "Escape");
    expect(chosen(user)).toEqual(["c"]);
    user.press(" ", "Home", "Enter");
    expect(chosen(user)).toEqual(["a"]);
  });

  it("of several choices toggles each by a click", async () => {
    const user = await use(`<select multiple size="6">${OPTIONS}</select>`);
    for (const id of ["a", "b", "c", "d", "c"]) user.click(id);
    expect(chosen(user)).toEqual(["a", "d"]);
  });
});
