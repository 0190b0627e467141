import { nearestInt } from "../geometry/numbers";

/** A record of `quad-list.ts`. */
@unmanaged
export class Fields {
  @inline static at(address: usize): Fields {
    return changetype<Fields>(address);
  }

  @inline get address(): usize {
    return changetype<usize>(this);
  }

  @inline double(field: i32): f64 {
    return load<f64>(this.address + (field << 3));
  }

  /** Modulo 2^32, which suits colours and addresses too. */
  @inline int(field: i32): i32 {
    return nearestInt(this.double(field));
  }

  /** The field as a float in every lane. */
  @inline lanes(field: i32): v128 {
    return f32x4.splat(<f32>this.double(field));
  }

  /** The record that starts at a field of this one. */
  @inline from(field: i32): Fields {
    return Fields.at(this.address + (field << 3));
  }

  /** For a homography: what one of its rows gives at x = 0, in the middle of the pixels at `y`. */
  @inline rowStart(row: i32, y: i32): f64 {
    return this.double(3 + row) * (y + 0.5) + this.double(6 + row);
  }
}
