import type { Browser } from "playwright-core";
import { afterAll, beforeAll, expect, test } from "vitest";
import { resolvedValue } from "../../document/style/resolved-values";
import { launchChromium } from "../support/chromium";
import { openPage } from "../support/page";

let browser: Browser;
beforeAll(async () => {
  browser = await launchChromium();
});
afterAll(() => browser.close());

/** One line for each value of `getComputedStyle` that is not Chromium's. */
async function differences(body, namesOf) {
  const markup = `<!doctype html><body>${body}`;
  const { page } = await openPage(markup, { width: 800, height: 600 });
  const elements = [...page.document.body.descendantElements()];
  const tab = await browser.newPage({ viewport: { width: 800, height: 600 } });
  await tab.setContent(markup);
  const wanted = await tab.evaluate(
    (names) =>
      [...document.body.querySelectorAll("*")].map((element, index) =>
        names[index].map((name) => getComputedStyle(element).getPropertyValue(name)),
      ),
    elements.map(namesOf),
  );
  expect(wanted.flat().length).toBeGreaterThan(50);
  return elements.flatMap((element, index) =>
    namesOf(element).flatMap((name, position) => {
      const [ours, theirs] = [resolvedValue(page, element, "", name), wanted[index][position]];
      return ours === theirs ? [] : `${element.localName} ${name}: ${ours}, not ${theirs}`;
    }),
  );
}

const words = (text) => text.split(/\s+/);

test("the default sheet agrees with Chromium's", async () => {
  const plain =
    words(`abbr address article aside b bdi bdo big blockquote center cite code dd del dfn div dt em figcaption figure footer
    form h1 h2 h3 h4 h5 h6 header hgroup i iframe ins kbd label main mark nav nobr output p pre q s samp search section small
    span strike strong sub summary sup time tt u var video canvas xmp`);
  const body = `${plain.map((name) => `<${name}></${name}>`).join("")}<hr><img><a href=x></a><dialog></dialog>
    <ul><li><ol type=i><li><ul></ul></ol></ul><dl></dl><menu></menu><details><summary></summary></details>
    <fieldset><legend></legend></fieldset><hr size=4 noshade align=left><div align=center dir=rtl><p align=right></div>
    <table border=2 cellpadding=3 cellspacing=0 bgcolor=abc><caption></caption><col><thead><tr><th><tbody><tr valign=top><td nowrap align=center></table>
    <table rules=rows frame=hsides><tr><td></table><font size=6 color=#123></font><img border=1 hspace=2 align=right>`;
  const names =
    words(`display float position margin-top margin-left padding border-style border-width border-top-color color
    background-color font-size font-weight font-style text-align text-decoration-line vertical-align white-space
    list-style-type list-style-position overflow box-sizing border-spacing border-collapse direction`);
  // Chromium paints their inset borders in a grey that it does not report, and Vitrine's sheet has that grey.
  const namesOf = ({ localName }) =>
    names.filter((name) => name !== "border-top-color" || !/^(hr|iframe)$/.test(localName));
  expect(await differences(body, namesOf)).toEqual([]);
});

const DECLARATIONS = `
  color: hsl(120 50% 50% / 30%); background-color: currentcolor; opacity: 33%; z-index: auto; font-size: 1.3em; line-height: 1.5;
  font-family: "A b", Arial, serif; font-weight: bolder; font: italic 700 12px/2 serif; letter-spacing: 0; word-spacing: 1em;
  width: 50%; height: calc(10px + 1em); text-indent: calc(10% - 2px); max-width: none; margin: 1px 10%; padding: 1px 2px 3px;
  border: 1.5px solid red; border-width: 4px; border-radius: 1px 2px / 3px; outline: 1px dotted blue; inset: 1px;
  transform: translate(10%, 2px) rotate(90deg); transform: translateZ(3px); transform-origin: left bottom; translate: 1px 0; rotate: 0.5turn; scale: 2;
  box-shadow: 1px 2px red, inset 0 0 3px; filter: blur(1px) brightness(50%); clip-path: inset(1px 2px); aspect-ratio: 2;
  background-image: linear-gradient(45deg, red, blue 50%), url("https://vitrine.test/a"); background-position: center 3px; background-size: 10px;
  background: red; flex: 1; flex-flow: column wrap; gap: 1em 2px; align-items: first baseline; justify-content: safe center;
  grid-area: 1 / a / span 2 / 3; grid-auto-flow: column dense; grid-auto-rows: minmax(1px, 1fr); grid-template-areas: "a a" ". b";
  transition-duration: 100ms, 1s; transition-timing-function: ease-in, cubic-bezier(0, 1, 1, 0), steps(2); transition-property: color, top;
  animation-name: none; animation-iteration-count: infinite, 2; animation-delay: -0.5s; overflow: hidden visible; white-space: pre-line;
  display: inline flex; vertical-align: 2px; text-indent: 1em; counter-reset: a b 2; quotes: "a" "b"; list-style-type: "x";
  fill: red; stroke-width: 2; stroke-dasharray: 1 2; object-position: top; column-count: auto; perspective: none; will-change: auto;
  margin-inline-start: 3px; --custom: a calc(1px + 2px)`;

test("values are written as Chromium writes them", async () => {
  const body = DECLARATIONS.split(";").map((declaration) => `<div style='${declaration.trim()}'></div>`);
  expect(await differences(body.join(""), (element) => [element.getAttribute("style").split(":")[0]])).toEqual([]);
});
