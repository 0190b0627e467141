import { expect, test } from "vitest";
import { flatten, openPage } from "../../../support/page";

const STYLE = "<style>body{margin:0;font:15px monospace} p{margin:0} b,i{font:inherit}</style>";

// The x, y, width and height of each <p>, <b> and <i>, as Chromium 156 gives them.
const CASES = [
  [
    "words wrap at spaces, which take no room at a line's end",
    '<p style="width:100px">one <b>two three</b> four <b>five six seven</b></p>',
    "0 0 100 68, 0 0 63 34, 0 34 72 34",
  ],
  [
    "white space collapses across boxes",
    "<p>  a <b>  b  </b> <b> </b>\n c <b>d</b></p>",
    "0 0 400 17, 18 0 18 17, 36 0 0 17, 54 0 9 17",
  ],
  [
    "a space between nowrap boxes still wraps",
    '<p style="width:30px"><b style="white-space:nowrap">a b </b> <b style="white-space:nowrap">c d</b><b>e f</b></p>',
    "0 0 30 51, 0 0 27 17, 0 17 27 17, 0 17 36 34",
  ],
  [
    "spaces collapse across a <wbr>, and a line feed vanishes after it",
    "<p>a <wbr> <b>b</b><wbr>\n <b>c</b></p>",
    "0 0 400 17, 18 0 9 17, 27 0 9 17",
  ],
  ["a word runs on through a box's edge", '<p style="width:60px">aaa bb<b>bb</b>b c</p>', "0 0 60 51, 18 17 18 17"],
  [
    "pre keeps spaces and line feeds",
    '<p style="white-space:pre;width:20px"><b>a  b\n\n  c </b></p>',
    "0 0 20 51, 0 0 36 51",
  ],
  ["pre-line keeps only line feeds", '<p style="white-space:pre-line"><b>a  b \n  c </b></p>', "0 0 400 34, 0 0 27 34"],
  [
    "pre-wrap hangs spaces at a wrap",
    '<p style="white-space:pre-wrap;width:60px;text-align:right"><b>aaa</b>        <b>bbb</b>  \n<b>c</b></p>',
    "0 0 60 51, 33 0 27 17, 15 17 27 17, 51 34 9 17",
  ],
  [
    "break-spaces wraps spaces",
    '<p style="white-space:break-spaces;width:60px"><b>aaa</b>        <b>bbb</b></p>',
    "0 0 60 51, 0 0 27 17, 0 34 27 17",
  ],
  [
    "tabs go to the next stop",
    '<p style="white-space:pre;tab-size:4">a\t<b>b</b>\t\t<b>c</b>ccc\t<b>d</b></p>',
    "0 0 400 17, 36 0 9 17, 108 0 9 17, 180 0 9 17",
  ],
  [
    "a box's edges show at its two ends",
    '<p style="width:90px">a <b style="margin:0 3px;border:2px solid;padding:4px 5px">bbb ccc ddd</b> <b>e</b></p>',
    "0 0 90 51, 0 -6 70 46, 0 34 9 17",
  ],
  [
    "cloned edges show on every line",
    '<p style="width:90px"><b style="padding:0 10px;box-decoration-break:clone">bbb ccc ddd eee</b></p>',
    "0 0 90 34, 0 0 83 34",
  ],
  [
    "an empty box makes a line only if it has edges",
    '<p><b></b></p><p><b style="padding-left:1px"></b></p>',
    "0 0 400 0, 0 0 0 0, 0 0 400 17, 0 0 1 17",
  ],
  [
    "a trailing break adds no line",
    "<p><b>a</b><br></p><p><br><br><b>b</b></p>",
    "0 0 400 17, 0 0 9 17, 0 17 400 51, 0 51 9 17",
  ],
  [
    "atomic inlines wrap and stand on the baseline",
    '<p style="width:70px">a<i style="display:inline-block;width:20px;height:20px;"></i><i style="display:inline-block;width:20px;height:20px;margin:3px"></i><i style="display:inline-block;width:20px;height:20px;">b</i><i style="display:inline-block;width:20px;height:20px;overflow:hidden">c</i></p>',
    "0 0 70 59, 9 6 20 20, 32 3 20 20, 0 39 20 20, 20 31 20 20",
  ],
  [
    "vertical-align moves boxes",
    '<p style="line-height:30px"><b style="vertical-align:sub;font-size:11px">x</b><i style="display:inline-block;width:20px;height:20px;vertical-align:sub"></i><b style="vertical-align:super;font-size:11px">x</b><i style="display:inline-block;width:20px;height:20px;vertical-align:super"></i><b style="vertical-align:middle;font-size:11px">x</b><i style="display:inline-block;width:20px;height:20px;vertical-align:middle"></i><b style="vertical-align:text-top;font-size:11px">x</b><i style="display:inline-block;width:20px;height:20px;vertical-align:text-top"></i><b style="vertical-align:text-bottom;font-size:11px">x</b><i style="display:inline-block;width:20px;height:20px;vertical-align:text-bottom"></i><b style="vertical-align:5px;font-size:11px">x</b><i style="display:inline-block;width:20px;height:20px;vertical-align:5px"></i><b style="vertical-align:-20%;font-size:11px">x</b><i style="display:inline-block;width:20px;height:20px;vertical-align:-20%"></i></p>',
    "0 0 400 44, 0 21 6.6 12, 6.6 10 20 20, 26.6 11 6.6 12, 33.2 0 20 20, 53.2 16 6.6 12, 59.8 12 20 20, 79.8 23 6.6 12, 86.4 14 20 20, 106.4 10 6.6 12, 113 11 20 20, 133 12 6.6 12, 139.7 1 20 20, 159.7 23 6.6 12, 166.3 12 20 20",
  ],
  [
    "top and bottom boxes stretch the line",
    '<p><b>a</b><i style="display:inline-block;width:20px;height:20px;vertical-align:top;height:50px"></i><i style="display:inline-block;width:20px;height:20px;vertical-align:bottom;height:70px"></i><b style="vertical-align:bottom">b</b></p>',
    "0 0 400 70, 0 53 9 17, 9 0 20 50, 29 0 20 70, 49 53 9 17",
  ],
  [
    "leading is shared around the text",
    '<p style="line-height:1.3"><b>a</b><b style="font:31px/9px serif">b</b><b style="font:10px/41.5px Arial">c</b></p>',
    "0 0 400 41.5, 0 12 9 17, 9 -4 15.5 35, 24.5 15 5 11",
  ],
  [
    "text-align places lines",
    '<p style="width:100px;text-align:center"><b>aaa bbb ccc dddddddddddddd</b></p><p style="width:100px;text-align:right"><b>aaa bbb ccc dddddddddddddd</b></p><p style="width:100px;text-align:end"><b>aaa bbb ccc dddddddddddddd</b></p>',
    "0 0 100 34, 0 0 126 34, 0 34 100 34, 0 34 126 34, 0 68 100 34, 0 68 126 34",
  ],
  [
    "justification spares the last line",
    '<p style="width:120px;text-align:justify"><b>aa</b> <b>b b</b> <b>cc</b> <b>dddd</b> <b>e</b></p>',
    "0 0 120 34, 0 0 18 17, 40 0 40 17, 102 0 18 17, 0 17 36 17, 45 17 9 17",
  ],
  [
    "text-indent moves the first line",
    '<p style="width:100px;text-indent:30%"><b>aaa bbb ccc</b><br><b>d</b></p>',
    "0 0 100 51, 0 0 93 34, 0 34 9 17",
  ],
  [
    "lines go round floats",
    '<p style="width:120px"><i style="float:left;width:50px;height:30px"></i><b>aa bb</b> <i style="float:right;width:40px;height:30px"></i><b>cc dd eeeeeeeeee ff</b></p>',
    "0 0 120 68, 0 0 50 30, 50 0 45 17, 80 17 40 30, 0 17 117 51",
  ],
  [
    "a tall line minds floats lower down",
    '<p style="width:100px"><i style="float:left;width:10px;height:10px"></i><i style="float:left;clear:left;width:60px;height:20px"></i><i style="display:inline-block;width:20px;height:20px;height:40px"></i> <b>aaaa</b></p>',
    "0 0 100 62, 0 0 10 10, 0 10 60 20, 60 0 20 40, 0 45 36 17",
  ],
  [
    "a break can clear floats",
    '<p><i style="float:left;width:10px;height:50px"></i>a<br style="clear:left"><b>b</b></p>',
    "0 0 400 67, 0 0 10 50, 0 50 9 17",
  ],
  [
    "absolute boxes keep their static positions",
    '<p>aa<i style="position:absolute">b</i><i style="position:absolute;display:block">c</i>d</p>',
    "0 0 400 17, 18 0 9 17, 0 17 9 17",
  ],
  [
    "a block inside an inline ends lines",
    '<p><span>a<i style="display:block;margin:5px">b</i><b>c</b></span></p>',
    "0 0 400 61, 5 22 390 17, 0 44 9 17",
  ],
  [
    "overflow-wrap breaks a word only if it must",
    '<p style="width:60px;overflow-wrap:break-word"><b>a bbbbbbbbbbbbbbb c</b></p>',
    "0 0 60 68, 0 0 54 68",
  ],
  [
    "a soft hyphen needs room for its hyphen",
    '<p style="width:60px"><b>aa&shy;bbbb&shy;cc&shy;dd</b></p>',
    "0 0 60 51, 0 0 45 51",
  ],
  [
    "intrinsic sizes are the longest word and the longest line",
    '<p style="width:min-content;text-indent:5px">aa <span style="padding:0 4px">bbb c</span> <br>d <i style="display:inline-block;width:20px;height:20px;"></i></p><p style="width:min-content;overflow-wrap:anywhere">abc</p><p style="width:max-content;text-indent:5px">aa <span style="padding:0 4px">bbb c</span> <br>d <i style="display:inline-block;width:20px;height:20px;"></i></p><p style="width:max-content;overflow-wrap:anywhere">abc</p>',
    "0 0 31 93, 0 68 20 20, 0 93 9 51, 0 144 85 42, 18 161 20 20, 0 186 27 17",
  ],
  [
    "right-to-left runs are reordered",
    "<p><b>a</b> <bdo dir=rtl><b>b</b> <b>cc</b> <span dir=ltr><b>d</b><b>e</b></span></bdo> <b>f</b></p>",
    "0 0 400 17, 0 0 9 17, 72.1 0 9 17, 45.1 0 18 17, 18 0 9 17, 27 0 9 17, 90.1 0 9 17",
  ],
  [
    "a right-to-left box starts on the right",
    '<p dir=rtl style="width:90px;text-indent:7px;unicode-bidi:bidi-override"><b style="padding:0 9px 0 2px">aaa bbb ccc</b> <b>d</b></p>',
    "0 0 90 34, 11 0 79 34, 43 17 9 17",
  ],
  [
    "balanced lines are of like length",
    '<p style="width:200px;text-wrap:balance"><b>aaa bbb ccc ddd eee fff</b></p>',
    "0 0 200 34, 0 0 99 34",
  ],
  [
    "a clamp counts the lines of nested blocks",
    '<p style="display:-webkit-box;-webkit-box-orient:vertical;-webkit-line-clamp:3;overflow:hidden;width:50px"><span style="display:block">aaa bbb</span><span style="display:block">ccc ddd eee</span></p>',
    "0 0 50 51",
  ],
  [
    "spacing and case change widths",
    '<p><b style="letter-spacing:2px;word-spacing:5px">a b</b><b style="font-family:Arial;text-transform:uppercase">straße</b></p>',
    "0 0 400 19, 0 2 38 17, 38 0 70 17",
  ],
  [
    "in quirks mode, only a box with text has a strut",
    '<p><i style="display:inline-block;width:20px;height:20px;height:5px"></i></p><p style="font-size:40px"><b style="font-size:10px">a</b><br></p><p><br></p>',
    "0 0 400 5, 0 0 20 5, 0 5 400 11, 0 5 6 11, 0 16 400 17",
  ],
];

test.each(CASES)("%s", async (name, markup, expected) => {
  const page = await openPage((name.startsWith("in quirks mode") ? "<html>" : "") + STYLE + markup);
  const boxes = flatten(page.tree()).filter(({ node }) => node === "p" || node === "b" || node === "i");
  const wanted = expected.split(", ").map((rect) => rect.split(" ").map((value) => expect.closeTo(Number(value), 0.8)));
  expect(boxes.map(({ rect }) => rect)).toEqual(wanted);
});
