import { expect, test } from "vitest";
import { MAX_TREE_DEPTH } from "../../../document/dom/limits";
import { decodeCss } from "../../../document/html/encoding";
import { parseDocument } from "../../../document/html/parse-document";
import { Diagnostics } from "../../../document/loading/diagnostics";

async function parse(bytes, mimeType = "text/html", charset = "") {
  const warnings = [];
  const resource = { url: "https://vitrine.test/a/b", bytes: Buffer.from(bytes), mimeType, charset };
  return {
    document: await parseDocument(resource, new Diagnostics({ warn: (line) => warnings.push(line) })),
    warnings,
  };
}

const TEXT = "<p>café €";
const WINDOWS_1252 = Buffer.from("<p>caf\xe9 \x80", "latin1");

test.each([
  ["UTF-8 with no label", TEXT, ""],
  ["UTF-8 with a mark and a wrong label", `\ufeff${TEXT}`, "windows-1252"],
  ["UTF-16LE with a mark", Buffer.from(`\ufeff${TEXT}`, "utf16le"), ""],
  ["UTF-16BE with no mark", Buffer.from(TEXT, "utf16le").swap16(), ""],
  ["windows-1252 with no label", WINDOWS_1252, ""],
  ["windows-1252 labelled as Latin-1", WINDOWS_1252, "iso-8859-1"],
])("%s is read", async (_, bytes, charset) => {
  expect((await parse(bytes, "text/html", charset)).document.body.textContent).toBe("café €");
});

test("a style sheet's @charset outranks its document's encoding", () => {
  const bytes = Buffer.concat([Buffer.from('@charset "windows-1252";'), WINDOWS_1252]);
  expect(decodeCss({ bytes, charset: "" }, "UTF-8").text).toContain("café €");
});

test("the doctype chooses the mode, and <base> the base URL", async () => {
  const { document } = await parse("<!DOCTYPE html><base href=../c/>");
  expect([document.mode, document.resolveUrl("d")]).toEqual(["no-quirks", "https://vitrine.test/c/d"]);
  expect((await parse("<p>")).document.mode).toBe("quirks");
});

test("XHTML knows HTML's entities, and keeps what comes before an error", async () => {
  const { document, warnings } = await parse(
    '<html xmlns="http://www.w3.org/1999/xhtml"><body>&eacute;<p></body>',
    "application/xhtml+xml",
  );
  expect([document.body.textContent, warnings.length]).toEqual(["é", 1]);
});

test("elements nest no deeper than the limit", async () => {
  let depth = 0;
  for (let node = (await parse("<div>".repeat(3000))).document; node; node = node.lastChild) depth++;
  expect(depth).toBeLessThanOrEqual(MAX_TREE_DEPTH + 2);
});
