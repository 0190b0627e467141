import { readFileSync } from "node:fs";
import { createCanvas } from "@napi-rs/canvas";
import { builtPath } from "../../build/built";
import { DisplayListWriter } from "../../core-wasm/host/generated/display-list-writer";
import { type PlacedChunk, storeChunk, storeSequence } from "../../core-wasm/host/raster/chunks";
import { RasterHeap } from "../../core-wasm/host/raster/raster-heap";
import { instantiateRaster } from "../../core-wasm/host/raster/raster-module";
import { RasterResources } from "../../core-wasm/host/raster/raster-resources";
import { sized } from "../../document/svg/geometry/boxes";
import { overlaps, type Rect, rect, translated } from "../../layers/geometry/rect";
import { TILE_SIZE } from "../../layers/tiles/tiling";
import { printTable } from "../print-table";
import { geometricMean } from "../statistics";
import { cssColor, HEIGHT, type Item, WIDTH, type Workload, workloads } from "./workloads";

const ROUNDS = 15;
/** Out of 255. Dense text differs most. Beyond it the two have not drawn the same picture, and times say nothing. */
const LARGEST_MEAN_DIFFERENCE = 12;

interface KernelResult {
  readonly name: string;
  /** The best time of all rounds, in milliseconds. */
  readonly vitrine: number;
  readonly skia: number;
  /** The mean of all channels of the two pictures, out of 255. */
  readonly difference: number;
}

/** Recording is left out of both times: `prepare` records, and what it returns makes the pixels. */
interface Contestant {
  prepare(): () => void;
  pixels(): ArrayLike<number>;
}

function itemsOf({ count, alpha = 255 }: Workload): Item[] {
  return Array.from({ length: count }, (_, i) => ({
    x: (i * 397) % (WIDTH - 200),
    y: (i * 211) % (HEIGHT - 120),
    color: ((Math.imul(i + 1, 0x9e3779b1) >>> 8) | (alpha << 24)) >>> 0,
  }));
}

class Rasterizer {
  private readonly heap = new RasterHeap(true);
  private readonly raster = instantiateRaster(
    new WebAssembly.Module(readFileSync(builtPath("raster.wasm"))),
    this.heap.memory,
    this.heap.allocateScratch(),
  );
  readonly resources = new RasterResources(this.heap, this.raster);
  private readonly tiles = tileAreas().map((area) => ({
    area,
    address: this.heap.allocate(TILE_SIZE * TILE_SIZE * 4),
  }));

  /** As the compositor draws: tile by tile, each with the chunks that reach into it. */
  contestant(workload: Workload): Contestant {
    const background = this.chunk(rect(0, 0, WIDTH, HEIGHT), 0xffffffff, (list) =>
      list.fillRect([0, 0, WIDTH, HEIGHT]),
    );
    const items = itemsOf(workload).map((item) =>
      this.chunk(translated(sized(...workload.bounds), item.x, item.y), item.color, (list) =>
        workload.vitrine(list, item),
      ),
    );
    const sequences = this.tiles.map(({ area }) =>
      storeSequence(
        this.heap,
        [background, ...items].filter(({ bounds }) => overlaps(bounds, area)),
      ),
    );
    const draw = (): void => {
      for (const [index, { area, address }] of this.tiles.entries()) {
        this.raster.rasterize(
          sequences[index],
          this.resources.address,
          address,
          TILE_SIZE * 4,
          area.left,
          area.top,
          TILE_SIZE,
          TILE_SIZE,
          1,
          0,
        );
      }
    };
    return { prepare: () => draw, pixels: () => this.pixels() };
  }

  private chunk(bounds: Rect, color: number, draw: (list: DisplayListWriter) => void): PlacedChunk & { bounds: Rect } {
    const list = new DisplayListWriter();
    list.setColor(color);
    draw(list);
    return { address: storeChunk(this.heap, list.finish()), scope: null, bounds };
  }

  private pixels(): Uint8Array {
    const pixels = new Uint8Array(WIDTH * HEIGHT * 4);
    for (const { area, address } of this.tiles) {
      for (let row = 0; row < TILE_SIZE; row++) {
        pixels.set(
          this.heap.bytes(address + row * TILE_SIZE * 4, TILE_SIZE * 4),
          ((area.top + row) * WIDTH + area.left) * 4,
        );
      }
    }
    return pixels;
  }
}

function tileAreas(): Rect[] {
  const columns = WIDTH / TILE_SIZE;
  return Array.from({ length: (columns * HEIGHT) / TILE_SIZE }, (_, i) =>
    sized((i % columns) * TILE_SIZE, Math.floor(i / columns) * TILE_SIZE, TILE_SIZE, TILE_SIZE),
  );
}

function skiaContestant(workload: Workload): Contestant {
  const context = createCanvas(WIDTH, HEIGHT).getContext("2d");
  return {
    prepare() {
      context.clearRect(0, 0, WIDTH, HEIGHT);
      context.fillStyle = "white";
      context.fillRect(0, 0, WIDTH, HEIGHT);
      context.save();
      for (const item of itemsOf(workload)) {
        context.fillStyle = context.strokeStyle = cssColor(item.color);
        workload.skia(context, item);
      }
      context.restore();
      // Skia has only recorded so far. Reading a pixel makes it draw them all.
      return () => context.getImageData(0, 0, 1, 1);
    },
    pixels: () => context.getImageData(0, 0, WIDTH, HEIGHT).data,
  };
}

/** In milliseconds of CPU time, which other programs on the machine disturb less than the clock's. */
function time(work: () => void): number {
  const start = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000;
}

function meanDifference(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += Math.abs(a[i] - b[i]);
  return sum / a.length;
}

/** Times each workload whose name matches on one thread, taking turns with Skia. */
function* measureKernels(names = /./): Generator<KernelResult> {
  const rasterizer = new Rasterizer();
  for (const workload of workloads(rasterizer.resources).filter(({ name }) => names.test(name))) {
    const [ours, theirs] = [rasterizer.contestant(workload), skiaContestant(workload)];
    let [vitrine, skia] = [Infinity, Infinity];
    for (let round = 0; round < ROUNDS; round++) {
      vitrine = Math.min(vitrine, time(ours.prepare()));
      skia = Math.min(skia, time(theirs.prepare()));
    }
    const difference = meanDifference(ours.pixels(), theirs.pixels());
    if (difference > LARGEST_MEAN_DIFFERENCE) throw new Error(`${workload.name}: the pictures differ by ${difference}`);
    yield { name: workload.name, vitrine, skia, difference };
  }
}

/** Prints the raster kernels' times beside native Skia's. */
export function benchKernels(names?: RegExp): void {
  const results = [...measureKernels(names)];
  const mean = geometricMean(results.map(({ vitrine, skia }) => skia / vitrine));
  const rows = results.map(({ name, vitrine, skia, difference }) => [
    name,
    ...[vitrine, skia, skia / vitrine, difference].map((figure) => figure.toFixed(2)),
  ]);
  console.log(`Raster kernels at ${WIDTH}x${HEIGHT} on one thread: the best CPU time of ${ROUNDS} rounds`);
  console.log(`Vitrine draws tiles of ${TILE_SIZE} pixels, as it does for a page, and Skia one surface`);
  printTable(
    ["", "Vitrine ms", "Skia ms", "speed over Skia's", "mean difference of 255"],
    [...rows, ["geometric mean", "", "", mean.toFixed(2), ""]],
  );
}
