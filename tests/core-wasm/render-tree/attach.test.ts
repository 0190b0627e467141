import { expect, test } from "vitest";
import { flatten, openPage } from "../../support/page";

/** The boxes below the body, as `Class(children)`, with a star for an anonymous one. */
async function boxesOf(markup) {
  const body = flatten((await openPage(markup)).tree()).find(({ node }) => node === "body");
  const describe = ({ class: name, details, children }) =>
    `${name.replace("Render", "")}${details.includes("anonymous") ? "*" : ""}${children.length ? `(${children.map(describe).join(" ")})` : ""}`;
  return body.children.map(describe).join(" ");
}

test.each([
  ["text beside blocks gets anonymous blocks", "a<p>b</p>c", "Block*(Text) Block(Text) Block*(Text)"],
  ["white space between blocks gets no box", "<p></p>\n<p></p>", "Block Block"],
  ["a block stays inside its inline", "<b>a<div></div></b>", "Inline(Text Block)"],
  ["display: none hides a subtree", "<p style='display:none'><b>a</b></p><hr>", "Block"],
  ["display: contents leaves its children", "<p style='display:contents'><b>a</b></p>", "Inline(Text)"],
  [
    "text in a flex box becomes an item",
    "<div style='display:flex'>a<i>b</i> </div>",
    "Flex(Block*(Text) Block(Text))",
  ],
  [
    "a lone cell gets a row, a section and a table",
    "<div style='display:table-cell'></div>",
    "Table*(TableSection*(TableRow*(TableCell)))",
  ],
  [
    "text in a table gets a cell",
    "<div style='display:table'>a</div>",
    "Table(TableSection*(TableRow*(TableCell*(Text))))",
  ],
  [
    "::before and ::after are the first and last children",
    "<style>p::before{content:'a'} p::after{content:'';display:block}</style><p>b</p>",
    "Block(Block*(Inline(Text) Text) Block)",
  ],
  ["a replaced element's children get no boxes", "<canvas><p>a</p></canvas>", "Canvas"],
])("%s", async (_, markup, boxes) => {
  expect(await boxesOf(markup)).toBe(boxes);
});
