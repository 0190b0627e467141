import { test } from "vitest";
import { expectSamePicture } from "../../../support/page";

const page = (rule: string, markup: string) =>
  `<style>div{font:15px monospace;width:100px} .a::first-line,b{font-weight:400;${rule}}</style>${markup}`;

test.each([
  [
    "a larger font leaves less on the line",
    "font-size:30px",
    '<div class="a">aa bb cc dd</div>',
    "<div><b>aa bb</b> cc dd</div>",
  ],
  [
    "its colour reaches into inline boxes",
    "color:red",
    '<div class="a">a <i>b<br>c</i></div>',
    "<div><b>a <i>b</i></b><br><i>c</i></div>",
  ],
  [
    "its background is that of an inline box",
    "background:gold",
    '<div class="a">aaaa bbbb cccc</div>',
    "<div><b>aaaa bbbb</b> cccc</div>",
  ],
  [
    "a change of case may lengthen it",
    "text-transform:uppercase",
    '<div class="a">ßß<br>ß b</div>',
    "<div>SSSS<br>ß b</div>",
  ],
  [
    "it may lie in an anonymous block",
    "color:red",
    '<div class="a">a<div>b</div>c</div>',
    "<div><b>a</b><div>b</div>c</div>",
  ],
  [
    "it counts towards the intrinsic width",
    "letter-spacing:9px",
    '<div class="a" style="width:max-content;border:solid">aaa<br>bbbb</div>',
    '<div style="width:max-content;border:solid"><b>aaa</b><br>bbbb</div>',
  ],
])("::first-line: %s", (_, rule, markup, reference) => expectSamePicture(page(rule, markup), page(rule, reference)));
