import type { LayerPath } from "../../css/rules/rules";

/** https://drafts.csswg.org/css-cascade-5/#layering. The root holds the rules that are in no layer. */
export class CascadeLayer {
  /** Higher wins, among normal declarations. Valid after `assignRanks`. */
  rank = 0;
  private readonly sublayers = new Map<string | symbol, CascadeLayer>();

  declare(path: LayerPath): CascadeLayer {
    const names = path.length > 0 ? path : [Symbol("anonymous")];
    return (names as readonly (string | symbol)[]).reduce<CascadeLayer>((layer, name) => layer.sublayer(name), this);
  }

  /** A layer's own rules outrank its sublayers. Returns the next free rank. */
  assignRanks(first: number): number {
    this.rank = first;
    for (const sublayer of this.sublayers.values()) this.rank = sublayer.assignRanks(this.rank);
    return this.rank + 1;
  }

  private sublayer(name: string | symbol): CascadeLayer {
    const layer = this.sublayers.get(name) ?? new CascadeLayer();
    this.sublayers.set(name, layer);
    return layer;
  }
}
