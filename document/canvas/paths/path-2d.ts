import { parsePathData } from "../../svg/syntax/path-data";
import { type MatrixInit, matrixOf } from "../arguments";
import { CanvasPath } from "./canvas-path";
import { PathBuilder } from "./path-builder";

/** https://html.spec.whatwg.org/multipage/canvas.html#path2d-objects */
export class Path2D extends CanvasPath {
  readonly builder = new PathBuilder();

  constructor(path?: Path2D | string) {
    super();
    if (path) this.builder.append((typeof path === "string" ? parsePathData(path) : path.builder).floats);
  }

  addPath(path: Path2D, transform?: MatrixInit): void {
    const matrix = matrixOf(transform);
    if (matrix) this.builder.append(path.builder.floats, matrix);
  }

  protected currentPath(): PathBuilder {
    return this.builder;
  }
}
