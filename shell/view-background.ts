import names from "color-name";

/** Gives 0xAABBGGRR, or throws a RangeError that says what was expected. */
export function parseBackground(text: string): number {
  const name = String(text).trim().toLowerCase();
  const digits = /^#([\da-f]{3}|[\da-f]{6})$/.exec(name)?.[1].replace(/^(.)(.)(.)$/, "$1$1$2$2$3$3");
  const channels = Object.hasOwn(names, name)
    ? names[name]
    : digits?.match(/../g)?.map((pair) => Number.parseInt(pair, 16));
  if (!channels) throw new RangeError(`the background must be a colour's name, #rgb or #rrggbb, not ${text}`);
  const [red, green, blue] = channels;
  return (0xff000000 | (blue << 16) | (green << 8) | red) >>> 0;
}
