import {
  BaseDirection,
  FaceField,
  GlyphField,
  HeaderField,
  LEVEL_SHIFT,
  UnitField,
  UnitFlag,
} from "../../../core-wasm/text/protocol";
import { NOWHERE, type Rect, rect, union } from "../../../layers/geometry/rect";
import type { Span } from "../../text/shaping/paragraph";
import { shapeParagraph } from "../../text/shaping/paragraph-shaper";
import type { Character } from "./characters";

/** Font sizes are rounded as if they were pixels. Sizes that are small in user units are shaped magnified. */
const SMALL_SIZE = 8;
const MAGNIFICATION = 64;
const INK_FIELDS = [FaceField.InkLeft, FaceField.InkTop, FaceField.InkRight, FaceField.InkBottom];

export interface ClusterGlyph {
  readonly id: number;
  readonly size: number;
  readonly x: number;
  readonly y: number;
  /** Where it is an image: its ink. */
  readonly picture: Rect | null;
}

/** Glyphs that move as one. They and their ink are placed from its left end, on the baseline. */
export interface Cluster {
  /** The first of those that it shows. */
  readonly character: Character;
  readonly level: number;
  readonly glyphs: ClusterGlyph[];
  advance: number;
  ink: Rect;
}

/** Shapes one chunk of text, and gives its clusters from left to right. */
export function clustersOf(characters: readonly Character[]): Cluster[] {
  const { scene, style } = characters[0].site;
  const scale = style.get("font-size") < SMALL_SIZE ? MAGNIFICATION : 1;
  const text = characters.map((character) => character.text).join("");
  const direction = style.get("direction") === "rtl" ? BaseDirection.RightToLeft : BaseDirection.LeftToRight;
  const reply = new Reply(
    shapeParagraph({ text, spans: spansOf(characters, scale), direction }, scale, scene.host.fonts),
    text.length,
    scale,
  );
  const clusters: Cluster[] = [];
  let offset = 0;
  for (const character of characters) {
    if (reply.unit(offset, UnitField.Flags) & UnitFlag.StartsCluster) clusters.push(reply.clusterAt(offset, character));
    offset += character.text.length;
  }
  return inVisualOrder(clusters);
}

function spansOf(characters: readonly Character[], scale: number): Span[] {
  const spans: Span[] = [];
  let [start, end] = [0, 0];
  for (const [index, { site, text }] of characters.entries()) {
    end += text.length;
    if (characters[index + 1]?.site === site) continue;
    const [letterSpacing, wordSpacing] = (["letter-spacing", "word-spacing"] as const).map(
      (name) => (site.resolve(site.style.get(name), "width") ?? 0) * scale,
    );
    spans.push({ start, end, font: site.style.get("font"), flags: 0, letterSpacing, wordSpacing, bidiControl: 0 });
    start = end;
  }
  return spans;
}

/** https://www.unicode.org/reports/tr9/#L2 */
function inVisualOrder(clusters: Cluster[]): Cluster[] {
  for (let level = clusters.reduce((highest, cluster) => Math.max(highest, cluster.level), 0); level > 0; level--) {
    for (let start = 0, end = 0; start < clusters.length; start = ++end) {
      while (clusters[end]?.level >= level) end++;
      for (const [index, cluster] of clusters.slice(start, end).entries()) clusters[end - 1 - index] = cluster;
    }
  }
  return clusters;
}

/** The shaper's answer, as core-wasm/text/protocol.ts lays it out. */
class Reply {
  readonly #floats: Float32Array;
  readonly #glyphsStart: number;
  readonly #facesStart: number;

  constructor(
    private readonly words: Int32Array,
    private readonly length: number,
    private readonly scale: number,
  ) {
    this.#floats = new Float32Array(words.buffer, words.byteOffset, words.length);
    this.#glyphsStart = HeaderField.Count + (length + 1) * UnitField.Count;
    this.#facesStart = this.#glyphsStart + words[HeaderField.GlyphCount] * GlyphField.Count;
  }

  unit(offset: number, field: UnitField): number {
    return this.words[HeaderField.Count + offset * UnitField.Count + field];
  }

  clusterAt(offset: number, character: Character): Cluster {
    const level = this.unit(offset, UnitField.Flags) >> LEVEL_SHIFT;
    const cluster: Cluster = { character, level, glyphs: [], advance: 0, ink: NOWHERE };
    const [first, end] = [offset, Math.min(offset + 1, this.length)].map((at) => this.unit(at, UnitField.FirstGlyph));
    for (let index = 0; index < end - first; index++)
      this.#addGlyph(cluster, level & 1 ? end - 1 - index : first + index);
    return cluster;
  }

  #addGlyph(cluster: Cluster, index: number): void {
    const at = this.#glyphsStart + index * GlyphField.Count;
    const face = this.#facesStart + this.words[at + GlyphField.Face] * FaceField.Count;
    const length = (address: number): number => this.#floats[address] / this.scale;
    const id = this.words[at + GlyphField.Id];
    const [x, y] = [cluster.advance + length(at + GlyphField.OffsetX), length(at + GlyphField.OffsetY)];
    cluster.advance += length(at + GlyphField.Advance);
    if (!id) return;
    const [left, top, right, bottom] = INK_FIELDS.map((field) => length(face + field));
    const ink = rect(x + left, y + top, x + right, y + bottom);
    cluster.glyphs.push({
      id,
      size: length(face + FaceField.Size),
      x,
      y,
      picture: length(face + FaceField.HasPictures) ? ink : null,
    });
    cluster.ink = union(cluster.ink, ink);
  }
}
