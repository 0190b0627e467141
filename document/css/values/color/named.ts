import NAMED_COLORS from "color-name";

/** https://drafts.csswg.org/css-color-4/#css-system-colors, as Chromium has them: light, then dark if it differs. */
const SYSTEM_COLORS: Readonly<Record<string, readonly [string, string?]>> = {
  canvas: ["fff", "121212"],
  canvastext: ["000", "fff"],
  linktext: ["00e", "9e9eff"],
  visitedtext: ["551a8b", "d0adf0"],
  activetext: ["f00", "ff9e9e"],
  buttonface: ["efefef", "6b6b6b"],
  buttontext: ["000", "fff"],
  buttonborder: ["000", "fff"],
  field: ["fff", "3b3b3b"],
  fieldtext: ["000", "fff"],
  graytext: ["808080"],
  highlight: ["0041c6cc"],
  highlighttext: ["fff"],
  selecteditem: ["1967d2", "99c8ff"],
  selecteditemtext: ["fff", "3b3b3b"],
  mark: ["ff0"],
  marktext: ["000"],
  accentcolor: ["0075ff"],
  accentcolortext: ["fff"],
  "-webkit-focus-ring-color": ["101010", "eee"],
};

/** https://drafts.csswg.org/css-color-4/#deprecated-system-colors, by the colours that they now are. */
const OLD_SYSTEM_COLORS = {
  canvas: "activecaption appworkspace background inactivecaption infobackground menu scrollbar window",
  canvastext: "captiontext infotext menutext windowtext",
  buttonface: "buttonhighlight buttonshadow threedface",
  buttonborder:
    "activeborder inactiveborder threeddarkshadow threedhighlight threedlightshadow threedshadow windowframe",
  graytext: "inactivecaptiontext",
  linktext: "-webkit-link",
  activetext: "-webkit-activelink",
};

const MODERN_NAMES = new Map(
  Object.entries(OLD_SYSTEM_COLORS).flatMap(([modern, names]) => names.split(" ").map((name) => [name, modern])),
);

export function hexColor(digits: string): number | undefined {
  if (!/^(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.test(digits)) return undefined;
  const rgba = Number.parseInt((digits.length > 4 ? digits : digits.replace(/./g, "$&$&")).padEnd(8, "f"), 16);
  return ((rgba >>> 24) | ((rgba >>> 8) & 0xff00) | ((rgba & 0xff00) << 8) | (rgba << 24)) >>> 0;
}

export function namedColor(keyword: string, scheme: { isDark(): boolean }): number | undefined {
  if (keyword === "transparent") return 0;
  if (Object.hasOwn(NAMED_COLORS, keyword)) {
    const [red, green, blue] = NAMED_COLORS[keyword];
    return (red | (green << 8) | (blue << 16) | 0xff000000) >>> 0;
  }
  const name = MODERN_NAMES.get(keyword) ?? keyword;
  if (!Object.hasOwn(SYSTEM_COLORS, name)) return undefined;
  const [light, dark] = SYSTEM_COLORS[name];
  return hexColor(dark && scheme.isDark() ? dark : light);
}
