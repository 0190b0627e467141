import type { FontDescription } from "../font-description";
import { matchFaces } from "./face-matching";
import type { SystemFace } from "./font-files";

/** Han characters have regional forms, and fonts name their region with these letters. */
const REGIONS: readonly (readonly [language: RegExp, family: RegExp])[] = [
  [/^ja\b/i, /\bjp\b/],
  [/^ko\b/i, /\bkr\b/],
  [/^zh-(?:hant-)?(?:hk|mo)\b/i, /\bhk\b/],
  [/^zh-(?:hant|tw)\b/i, /\btc\b/],
  [/^zh\b/i, /\bsc\b/],
];

function suitability({ families: [family = ""] }: SystemFace, region: RegExp | undefined): number {
  const isPlain = !/\b(?:mono|ui|display)\b/.test(family);
  return (
    (region?.test(family) ? 8 : 0) +
    (isPlain ? 4 : 0) +
    (/\bsans\b/.test(family) ? 2 : 0) +
    (family.startsWith("noto") ? 1 : 0)
  );
}

/** The best face of each system family that may have the character, most suitable family first. */
export function* systemFacesFor(
  faces: readonly SystemFace[],
  codePoint: number,
  description: FontDescription,
): Generator<SystemFace> {
  const region = REGIONS.find(([language]) => language.test(description.language))?.[1];
  const ranked = faces.map((face) => ({ face, rank: suitability(face, region) })).sort((a, b) => b.rank - a.rank);
  const tried = new Set<string>();
  for (const { face } of ranked) {
    const [family] = face.families;
    if (tried.has(family) || !face.mayCover(codePoint)) continue;
    tried.add(family);
    const siblings = faces.filter((other) => other.families[0] === family && other.mayCover(codePoint));
    yield matchFaces(siblings, description)[0];
  }
}
