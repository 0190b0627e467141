import type { LayerRecord } from "./commit/generated/records";
import { DisplayList } from "./display-list";
import { NOWHERE, type Rect, union } from "./geometry/rect";
import { ScaleHistory } from "./tiles/scale-history";
import type { TileStore } from "./tiles/tile-store";
import { Tiling } from "./tiles/tiling";

/** More than this many rectangles of damage are kept as one. */
const MAX_DAMAGE = 1024;
const NO_DAMAGE: readonly Rect[] = [];

/** A GraphicsLayer on the compositor's side, which lasts from one commit to the next. */
export class Layer {
  list: DisplayList = DisplayList.EMPTY;
  tiling: Tiling | null = null;
  readonly scales = new ScaleHistory();
  private damage: readonly Rect[] = NO_DAMAGE;

  constructor(
    public record: LayerRecord,
    private readonly store: TileStore,
  ) {}

  replaceList(list: DisplayList): void {
    const damage = this.list === DisplayList.EMPTY ? [list.bounds] : list.damageSince(this.list);
    this.list = list;
    this.tiling?.resize(list.bounds);
    this.invalidate(damage);
  }

  /** In the layer's pixels. */
  invalidate(areas: readonly Rect[]): void {
    if (areas.length === 0) return;
    for (const area of areas) this.tiling?.invalidate(area);
    this.damage = this.damage.concat(areas);
    if (this.damage.length > MAX_DAMAGE) this.damage = [this.damage.reduce(union, NOWHERE)];
  }

  /** What was invalidated since the last call. */
  takeDamage(): readonly Rect[] {
    const { damage } = this;
    this.damage = NO_DAMAGE;
    return damage;
  }

  /** Keeps the tiles that it has if their scale differs only by rounding error, as it does from turn to turn. */
  tilingAt(scale: number): Tiling {
    if (this.tiling && Math.abs(this.tiling.scale / scale - 1) < 1e-6) return this.tiling;
    this.dropTiles();
    this.tiling = new Tiling(scale, this.list.bounds, this.store);
    return this.tiling;
  }

  dropTiles(): void {
    this.tiling?.keepOnly(NOWHERE);
    this.tiling = null;
  }
}
