// Views over the fields of an operation that take several words.

@unmanaged
export class RectField {
  x: f32;
  y: f32;
  width: f32;
  height: f32;
}

@unmanaged
export class RoundedRectField extends RectField {
  /** Corners count clockwise from the top left. */
  @inline radiusX(corner: i32): f32 {
    return load<f32>(changetype<usize>(this) + (corner << 3), 16);
  }

  @inline radiusY(corner: i32): f32 {
    return load<f32>(changetype<usize>(this) + (corner << 3), 20);
  }
}

@unmanaged
export class MatrixField {
  a: f32;
  b: f32;
  c: f32;
  d: f32;
  e: f32;
  f: f32;
}
