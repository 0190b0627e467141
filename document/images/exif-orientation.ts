const ORIENTATION_TAG = 0x0112;
const ENTRY_SIZE = 12;

/** How stored pixels become upright ones: first swap the axes, then mirror. */
export interface Orientation {
  readonly swapsAxes: boolean;
  readonly mirrorsX: boolean;
  readonly mirrorsY: boolean;
}

export const UPRIGHT: Orientation = orientationOf(1);

function orientationOf(value: number): Orientation {
  return {
    swapsAxes: [5, 6, 7, 8].includes(value),
    mirrorsX: [2, 3, 6, 7].includes(value),
    mirrorsY: [3, 4, 7, 8].includes(value),
  };
}

/** Reads the first directory of the TIFF structure at `start`. Damaged metadata never costs the picture. */
export function readExifOrientation(view: DataView, start: number): Orientation {
  try {
    const isLittleEndian = view.getUint16(start) === 0x4949;
    const directory = start + view.getUint32(start + 4, isLittleEndian);
    const end = directory + 2 + view.getUint16(directory, isLittleEndian) * ENTRY_SIZE;
    for (let entry = directory + 2; entry < end; entry += ENTRY_SIZE) {
      if (view.getUint16(entry, isLittleEndian) !== ORIENTATION_TAG) continue;
      return orientationOf(view.getUint16(entry + 8, isLittleEndian));
    }
    return UPRIGHT;
  } catch {
    return UPRIGHT;
  }
}
