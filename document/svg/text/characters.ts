import { XML_NAMESPACE } from "../../dom/namespaces";
import type { Site } from "../elements/site";
import { isSvgElement } from "../presentation-attributes";
import { parseLength } from "../syntax/lengths";
import { parseNumbers } from "../syntax/scanner";

/** https://svgwg.org/svg2-draft/text.html#TermAddressableCharacter */
export interface Character {
  readonly text: string;
  /** The innermost element that holds it. */
  readonly site: Site;
  x?: number;
  y?: number;
  dx?: number;
  dy?: number;
  /** In degrees. */
  rotate?: number;
  /** The `<textPath>` that it follows. */
  guide?: Site;
  /** The element whose `textLength` it helps to fill. */
  fitting?: Site;
}

const INLINE_ELEMENTS = ["tspan", "textPath", "a"];

/** The characters of a `<text>`, with white space collapsed, and the positions that its attributes give them. */
export function charactersOf(text: Site): Character[] {
  const characters: Character[] = [];
  collect(text, characters);
  const last = characters.at(-1);
  if (last?.text === " " && !preservesSpaces(last.site)) characters.pop();
  return characters;
}

function collect(site: Site, characters: Character[]): void {
  const start = characters.length;
  const preserves = preservesSpaces(site);
  for (const node of site.element.children()) {
    if (node.isText()) {
      for (const text of cased(node.data, site).replace(/[\t\n\r]/g, " ")) {
        if (text !== " " || preserves || (characters.at(-1)?.text ?? " ") !== " ") characters.push({ text, site });
      }
    } else if (node.isElement() && isSvgElement(node) && INLINE_ELEMENTS.includes(node.localName)) {
      const child = site.child(node);
      if (child.style.get("display") !== "none") collect(child, characters);
    }
  }
  if (site.style.get("display") !== "contents") position(site, characters.slice(start));
}

function cased(text: string, { style }: Site): string {
  const transform = style.get("text-transform");
  if (transform === "capitalize") return text.replace(/(?<=^|\s)\p{L}/gu, (letter) => letter.toUpperCase());
  return transform === "uppercase" ? text.toUpperCase() : transform === "lowercase" ? text.toLowerCase() : text;
}

function preservesSpaces({ element, style }: Site): boolean {
  for (let holder: typeof element | null = element; holder; holder = holder.parentElement) {
    const space = holder.getAttribute("space", XML_NAMESPACE);
    if (space) return space === "preserve";
  }
  return ["preserve", "break-spaces"].includes(style.get("white-space-collapse"));
}

/** What inner elements gave stands. */
function position(site: Site, characters: readonly Character[]): void {
  for (const name of site.name === "textPath" ? [] : (["x", "y", "dx", "dy"] as const)) {
    const values =
      site
        .attribute(name)
        ?.trim()
        .split(/[\s,]+/, characters.length) ?? [];
    for (const [index, value] of values.entries()) {
      characters[index][name] ??= site.resolve(
        parseLength(value, site.style.get("font-size")),
        name.endsWith("x") ? "width" : "height",
      );
    }
  }
  const angles = parseNumbers(site.attribute("rotate"));
  const isFitted = (site.length("textLength", "width") ?? 0) > 0;
  for (const [index, character] of characters.entries()) {
    character.rotate ??= angles[index] ?? angles.at(-1);
    if (site.name === "textPath") character.guide ??= site;
    if (isFitted) character.fitting ??= site;
  }
}
