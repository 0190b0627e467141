import { take, takeScratch } from "../scratch";

const VERTEX_BYTES = 32;

@unmanaged
export class Vertex {
  point: v128;
  /** Inside a curve, where the pen's own join does not apply. */
  isSmooth: bool;
}

/** One flattened subpath, or one dash of it. No two neighbouring vertices are equal. */
@unmanaged
export class Polyline {
  count: i32;
  private capacity: i32;
  private vertices: usize;

  /** Vertices beyond `bytes` of them are dropped. Null if there is no room. */
  static within(bytes: usize): Polyline | null {
    const line = take<Polyline>();
    line.count = 0;
    line.capacity = <i32>bytes / VERTEX_BYTES;
    line.vertices = takeScratch(bytes);
    return line.vertices !== 0 && line.capacity > 1 ? line : null;
  }

  @inline at(index: i32): Vertex {
    return changetype<Vertex>(this.vertices + index * VERTEX_BYTES);
  }

  add(point: v128, isSmooth: bool): void {
    if (this.count === this.capacity) return;
    if (this.count > 0 && coincide(point, this.at(this.count - 1).point)) return;
    const vertex = this.at(this.count++);
    vertex.point = point;
    vertex.isSmooth = isSmooth;
  }

  /** For a closed subpath, whose last edge is implied. */
  dropRepeatedStart(): void {
    while (this.count > 1 && coincide(this.at(0).point, this.at(this.count - 1).point)) this.count--;
  }
}

/** Also true for NaN, so that no such point is kept. */
function coincide(a: v128, b: v128): bool {
  return !v128.any_true(f64x2.gt(f64x2.abs(f64x2.sub(a, b)), f64x2.splat(1e-7)));
}
