import { PathVerb } from "../../../core-wasm/display-list/vocabulary";
import { RADIANS_PER_DEGREE } from "../geometry/affine";
import { addArc } from "../geometry/arcs";
import { Path } from "../geometry/path";
import { Scanner } from "./scanner";

const COMMAND = /[mzlhvcsqta]/iy;
const FLAG = /[01]/y;

/** What each command takes: coordinates on either axis, other numbers and flags. */
const ARGUMENTS: Readonly<Record<string, string>> = {
  M: "xy",
  Z: "",
  L: "xy",
  H: "x",
  V: "y",
  C: "xyxyxy",
  S: "xyxy",
  Q: "xyxy",
  T: "xy",
  A: "nnnffxy",
};

/** https://svgwg.org/svg2-draft/paths.html#PathData. An error ends the path, and what came before it stands. */
export function parsePathData(text: string): Path {
  const scanner = new Scanner(text);
  const path = new Path();
  let previous = "";
  let letter = scanner.take(/m/iy);
  while (letter) {
    const command = letter.toUpperCase();
    const values = readArguments(scanner, ARGUMENTS[command], letter === command ? { x: 0, y: 0 } : path);
    if (!values) break;
    addCommand(path, command, values, previous);
    previous = command;
    letter = scanner.take(COMMAND) ?? impliedAfter(letter);
  }
  return path;
}

function impliedAfter(letter: string): string | undefined {
  if (letter === "M" || letter === "m") return letter === "M" ? "L" : "l";
  return letter === "Z" || letter === "z" ? undefined : letter;
}

function readArguments(scanner: Scanner, kinds: string, origin: Pick<Path, "x" | "y">): number[] | null {
  const values: number[] = [];
  for (const kind of kinds) {
    const value = kind === "f" ? scanner.number(FLAG) : scanner.number();
    if (Number.isNaN(value)) return null;
    values.push(kind === "x" || kind === "y" ? origin[kind] + value : value);
  }
  return values;
}

function addCommand(path: Path, command: string, values: number[], previous: string): unknown {
  switch (command) {
    case "M":
      return path.add(PathVerb.Move, ...values);
    case "L":
      return path.add(PathVerb.Line, ...values);
    case "H":
      return path.add(PathVerb.Line, values[0], path.y);
    case "V":
      return path.add(PathVerb.Line, path.x, values[0]);
    case "C":
      return path.add(PathVerb.Cubic, ...values);
    case "S":
      return path.add(PathVerb.Cubic, ...smoothControl(path, previous === "C" || previous === "S"), ...values);
    case "Q":
      return path.add(PathVerb.Quadratic, ...values);
    case "T":
      return path.add(PathVerb.Quadratic, ...smoothControl(path, previous === "Q" || previous === "T"), ...values);
    case "A": {
      const [radiusX, radiusY, degrees, large, sweep, x, y] = values;
      const tilt = degrees * RADIANS_PER_DEGREE;
      return addArc(path, { radiusX, radiusY, tilt, isLarge: large === 1, isClockwise: sweep === 1 }, x, y);
    }
    default:
      return path.close();
  }
}

/** The last curve's last control point, mirrored in the current point. */
function smoothControl({ floats, x, y }: Path, followsCurve: boolean): [number, number] {
  return followsCurve ? [2 * x - floats[floats.length - 4], 2 * y - floats[floats.length - 3]] : [x, y];
}
