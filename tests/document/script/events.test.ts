import { expect, test } from "vitest";
import { expectValues, openScripted, type ScriptedPage } from "./scripted-page";

function press(page: ScriptedPage, x: number, y: number, device: "mouse" | "touch" = "mouse"): Promise<unknown> {
  for (const phase of ["down", "up"] as const)
    page.page.input.handle({
      type: "pointer",
      phase,
      device,
      id: device === "mouse" ? 1 : 2,
      x,
      y,
      buttons: Number(phase === "down"),
      time: 0,
    });
  return page.update();
}

test("an event is captured, reaches its target and bubbles", () =>
  expectValues("<div id=a><p id=b></p></div><input id=box type=checkbox>", [
    [
      `const seen = []; for (const target of [window, a, b]) for (const capture of [false, true]) target.addEventListener("x", (event) => seen.push(event.eventPhase + (target.id ?? "w")), capture); b.dispatchEvent(new Event("x", { bubbles: true })); seen.join(" ")`,
      "1w 1a 2b 2b 3a 3w",
    ],
    [
      `let count = 0; const stop = new AbortController(); const listener = () => count++; b.addEventListener("y", listener, { once: true }); b.addEventListener("y", listener); b.addEventListener("y", { handleEvent: listener }, { signal: stop.signal }); b.dispatchEvent(new Event("y")); stop.abort(); b.dispatchEvent(new Event("y")); count`,
      2,
    ],
    [
      `const seen = []; b.onclick = (event) => event.stopImmediatePropagation(); for (const target of [a, b]) target.addEventListener("click", () => seen.push(target.id)); b.click(); seen`,
      [],
    ],
    [
      `b.addEventListener("z", (event) => event.preventDefault(), { passive: true }); b.dispatchEvent(new Event("z", { cancelable: true }))`,
      true,
    ],
    [
      `const event = new WheelEvent("wheel", { deltaY: "3", ctrlKey: 1, clientX: 4 }); [event.deltaY, event.deltaX, event.getModifierState("Control"), event.pageX, event instanceof UIEvent, event.isTrusted]`,
      [3, 0, true, 4, true, false],
    ],
    [
      `const { port1, port2 } = new MessageChannel(); port2.postMessage([1]); new Promise((resolve) => (port1.onmessage = ({ data }) => resolve(data)))`,
      [1],
    ],
    [
      `const event = document.createEvent("CustomEvent"); event.initCustomEvent("a", true, false, 7); [event.type, event.bubbles, event.detail]`,
      ["a", true, 7],
    ],
    [
      `const seen = []; box.onclick = () => (seen.push(box.checked), false); box.click(); [seen, box.checked]`,
      [[true], false],
    ],
  ]));

test("an event from a shadow tree is retargeted, and leaves it only if it is composed", () =>
  expectValues(
    `<div id=host></div><script>const inner = host.attachShadow({ mode: "closed" }).appendChild(document.createElement("p"))</script>`,
    [
      [
        `const seen = []; host.addEventListener("x", (event) => seen.push(event.target.id, event.composedPath()[0].id)); for (const composed of [false, true]) inner.dispatchEvent(new Event("x", { composed })); seen`,
        ["host", "host"],
      ],
    ],
  ));

test("the user's input reaches listeners, with its fields", async () => {
  const page =
    await openScripted(`<body style="margin: 0"><div id=a style="margin: 10px; border: 2px solid; height: 50px"></div><input id=b><script>
    a.onclick = (event) => console.log(event.constructor.name, event.isTrusted, event.clientX, event.offsetX, event.which, event.pointerType);
    a.addEventListener("touchstart", ({ touches }) => console.log(touches.length, touches[0].pageY, touches.item(0).target.id));
    b.onkeydown = ({ key, keyCode }) => console.log(key, keyCode) ?? key !== "x";
    b.oninput = () => console.log(b.value);</script>`);
  await press(page, 20, 30);
  await press(page, 20, 30, "touch");
  await page.run("b.focus()");
  for (const key of "xa") page.page.input.handle({ type: "key", phase: "down", key, code: "", modifiers: [], time: 0 });
  expect(page.lines).toEqual([
    "PointerEvent true 20 8 1 mouse",
    "1 30 a",
    "PointerEvent true 20 8 1 touch",
    "x 88",
    "a 65",
    "a",
  ]);
});

test("links, location and history move within the document, or ask the embedder for another", async () => {
  const page =
    await openScripted(`<a id=link href="#end"></a><a id=code href="javascript:console.log('run%21')"></a><p id=end><script>
    onhashchange = () => console.log(location.hash); onpopstate = ({ state }) => state && console.log(state, location.pathname);</script>`);
  expect(await page.run("link.click(); code.click(); document.querySelector(':target').id")).toBe("end");
  await page.run("history.pushState({ n: 1 }, '', '/one'); history.pushState(null, '', '/two'); history.back()");
  expect(page.lines).toEqual(["#end", "run!", "{n: 1} /one"]);
  await expect(page.run("history.pushState(null, '', 'https://other.test/')")).rejects.toThrow("SecurityError");
  await page.run("location = 'next'; location.replace('?a'); history.go(-3)");
  expect(page.embedder.navigations).toEqual([
    { url: "https://vitrine.test/next", replace: false },
    { url: "https://vitrine.test/one?a", replace: true },
    -1,
  ]);
});

test("a refresh needs no script, and waits its time", async () => {
  const page = await openScripted(`<meta http-equiv=Refresh content="2; URL='next'">`, { trust: false });
  await page.setTime(1999);
  expect(page.embedder.navigations).toEqual([]);
  await page.setTime(2000);
  expect(page.embedder.navigations).toEqual([{ url: "https://vitrine.test/next", replace: true }]);
});

test("images and style sheets tell of their loading", async () => {
  const files = { "a.svg": `<svg xmlns="http://www.w3.org/2000/svg" width="7" height="5"/>`, "a.css": "" };
  const page = await openScripted(
    `<img src=gone.png onerror="console.log('error')"><script>
    onload = () => {
      const image = Object.assign(new Image(), { src: "a.svg", onload: () => console.log(image.naturalWidth, image.complete) });
      document.head.append(Object.assign(document.createElement("link"), { rel: "stylesheet", href: "a.css", onload: () => console.log("sheet") }));
    }</script>`,
    { files },
  );
  expect(page.lines.sort()).toEqual(["7 true", "error", "sheet"]);
});

test("dialogs, details and gamepads fire their events", async () => {
  const page = await openScripted(`<dialog id=a onclose="console.log(this.returnValue)"><button id=b></button></dialog>
    <details id=c ontoggle="console.log(event.newState)"></details><script>ongamepadconnected = ({ gamepad }) => console.log(gamepad.id)</script>`);
  expect(await page.run("a.showModal(); [a.matches(':modal'), document.activeElement.id]")).toEqual([true, "b"]);
  await page.run("a.close('done'); c.open = true");
  page.page.input.handle({
    type: "gamepad",
    index: 1,
    name: "Pad",
    connected: true,
    buttons: [1],
    axes: [0.5],
    time: 0,
  });
  expect(await page.run("navigator.getGamepads().map((pad) => pad && [pad.buttons[0].pressed, pad.axes[0]])")).toEqual([
    null,
    [true, 0.5],
    null,
    null,
  ]);
  expect(page.lines).toEqual(["done", "open", "Pad"]);
});
