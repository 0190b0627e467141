import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { makeFolder } from "../../support/folder";
import { Picture } from "../../support/picture";
import { serve } from "../../support/server";
import { openView } from "../scripts/open-view";

type Files = Record<string, string | Uint8Array>;

const SVG = `<svg xmlns="http://www.w3.org/2000/svg" width="60" height="20">\n<text y="15">über €</text>\n</svg>`;
const photo = readFileSync(new URL("../../document/images/files/rgb.png", import.meta.url));
const CLEAN = {
  "index.html": `<!doctype html>\n<link rel="stylesheet" href="sign.css">\n<pre id="x">café\n“4 €”</pre>\n<img src="photo.png"><img src="logo.svg">\n<script src="sign.js"></script>\n`,
  "sign.css": `pre::after {\n  content: " déjà €";\n  color: red;\n}\n`,
  "sign.js": `x.append(\` naïve\n€\`);\n`,
  "logo.svg": SVG,
  "photo.png": photo,
};
const TEXT_FILES = ["index.html", "sign.css", "sign.js", "logo.svg"] as const;

const utf16 = (text: string) => Buffer.from(text, "utf16le");
const windows1252 = (text: string) =>
  Buffer.from(text.replaceAll("€", "\x80").replaceAll("“", "\x93").replaceAll("”", "\x94"), "latin1");
const page = (from: string | RegExp, to: string) => CLEAN["index.html"].replace(from, to);
const photoAs = (name: string, reference: string) => ({
  "photo.png": "moved",
  [name]: photo,
  "index.html": page("photo.png", reference),
});

/** Draws the clean site, and gives a way to count the pixels in which another differs. */
async function openComparison(clean: Files = CLEAN) {
  const view = await openView({ width: 200, height: 140 });
  const draw = async (site: Files | string, suffix = "") => {
    view.lines.length = 0;
    await view.load(typeof site === "string" ? site : join(makeFolder(site), suffix), { trust: true });
    return Picture.fromPng(await view.screenshot());
  };
  const wanted = await draw(clean);
  expect([wanted.ink > 500, view.lines]).toEqual([true, []]);
  return async (site: Files | string, suffix?: string) => ({
    differences: (await draw(site, suffix)).differences(wanted),
    lines: [...new Set(view.lines)],
  });
}

const SAME = { differences: 0, lines: [] };

test("each kind of text file may be saved in any encoding, whatever the others are in", async () => {
  const compare = await openComparison();
  const savers = {
    "UTF-8 with a mark, and CRLF": (text: string) => `\ufeff${text.replaceAll("\n", "\r\n")}`,
    "UTF-16LE with a mark": (text: string) => utf16(`\ufeff${text}`),
    "UTF-16BE with no mark": (text: string) => utf16(text).swap16(),
  };
  for (const [how, save] of Object.entries(savers)) {
    for (const names of [TEXT_FILES.slice(0, 1), TEXT_FILES.slice(1)]) {
      const saved = Object.fromEntries(names.map((name) => [name, save(CLEAN[name])]));
      expect.soft(await compare({ ...CLEAN, ...saved }), `${names} in ${how}`).toEqual(SAME);
    }
  }
  const labelled = {
    "index.html": windows1252(page("\n", `<META HTTP-EQUIV=Content-Type CONTENT="text/html; CHARSET=Windows-1252">`)),
    "logo.svg": windows1252(`<?xml version="1.0" encoding="ISO-8859-1"?>${SVG}`),
  };
  expect(await compare({ ...CLEAN, ...labelled }), "a labelled page with UTF-8 files").toEqual(SAME);
  const legacy = { "sign.css": windows1252(CLEAN["sign.css"]), "sign.js": windows1252(CLEAN["sign.js"]) };
  expect(await compare({ ...CLEAN, ...labelled, ...legacy }), "and with files like itself").toEqual(SAME);
});

test("a guess at an encoding is named, and so is a label that seems wrong", async () => {
  const compare = await openComparison();
  for (const name of TEXT_FILES) {
    expect.soft(await compare({ ...CLEAN, [name]: windows1252(CLEAN[name]) })).toEqual({
      differences: 0,
      lines: [expect.stringMatching(`${name} names no encoding and is not UTF-8 on line \\d, .* as windows-1252`)],
    });
  }
  const strayByte = Buffer.concat([Buffer.from(CLEAN["index.html"]), windows1252("<!-- é -->")]);
  expect(await compare({ ...CLEAN, "index.html": strayByte })).toEqual({
    differences: 0,
    lines: [expect.stringContaining("was read as UTF-8, but is not on line 7")],
  });
  const linesFor = async (html: string | Buffer) => (await compare({ ...CLEAN, "index.html": html })).lines.join();
  expect(await linesFor(page("\n", "<meta charset=latin1>\n"))).toMatch(/windows-1252, but looks like UTF-8 on line 3/);
  expect(await linesFor(windows1252(page("\n", "<meta charset=utf-8>\n")))).toMatch(/UTF-8, but is not on line 3/);
});

test("capitals and awkward names change nothing", async () => {
  const compare = await openComparison();
  const shouted = CLEAN["index.html"].replace(/<\/?!?\w+| \w+=|stylesheet| html/g, (word) => word.toUpperCase());
  const inCapitals = Object.fromEntries(Object.entries(CLEAN).map(([name, file]) => [name.toUpperCase(), file]));
  const sites: Record<string, Files> = {
    "tags and properties": { ...CLEAN, "index.html": shouted, "sign.css": `PRE::AFTER{CONTENT:" déjà €";COLOR:RED}` },
    "the files' names": inCapitals,
    "a folder, with a backslash": { ...CLEAN, ...photoAs("My Files/A.png", "my files\\a.PNG") },
    "spaces, # and %": { ...CLEAN, ...photoAs("été #1 50%.png", "été %231 50%.png") },
    "accents stored apart": { ...CLEAN, ...photoAs("été.png".normalize("NFD"), "%C3%A9t%C3%A9.png") },
    "query strings": { ...CLEAN, "index.html": page(/\.(css|js|png|svg)/g, "$&?v=2#a") },
    "wrong extensions": {
      ...CLEAN,
      "a.jpg": photo,
      "b.png": utf16(`\ufeff${SVG}`),
      "index.html": page("photo.png", "a.jpg").replace("logo.svg", "b.png"),
    },
  };
  for (const [name, site] of Object.entries(sites)) expect.soft(await compare(site), name).toEqual(SAME);
  expect(await compare({ ...CLEAN, "é #1 50%.HTM": CLEAN["index.html"] }, "é #1 50%.HTM?room=4")).toEqual(SAME);
});

test("a name that cannot be told gets a line with the cure", async () => {
  const compare = await openComparison();
  expect((await compare({ ...CLEAN, ...photoAs("gate #1.png", "gate #1.png") })).lines).toEqual([
    expect.stringContaining("write gate #1.png as gate%20%231.png"),
  ]);
  expect((await compare({ ...CLEAN, ...photoAs("A.png", "a.png"), "a.PNG": photo })).lines).toEqual([
    expect.stringContaining("ambiguous: it could be A.png or a.PNG"),
  ]);
});

test("a server may give images the wrong type", async () => {
  const types = { html: "text/html", css: "text/css", js: "text/javascript", png: "image/svg+xml", svg: "text/plain" };
  const origin = await serve(({ url }, response) =>
    response.writeHead(200, { "content-type": types[url.split(".")[1]] }).end(CLEAN[url.slice(1)]),
  );
  expect(await (await openComparison())(`${origin}/index.html`)).toEqual(SAME);
});

test("a page from an office suite draws as its plain equivalent", async () => {
  const plain = `<html><meta charset=utf-8><style>p { margin: 0; font: 11pt Arial } td { border: 1px solid black; padding: 0 8px }</style>
    <p><b>Café “menu”</b><p>&nbsp;<p style="margin-left: 24px; text-indent: -24px">1.&nbsp;Soup</p>
    <table style="border-collapse: collapse"><td style="width: 64px; background: yellow"><p align=right>4 €</table>`;
  const exported = `<html xmlns:v="urn:schemas-microsoft-com:vml" xmlns:o="urn:schemas-microsoft-com:office:office"
xmlns="http://www.w3.org/TR/REC-html40">
<head>
<meta http-equiv=Content-Type content="text/html; charset=windows-1252">
<link rel=File-List href="Menu_files/filelist.xml">
<!--[if gte mso 9]><xml><o:DocumentProperties><o:Pages>1</o:Pages></o:DocumentProperties></xml><![endif]-->
<style>
<!--
 /* Font Definitions */
 @font-face {font-family:Arial; panose-1:2 11 6 4 2 2 2 2 2 4; mso-font-charset:0;}
 p.MsoNormal, li.MsoNormal {mso-style-parent:""; margin:0cm; font-size:11.0pt; font-family:"Arial",sans-serif;}
@page WordSection1 {size:595.3pt 841.9pt; margin:72.0pt;}
@list l0:level1 {mso-level-text:"%1\\.";}
td {mso-number-format:"\\#\\,\\#\\#0"; border:solid windowtext .5pt;}
-->
</style>
</head>
<body lang=EN-GB style='tab-interval:36.0pt'>
<div class=WordSection1>
<p class=MsoNormal><b style='mso-bidi-font-weight:normal'>Café
“menu”<o:p></o:p></b></p>
<p class=MsoNormal><o:p>&nbsp;</o:p></p>
<p class=MsoNormal style='margin-left:18.0pt;text-indent:-18.0pt;mso-list:l0 level1 lfo1'><![if !supportLists]><span
style='mso-list:Ignore'>1.&nbsp;</span><![endif]>Soup<!--[if gte vml 1]><v:shape id="a"><v:imagedata src="a.emz"/></v:shape><![endif]--></p>
<table border=0 cellspacing=0 cellpadding=0 style='border-collapse:collapse;mso-yfti-tbllook:1184'>
 <tr><td width=64 x:num style='width:48.0pt;background:yellow;padding:0cm 6.0pt 0cm 6.0pt'>
  <p class=MsoNormal align=right>4 €</p></td></tr>
 <![if supportMisalignedColumns]><tr height=0 style='display:none'><td></td></tr><![endif]>
</table>
</div>
</body>
</html>`.replaceAll("\n", "\r\n");
  const compare = await openComparison({ "index.html": plain });
  expect(await compare({ "index.htm": windows1252(exported) })).toEqual(SAME);
  expect(await compare({ "index.htm": utf16(`\ufeff${exported.replace("windows-1252", "unicode")}`) })).toEqual(SAME);
});
