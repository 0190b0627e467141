import { expect, it } from "vitest";
import { openPage } from "../../support/page";

it("lets a page's listeners hear input and cancel its default actions", async () => {
  const { page, embedder } = await openPage(
    `<body style="margin: 0"><input id="box" type="checkbox" style="display: block; margin: 0"><input id="field"><script>
      box.onclick = (event) => { console.log(event.pointerType, event.isTrusted, box.checked); event.preventDefault(); };
      field.onkeydown = (event) => event.key !== "b";
      field.oninput = () => console.log(box.checked, field.value, field.selectionStart, document.activeElement.id);
    </script>`,
    { trust: true },
  );
  for (const phase of ["down", "up"] as const) {
    page.input.handle({
      type: "pointer",
      phase,
      device: "touch",
      id: 1,
      x: 5,
      y: 5,
      buttons: Number(phase === "down"),
      time: 0,
    });
  }
  for (const key of ["Tab", "a", "b", "c"])
    page.input.handle({ type: "key", phase: "down", key, code: "", modifiers: [], time: 0 });
  expect(embedder.logs.map(({ text }) => text)).toEqual(["touch true true", "false a 1 field", "false ac 2 field"]);
});
