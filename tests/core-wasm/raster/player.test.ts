import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Blend, ClipSide, FilterKind, Operator } from "../../../core-wasm/display-list/vocabulary";
import { type PlacedChunk, storeChunk, storeSequence } from "../../../core-wasm/host/raster/chunks";
import { OPERATIONS } from "../../../core-wasm/host/raster/display-list-table";
import { validateDisplayList } from "../../../layers/generated/display-list-validator";
import { fuzzing } from "../../support/fuzzing";
import { BLACK, channels, draw, drawSequence, glyph, heap, noise, RED, record, resources, type Scene } from "./drawing";
import { SAMPLE_SIZE, SAMPLES, turned } from "./samples";

const samples = Object.entries(SAMPLES);

test("the samples use every operation", () => {
  const used = new Set<number>();
  for (const words of samples.map(([, scene]) => record(turned(scene)))) {
    for (let at = 0; at < words.length; at += words[at] >>> 8) used.add(words[at] & 0xff);
  }
  expect(Object.keys(OPERATIONS).filter((_, code) => !used.has(code))).toEqual([]);
});

test.each(samples)("%s: the picture does not depend on where tiles meet", (_, upright) => {
  for (const [scene, scale] of [
    [upright, 1],
    [upright, 1.3],
    [turned(upright), 1],
  ] as const) {
    const whole = draw(SAMPLE_SIZE, SAMPLE_SIZE, scene, { scale, margin: 20 });
    expect(whole.area).toBeGreaterThan(100);
    expect(draw(SAMPLE_SIZE, SAMPLE_SIZE, scene, { scale, margin: 20, tile: [13, 37] }).errorFrom(whole)).toBe(0);
  }
});

describe("odd input neither traps, nor draws outside its tile, nor spoils later drawing", () => {
  const ODD = [NaN, Infinity, -Infinity, 3e38, -3e38, 2 ** 31, -(2 ** 31), 1e7, 40000, -40000, 900, 1e-3, 1e-30, 0, -1];
  const witness = () =>
    draw(SAMPLE_SIZE, SAMPLE_SIZE, (list) => {
      for (const name of ["shrunk image", "enlarged image", "round stroke", "glyphs"]) SAMPLES[name](list);
    });

  function isValid(words: Int32Array): boolean {
    try {
      validateDisplayList(words, false);
      return true;
    } catch {
      return false;
    }
  }

  function play(words: Int32Array): void {
    const address = storeChunk(heap, words);
    drawSequence(64, 64, storeSequence(heap, [{ address, scope: null }]));
    heap.free(address);
  }

  test.each(samples)("%s", (_, upright) => {
    const before = witness();
    const matrix: Scene = (list) => list.transform([1, 0, 0, 1, 0, 0]);
    for (const original of [Int32Array.of(...record(matrix), ...record(upright)), record(turned(upright))]) {
      for (let trial = 0; trial < original.length * 4; trial++) {
        const floats = new Float32Array(original.slice().buffer);
        floats[trial >> 2] = ODD[noise(trial, 0) % ODD.length];
        if (trial & 1) floats[noise(trial, 1) % floats.length] = ODD[noise(trial, 2) % ODD.length];
        if (isValid(new Int32Array(floats.buffer))) play(new Int32Array(floats.buffer));
      }
    }
    expect(witness().errorFrom(before)).toBe(0);
  });

  test("several samples at once, with any numbers", () => {
    const before = witness();
    const scenes = fc.array(fc.constantFrom(...samples.flatMap(([, scene]) => [scene, turned(scene)])), {
      minLength: 1,
      maxLength: 3,
    });
    const number = fc.oneof(fc.float(), fc.constantFrom(...ODD), fc.float({ min: -200, max: 200 }));
    const property = fc.property(scenes, fc.array(fc.tuple(fc.nat(), number)), (chosen, changes) => {
      const words = Int32Array.from(chosen.flatMap((scene) => [...record(scene)]));
      for (const [index, value] of changes) {
        const changed = words.slice();
        new Float32Array(changed.buffer)[index % words.length] = value;
        if (isValid(changed)) words.set(changed);
      }
      play(words);
      expect(Buffer.compare(witness().data, before.data)).toBe(0);
    });
    fc.assert(property, fuzzing(200));
  });

  test("groups that nest beyond the working memory are left out", () => {
    const drawing = draw(256, 256, (list) => {
      for (let i = 0; i < 5000; i++) list.beginGroup([0, 0, 256, 256], 0.99, Blend.Normal, Operator.SourceOver);
      for (let i = 0; i < 5000; i++) list.restore();
      list.fillRect([0, 0, 2, 2]);
    });
    expect(drawing.area).toBe(4);
  });

  test("a vast blur of a vast box still covers its middle", () => {
    const drawing = draw(8, 8, (list) => {
      list.beginGroup([-1e6, -1e6, 2e6, 2e6], 1, Blend.Normal, Operator.SourceOver);
      list.addFilter(FilterKind.Blur, 5000, 0, 0, 0);
      list.fillRect([-1e6, -1e6, 2e6, 2e6]);
      list.restore();
    });
    expect(drawing.area).toBe(64);
  });

  test("a colour glyph that holds itself ends", () => {
    const id = glyph([]);
    const itself: Scene = (list) => {
      list.fillRect([0, 0, 1, 1]);
      list.fillGlyphs(1, 0, 0);
      for (let i = 0; i < 500; i++) list.addGlyph(id, 0, 0);
    };
    resources.storeColorGlyph(id, record(itself));
    expect(draw(4, 4, itself).area).toBe(1);
  });
});

test("chunks draw inside their scopes, and pass no state to each other", () => {
  const place = (scope: PlacedChunk | null, scene: Scene) => ({
    scope,
    address: storeChunk(heap, record(scene, true)),
  });
  const moved = place(null, (list) => list.translate(10, 0));
  const clipped = place(moved, (list) => list.clipRect([0, 0, 5, 1], ClipSide.Inside));
  const chunks = [
    place(clipped, (list) => {
      list.setColor(RED);
      list.fillRect([0, 0, 30, 1]);
    }),
    place(moved, (list) => list.fillRect([10, 0, 10, 1])),
    place(null, (list) => list.fillRect([0, 0, 5, 1])),
  ];
  const drawing = drawSequence(30, 1, storeSequence(heap, chunks));
  expect(drawing.errorFrom((x) => channels([BLACK, 0, RED, 0, BLACK, BLACK][Math.floor(x / 5)]))).toBe(0);
});

test.each([
  ["unknown display-list operation", Int32Array.of(0x1ff)],
  ["wrong length", record((list) => list.fillRect([0, 0, 1, 1])).subarray(0, 3)],
  ["unknown keyword", record((list) => list.clipRect([0, 0, 1, 1], ClipSide.Inside)).with(5, 7)],
  ["left open", record((list) => list.save(), true)],
])("the validator reports: %s", (message, words) => {
  expect(() => validateDisplayList(words, false)).toThrow(message);
});
