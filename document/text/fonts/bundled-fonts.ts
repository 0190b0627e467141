import type { FontFamily } from "../font-description";
import type { FaceTraits } from "./face-matching";

export interface BundledFace {
  /** Its path below `node_modules`. The package holds it under the last part of that. */
  readonly source: string;
  /** What follows the family in its full name. */
  readonly styleName: string;
  readonly traits: FaceTraits;
  /** That of the font it stands in for, where its own differs. */
  readonly emAscent?: number;
}

export type BundledFamily = readonly BundledFace[];

function face(source: string, styleName: string): BundledFace {
  const weight = styleName.includes("bold") ? 700 : 400;
  const style = styleName.includes("italic") ? "italic" : "normal";
  return { source, styleName, traits: { weight: [weight, weight], stretch: [100, 100], style } };
}

function fourFaces(name: string, emAscent?: number): BundledFamily {
  const source = (variant: string): string =>
    `@expo-google-fonts/${name.toLowerCase()}/${variant}/${name}_${variant}.ttf`;
  return [
    face(source("400Regular"), ""),
    face(source("400Regular_Italic"), "italic"),
    face(source("700Bold"), "bold"),
    face(source("700Bold_Italic"), "bold italic"),
  ].map((member) => ({ ...member, emAscent }));
}

export const SANS_SERIF: BundledFamily = fourFaces("Arimo", 1491 / 1922);
export const SERIF: BundledFamily = fourFaces("Tinos");
const MONOSPACE: BundledFamily = fourFaces("Cousine", 1255 / 1641);
export const SYMBOLS: BundledFamily = [face("dejavu-fonts-ttf/ttf/DejaVuSans.ttf", "")];

/** For the build, which copies them into the package. */
export const BUNDLED_FONT_SOURCES: readonly string[] = [SANS_SERIF, SERIF, MONOSPACE, SYMBOLS]
  .flat()
  .map(({ source }) => source);

export const BUNDLED_FONT_LICENCES: Readonly<Record<string, string>> = {
  "Arimo-LICENSE.txt": "@expo-google-fonts/arimo/LICENSE_FONT",
  "Tinos-LICENSE.txt": "@expo-google-fonts/tinos/LICENSE_FONT",
  "Cousine-LICENSE.txt": "@expo-google-fonts/cousine/LICENSE_FONT",
  "DejaVuSans-LICENSE.txt": "dejavu-fonts-ttf/LICENSE",
};

const GENERIC_FAMILIES = new Map([
  ["sans-serif", SANS_SERIF],
  ["system-ui", SANS_SERIF],
  ["serif", SERIF],
  ["monospace", MONOSPACE],
]);

const NAMED_FAMILIES = new Map([
  ...["arimo", "arial", "helvetica", "liberation sans"].map((name) => [name, SANS_SERIF] as const),
  ...["tinos", "times new roman", "times", "liberation serif"].map((name) => [name, SERIF] as const),
  ...["cousine", "courier new", "courier", "liberation mono"].map((name) => [name, MONOSPACE] as const),
]);

export function bundledFamily({ name, isGeneric }: FontFamily): BundledFamily | undefined {
  return (isGeneric ? GENERIC_FAMILIES : NAMED_FAMILIES).get(name.toLowerCase());
}

/** By its full name in lower case, such as "arial bold". */
export function bundledFaceNamed(fullName: string): BundledFace | undefined {
  const [, family, styleName = ""] = /^(.*?)(?: regular| (bold italic|bold|italic))?$/s.exec(fullName) ?? [];
  return NAMED_FAMILIES.get(family)?.find((candidate) => candidate.styleName === styleName);
}
