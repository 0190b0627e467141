import type { TreeImports } from "../../core-wasm/host/generated/tree-interface";
import type { TreeModule } from "../../core-wasm/host/tree-module";
import { MetricsField, SpanField } from "../../core-wasm/text/protocol";
import type { FontLibrary } from "./font-library";
import { lineMetricsOf } from "./fonts/used-face";
import { extentInBand } from "./glyphs/outline";
import type { Span } from "./shaping/paragraph";
import { shapeParagraph } from "./shaping/paragraph-shaper";
import { changeCase } from "./unicode/case-change";

type TextImports = Pick<TreeImports, "measureFont" | "shapeParagraph" | "changeCase" | "findInkInBand">;

function readSpans(tree: TreeModule, address: number, count: number): Span[] {
  const words = new Int32Array(tree.buffer, address, count * SpanField.Count);
  const floats = new Float32Array(tree.buffer, address, words.length);
  const spans: Span[] = [];
  for (let at = 0; at < words.length; at += SpanField.Count) {
    spans.push({
      start: at ? words[at - SpanField.Count + SpanField.End] : 0,
      end: words[at + SpanField.End],
      font: words[at + SpanField.Font],
      flags: words[at + SpanField.Flags],
      letterSpacing: floats[at + SpanField.LetterSpacing],
      wordSpacing: floats[at + SpanField.WordSpacing],
      bidiControl: words[at + SpanField.BidiControl],
    });
  }
  return spans;
}

function metricsReply(fonts: FontLibrary, font: number, scale: number): Float32Array {
  const { metrics, size } = fonts.primaryMetrics(font, scale);
  const { ascent, descent, lineGap } = lineMetricsOf(metrics, size);
  const reply = new Float32Array(MetricsField.Count);
  reply[MetricsField.Size] = size;
  reply[MetricsField.Ascent] = ascent;
  reply[MetricsField.Descent] = descent;
  reply[MetricsField.LineGap] = lineGap;
  reply[MetricsField.XHeight] = metrics.xHeight * size;
  reply[MetricsField.CapHeight] = metrics.capHeight * size;
  reply[MetricsField.UnderlinePosition] = metrics.underlinePosition * size;
  reply[MetricsField.UnderlineThickness] = metrics.underlineThickness * size;
  reply[MetricsField.SpaceAdvance] = metrics.spaceAdvance * size;
  reply[MetricsField.ZeroAdvance] = metrics.zeroAdvance * size;
  return reply;
}

/** Answers the calls of core-wasm/text/imports.ts, and tells the core when its text must be shaped again. */
export function textImports(fonts: FontLibrary, tree: () => TreeModule): TextImports {
  const sendFloats = (floats: Float32Array): void => tree().sendWords(new Int32Array(floats.buffer));
  const invalidateText = (): void => {
    fonts.onStaleText = null;
    tree().exports.invalidateText();
  };
  return {
    measureFont(font: number, scale: number): void {
      fonts.onStaleText = invalidateText;
      sendFloats(metricsReply(fonts, font, scale));
    },
    shapeParagraph(text: number, spans: number, spanCount: number, direction: number, scale: number): void {
      fonts.onStaleText = invalidateText;
      const paragraph = { text: tree().readString(text), spans: readSpans(tree(), spans, spanCount), direction };
      fonts.paragraphCount++;
      tree().sendWords(shapeParagraph(paragraph, scale, fonts));
    },
    changeCase(text: number, change: number, font: number, previous: number): number {
      const { language } = fonts.selectionOf(font).description;
      const changed = changeCase(tree().readString(text), change, language, String.fromCharCode(previous));
      tree().sendText(changed);
      return changed.length;
    },
    findInkInBand(glyph: number, top: number, bottom: number): boolean {
      const extent = extentInBand(fonts.glyphs.outlineOf(glyph), top, bottom);
      if (extent) sendFloats(Float32Array.from(extent));
      return extent !== null;
    },
  };
}
