import { writePng } from "../../support/png";

export interface Excess {
  /** `SERVER` stands for the origin of the test's server. */
  readonly markup: string;
  readonly files?: () => Record<string, string | Uint8Array>;
  /** The one line on standard error. Without it the input is clamped in silence. */
  readonly line?: RegExp;
  /** No picture is made. */
  readonly isRefused?: boolean;
  /** Other lines come before that one. */
  readonly isFlood?: boolean;
  /** Milliseconds on the page's clock before the picture. */
  readonly time?: number;
}

const times = (count: number, make: (index: number) => string) =>
  Array.from({ length: count }, (_, i) => make(i)).join("");
const nested = (open: string, inner: string, close: string, depth = 50_000) =>
  open.repeat(depth) + inner + close.repeat(depth);
const css = (text: string, body = "<p>a") => `<style>${text}</style>${body}`;
const box = (style: string, content = "a") => `<div style="${style}">${content}</div>`;
const script = (text: string) => `<body><script>${text}</script>`;
const svg = (content: string) => `<svg xmlns="http://www.w3.org/2000/svg" width="99" height="99">${content}</svg>`;
const LEVELS = /limit of 4096 levels of nesting/;
const RENDERED_LEVELS = /limit of 640 nested elements/;
const NODES = /limit of 200000 nodes/;

export const EXCESSES: Record<string, Excess> = {
  "nested blocks": { markup: nested("<div>", "a", "</div>", 100_000), line: LEVELS, isRefused: true },
  "nested inlines": { markup: nested("<b>a ", "", "", 4000) },
  "nested tables": { markup: nested("<table><td>", "a", "", 1000) },
  "nested flex boxes and grids": {
    markup: css("i { display: flex } b { display: grid }", nested("<i>a<b>a", "", "", 1000)),
  },
  "nested effects": {
    markup: css(
      "div { opacity: .99; rotate: 1deg; overflow: hidden; filter: blur(1px) }",
      nested("<div>a", "", "", 2000),
    ),
  },
  "nested layers": {
    markup: css(
      "div { will-change: transform; opacity: .99; overflow: auto; border-radius: 9px }",
      nested("<div>a", "", "", 2000),
    ),
  },
  "nested templates": { markup: nested("<template>", "a", "", 4000) },
  "nested XML": { markup: "<img src=a.svg>", files: () => ({ "a.svg": svg(nested("<g>", "", "</g>")) }), line: LEVELS },
  "nested SVG": { markup: svg(nested("<g>", "", "</g>", 400)), line: /limit of 128 levels/ },
  "nesting by script": {
    markup: script(
      `let at = document.createElement("div"); for (;;) at = at.appendChild(document.createElement("div"))`,
    ),
    line: LEVELS,
  },
  "nesting by script, from the inside": {
    markup: script(
      `let outer = "a"; for (let i = 0; i < 100000; i++) { const next = document.createElement("span"); next.append(outer); outer = next } document.body.append(outer)`,
    ),
    line: RENDERED_LEVELS,
  },
  "nested shadow trees": {
    markup: script(
      `let at = document.body; for (let i = 0; i < 1000; i++) at = at.appendChild(document.createElement("div")).attachShadow({ mode: "open" })`,
    ),
    line: RENDERED_LEVELS,
  },
  "nested rules": { markup: css(nested("p {", "color: red", "}")), line: /limit of 64 nested rules/ },
  "nested rules that multiply": {
    markup: css(`p { ${nested("&, & &, & > & {", "color: red", "}", 60)} }`, nested("<div>", "<p>a", "", 30)),
  },
  "nested at-rules": { markup: css(nested("@media all {", "p { color: red }", "}")), line: /limit of 64 nested rules/ },
  "nested conditions": { markup: css(`@supports ${nested("(", "color: red", ")")} { p { color: red } }`) },
  "nested calc()": { markup: box(`width: ${nested("calc(1px + ", "1%", ")")}`) },
  "a long calc()": { markup: box(`width: calc(1px${" + min(1%, 1px)".repeat(100_000)})`) },
  "a long min()": { markup: box(`width: min(1px${", 1% + 1px".repeat(200_000)})`) },
  "nested selectors": { markup: css(`${nested(":is(", "p", ")")} { color: red }`) },
  "a long selector": { markup: css(`${"div ".repeat(100_000)} { color: red }`, nested("<div>", "a", "", 400)) },
  "a selector that backtracks": {
    markup: css(
      `${nested(":is(* ", ":not(*)", ") *", 12)}, :not(*) ${"div ".repeat(40)} { color: red }`,
      nested("<div>", "a", "", 200),
    ),
  },
  "nodes in markup": { markup: "<p>a".repeat(2_000_000), line: NODES, isRefused: true },
  "nodes by script": { markup: script(`for (;;) document.head.append(document.createElement("p"))`), line: NODES },
  "reopened formatting elements": {
    markup: `<p>${times(400, (i) => `<b id=${i}>`)}${"<p>a".repeat(20_000)}`,
    line: NODES,
    isRefused: true,
  },
  text: { markup: "many words ".repeat(1_000_000), line: /limit of 2000000 characters/ },
  HTML: { markup: `<p title=${"a".repeat(2 ** 24)}>`, line: /limit of 16777216 bytes/, isRefused: true },
  "the most HTML": { markup: `<p title=${"a".repeat(2 ** 24 - 999)}>` },
  "one word": { markup: box("overflow-wrap: anywhere", "a".repeat(2_000_000)) },
  "a style sheet of many rules": { markup: css(times(900_000, (i) => `.a${i}{}`)), line: /limit of 2000000 tokens/ },
  "a resource's size": {
    markup: "<link rel=stylesheet href=a.css>",
    files: () => ({ "a.css": new Uint8Array(2 ** 27 + 1) }),
    line: /limit of 134217728 bytes for a resource/,
  },
  "an image's pixels": {
    markup: "<img src=a.png>",
    files: () => ({
      "a.png": writePng({ width: 20_000, height: 20_000, depth: 1, colorType: 0, rows: Buffer.alloc(2501 * 20_000) }),
    }),
    line: /limit of 67108864 image pixels/,
  },
  "an SVG image's size": {
    markup: "<img src=a.svg>",
    files: () => ({ "a.svg": svg(`<circle r="1e8"/>`).replaceAll("99", "1e9") }),
  },
  "a layer's size": {
    markup: box("width: 1e9px; height: 1e9px; will-change: transform; background: linear-gradient(red, blue)"),
  },
  "a layer's size, seen whole": {
    markup: box(
      "width: 1e6px; height: 1e6px; will-change: transform; transform: scale(.0001); transform-origin: 0 0; background: linear-gradient(red, blue)",
    ),
  },
  "a layer's scale": { markup: box("will-change: transform; transform: perspective(1px) rotateY(89deg) scale(1e6)") },
  layers: {
    markup: css(
      "p { position: fixed; inset: 0; will-change: transform; background: linear-gradient(#f001, #00f1) }",
      "<p>".repeat(3000),
    ),
  },
  "a canvas's size": {
    markup: `<canvas id=c width=100000 height=100000></canvas>${script(`c.getContext("2d").fillRect(0, 0, 1e5, 1e5)`)}`,
    line: /limit of 16384 pixels a side/,
  },
  "a blur's radius": { markup: box("filter: blur(1e9px) drop-shadow(0 0 1e9px red); height: 50px; background: red") },
  "a composited blur's radius": {
    markup: box("will-change: transform; filter: blur(1e9px); backdrop-filter: blur(1e9px); height: 50px"),
  },
  "a shadow's radius": {
    markup: box(
      "box-shadow: 0 0 1e9px 1e9px red, inset 0 0 1e9px blue; text-shadow: 0 0 1e9px red; border-radius: 9px",
    ),
  },
  "an SVG blur's radius": {
    markup: svg(
      `<filter id="f" x="-1e6" width="1e9" height="1e9"><feGaussianBlur stdDeviation="1e9"/></filter><circle r="50" filter="url(#f)"/>`,
    ),
  },
  "a canvas blur's radius": {
    markup: `<canvas id=c></canvas>${script(`const x = c.getContext("2d"); x.shadowBlur = 1e9; x.shadowColor = "red"; x.filter = "blur(1e9px)"; x.fillRect(0, 0, 50, 50)`)}`,
  },
  "a chain of filters": { markup: box(`filter: ${"blur(300px) ".repeat(5000)}`) },
  "a font's size": { markup: box("font-size: 1e9px; -webkit-text-stroke: 1e9px") },
  "grid tracks": {
    markup: box(
      "display: grid; grid-template: repeat(999999999, 1fr) / repeat(999999999, auto)",
      box("grid-area: 1 / 1 / 999999999 / 999999999"),
    ),
  },
  "repeated grid tracks": {
    markup: box("display: grid; width: 1e9px; grid-template-columns: repeat(auto-fill, .001px)"),
  },
  "implicit grid tracks": {
    markup: css("div { display: grid } p { grid-area: span 99999 / span 99999 }", `<div>${"<p>a".repeat(20)}`),
  },
  "table spans": {
    markup: `<table style="border-collapse: collapse" border>${`<tr>${"<td colspan=99999 rowspan=99999>a".repeat(20)}`.repeat(500)}`,
  },
  columns: { markup: box("columns: 999999999; column-gap: 0; column-rule: solid", "a ".repeat(10_000)) },
  "a counter's symbols": {
    markup: css(
      `@counter-style a { system: symbolic; symbols: a; pad: 999999999 b } li { list-style: a }`,
      "<ol start=999999999><li>",
    ),
  },
  "var()": {
    markup: css(
      `p { --v0: a a; ${times(60, (i) => `--v${i + 1}: var(--v${i}) var(--v${i});`)} font-family: var(--v60) }`,
    ),
  },
  "var() of a long string": {
    markup: css(
      `p::before { --v0: "${"a ".repeat(50_000)}"; ${times(12, (i) => `--v${i + 1}: var(--v${i}) var(--v${i});`)} content: var(--v12) }`,
    ),
  },
  "a chain of var()": { markup: css(`p { ${times(50_000, (i) => `--v${i}: var(--v${i + 1});`)} color: var(--v0) }`) },
  "XML entities": {
    markup: "<img src=a.svg>",
    files: () => ({
      "a.svg": `<!DOCTYPE svg [<!ENTITY e0 "a">${times(30, (i) => `<!ENTITY e${i + 1} "&e${i};&e${i};">`)}]>${svg("<text>&e30;</text>")}`,
    }),
    line: /limit of 10000000 characters/,
  },
  "<use>": {
    markup: svg(
      `<circle id="u0" r="9"/>${times(40, (i) => `<g id="u${i + 1}"><use href="#u${i}"/><use href="#u${i}"/></g>`)}`,
    ),
    line: /limit of 100000 elements/,
  },
  "SVG patterns": {
    markup: svg(
      `${times(30, (i) => `<pattern id="p${i}" width=".5" height=".5">${`<rect width="50" height="50" fill="url(#p${i + 1}) red"/>`.repeat(3)}</pattern>`)}<rect width="99" height="99" fill="url(#p0)"/>`,
    ),
    line: /limit of 100000 elements/,
  },
  "an SVG image that shows itself": {
    markup: "<img src=a.svg>",
    files: () => ({ "a.svg": svg(`<image href="a.svg?1" width="9" height="9"/>`) }),
  },
  imports: {
    markup: css("@import '0.css';"),
    files: () =>
      Object.fromEntries(Array.from({ length: 30 }, (_, i) => [`${i}.css`, `@import '${i + 1}.css';`.repeat(4)])),
    line: /limit of 256 imports/,
  },
  redirects: { markup: "<img src=SERVER/again>", line: /limit of 20 redirects/ },
  "redirects of a script": { markup: "<script src=SERVER/again></script>", line: /limit of 20 redirects/ },
  "pages that lead on": { markup: script("location.search = Math.random()"), line: /limit of 20 redirects/ },
  "an endless reply": { markup: "<img src=SERVER/endless>", line: /limit of 134217728 bytes/ },
  "an endless reply to a script": {
    markup: script(`fetch("SERVER/endless").then((reply) => reply.arrayBuffer())`),
    time: 60_000,
    line: /limit of 134217728 bytes/,
  },
  "a compressed reply": { markup: "<img src=SERVER/compressed>", line: /limit of 134217728 bytes/ },
  warnings: { markup: times(5000, (i) => `<img src=${i}.png>`), line: /limit of 200 warnings/, isFlood: true },
  "console lines": {
    markup: script("for (let i = 0; i < 1e5; i++) console.log(i)"),
    line: /limit of \d+ console lines/,
    isFlood: true,
  },
};
