import type { Chunk } from "./display-list";
import { isEmpty, overlaps, type Rect } from "./geometry/rect";

const BAND_HEIGHT = 256;
/** A chunk that crosses more bands than this is tested against every query instead. */
const MAX_BANDS = 32;

const firstBand = (area: Rect): number => Math.floor(area.top / BAND_HEIGHT);
const lastBand = (area: Rect): number => Math.ceil(area.bottom / BAND_HEIGHT) - 1;

/** Finds a tile's chunks without a look at the rest of a long page, by filing them under horizontal bands. */
export class ChunkIndex {
  private readonly bands = new Map<number, number[]>();
  private readonly tall: number[] = [];

  constructor(private readonly entries: readonly Chunk[]) {
    entries.forEach(({ bounds }, place) => {
      if (isEmpty(bounds)) return;
      if (lastBand(bounds) - firstBand(bounds) >= MAX_BANDS) this.tall.push(place);
      else for (let band = firstBand(bounds); band <= lastBand(bounds); band++) this.file(band, place);
    });
  }

  /** The chunks that overlap `area`, in order. */
  find(area: Rect): Chunk[] {
    const [first, last] = [firstBand(area), lastBand(area)];
    if (last - first > this.bands.size) return this.entries.filter((entry) => overlaps(entry.bounds, area));
    const places = this.tall.filter((place) => overlaps(this.entries[place].bounds, area));
    for (let band = first; band <= last; band++) {
      for (const place of this.bands.get(band) ?? []) {
        const { bounds } = this.entries[place];
        if (overlaps(bounds, area) && band === Math.max(first, firstBand(bounds))) places.push(place);
      }
    }
    return places.sort((a, b) => a - b).map((place) => this.entries[place]);
  }

  private file(band: number, place: number): void {
    const places = this.bands.get(band);
    if (places) places.push(place);
    else this.bands.set(band, [place]);
  }
}
