const FIRST_COMBINING_MARK = 0x300;

/** Near enough to https://unicode.org/reports/tr29/#Grapheme_Cluster_Boundaries, and far faster than Intl.Segmenter. */
const CLUSTER =
  /(?:\p{RI}{2}|[\u1100-\u115f]+[\u1160-\u11ff]*|.)(?:\u200d\p{Extended_Pictographic}|[\p{Grapheme_Extend}\p{Mc}\p{Emoji_Modifier}\u1160-\u11ff]|\u200d)*/suy;

/** The end of the user-perceived character that starts at `start`. */
export function clusterEnd(text: string, start: number): number {
  const isPlain =
    text.charCodeAt(start) < FIRST_COMBINING_MARK && !(text.charCodeAt(start + 1) >= FIRST_COMBINING_MARK);
  if (isPlain) return start + 1;
  CLUSTER.lastIndex = start;
  return CLUSTER.test(text) ? Math.max(CLUSTER.lastIndex, start + 1) : start + 1;
}

/** Arabic, Syriac, N'Ko, Mongolian and their kin, and the joiner itself. */
export function isCursive(unit: number): boolean {
  return (unit >= 0x600 && unit <= 0x8ff) || (unit >= 0x1800 && unit <= 0x18af) || unit === 0x200d;
}
