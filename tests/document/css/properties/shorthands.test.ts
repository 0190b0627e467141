import { expect, test } from "vitest";
import { createComputer, isValid, styleIn } from "../../style/computed/compute";

test.each([
  ["margin: 1px 2em 3%", "margin-top: 1px; margin-right: 32px; margin-bottom: 3%; margin-left: 32px"],
  ["inset-inline: 1px auto", "left: 1px"],
  ["direction: rtl; padding-inline-start: 4px", "direction: rtl; padding-right: 4px"],
  ["border-start-end-radius: 4px", "border-top-right-radius: 4px"],
  ["border: red 2px dashed", "border-width: 2px; border-style: dashed; border-color: red"],
  ["border-image: url(a.png) 3; border: 0", "border-width: 0"],
  ["border-radius: 1px 2px / 3px", "border-radius: 1px 2px 1px 2px / 3px 3px"],
  [
    "border-image: url(a.png) 30 fill / / 2 round",
    "border-image-source: url(a.png); border-image-slice: fill 30; border-image-outset: 2; border-image-repeat: round",
  ],
  ["flex: 2", "flex-grow: 2; flex-basis: 0%"],
  ["flex: none", "flex-shrink: 0"],
  ["flex: 0 0 0", "flex-shrink: 0; flex-basis: 0px"],
  ["flex: 10px 2 3", "flex-grow: 2; flex-shrink: 3; flex-basis: 10px"],
  ["place-content: baseline", "align-content: baseline; justify-content: start"],
  ["grid-area: a / 2", "grid-row-start: a; grid-row-end: a; grid-column-start: 2"],
  [
    'grid-template: [a] "x y" 10px [b] [c] "z z" / 1fr 2fr',
    'grid-template-rows: [a] 10px [b c] auto; grid-template-columns: 1fr 2fr; grid-template-areas: "x y" "z z"',
  ],
  ["grid: auto-flow dense 5px / 1fr", "grid-auto-flow: dense; grid-auto-rows: 5px; grid-template-columns: 1fr"],
  ["grid-template-columns: [a] repeat(2, [b] 1px [c])", "grid-template-columns: [a b] 1px [c b] 1px [c]"],
  [
    "background: url(a.png) right 5px top / cover no-repeat content-box, red",
    `background-image: url(a.png), none; background-position: calc(100% - 5px) 0%, 0% 0%; background-size: cover, auto;
     background-repeat: no-repeat, repeat; background-origin: content-box, padding-box;
     background-clip: content-box, border-box; background-attachment: scroll, scroll; background-color: red`,
  ],
  ["background-position: bottom left", "background-position-x: 0%; background-position-y: 100%"],
  [
    "font-kerning: none; font: italic normal 700 20px/1.5 Open Sans, serif",
    'font-style: italic; font-weight: bold; font-size: 20px; line-height: 1.5; font-family: "Open Sans", serif',
  ],
  ["font-variant: tabular-nums small-caps", "font-variant-caps: small-caps; font-variant-numeric: tabular-nums"],
  ["white-space: pre", "white-space-collapse: preserve; text-wrap-mode: nowrap"],
  ["list-style: none inside", "list-style-type: none; list-style-position: inside"],
  ["list-style: none square", "list-style-type: square"],
  [
    "animation: 1s 2s infinite spin linear",
    "animation-name: spin; animation-duration: 1s; animation-delay: 2s; animation-iteration-count: infinite; animation-timing-function: linear",
  ],
  [
    "transition: color 1s, top 2s",
    "transition-property: color, top; transition-duration: 1s, 2s; transition-delay: 0s, 0s; transition-timing-function: ease, ease; transition-behavior: normal, normal",
  ],
  ["-webkit-transform: scale(2); word-wrap: anywhere", "transform: scale(2, 2); overflow-wrap: anywhere"],
  ["color: red; width: 3px; direction: rtl; all: initial", "direction: rtl"],
])("%s", (shorthand, longhands) => {
  const { computer } = createComputer();
  expect(longhands.split(";").every(isValid)).toBe(true);
  expect(styleIn(computer, shorthand)).toBe(styleIn(computer, longhands));
});

test.each([
  "margin: 1px 2px 3px 4px 5px",
  "margin: 1px inherit",
  "padding: -1px",
  "width: 10",
  "border: 1px 2px",
  "background: red, url(a.png)",
  "background-position: top 5px",
  "font: 12px",
  "font: bold bold 12px serif",
  "font-family: inherit, serif",
  "flex: 1 2 3",
  "list-style: none none square",
  'grid-template-areas: "a b" "b a"',
  "grid-template-columns: repeat(auto-fill, 1fr)",
  "grid-row: span 0",
  "transition: none, color",
  "transform: rotate(1)",
  "all: red",
])("%s is invalid", (css) => expect(isValid(css)).toBe(false));
