import { Surface } from "../pixels/surface";
import { take } from "../scratch";

/** Structures have no virtual methods, so each kind of shader brings its function. */
type Shade = (shader: Shader, x: i32, y: i32, count: i32, row: usize) => usize;

/** A paint that varies from pixel to pixel. A pixel's colour depends on its place alone. */
@unmanaged
export class Shader {
  shadeRow: Shade;
  isOpaque: bool;

  /** All that it shows, if that lies in memory already. */
  @inline get pixels(): Surface | null {
    return this.shadeRow === shadeSurface ? changetype<SurfaceShader>(this).source : null;
  }

  /** The address of `count` pixels: `row`, where it wrote just those, or memory that held them already. */
  @inline shade(x: i32, y: i32, count: i32, row: usize): usize {
    return this.shadeRow(this, x, y, count, row);
  }
}

/** Shows a surface pixel for pixel. It must be asked only for pixels that the surface has. */
@unmanaged
export class SurfaceShader extends Shader {
  source: Surface;

  static showing(source: Surface): SurfaceShader {
    const shader = take<SurfaceShader>();
    shader.shadeRow = shadeSurface;
    shader.isOpaque = source.isOpaque;
    shader.source = source;
    return shader;
  }
}

function shadeSurface(shader: Shader, x: i32, y: i32, _count: i32, _row: usize): usize {
  return changetype<SurfaceShader>(shader).source.at(x, y);
}
