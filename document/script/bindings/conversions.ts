export type Conversion = (value: unknown) => unknown;

/** Any class, whatever its constructor takes. */
export type Class = abstract new (...args: never[]) => object;

/** The interfaces of this realm, by name. */
export const classes = new Map<string, Class>();

/** https://webidl.spec.whatwg.org/#js-type-mapping */
const CONVERSIONS: Record<string, Conversion> = {
  "": (value) => value,
  string: (value) => `${value}`,
  text: (value) => (value === null ? "" : `${value}`),
  boolean: Boolean,
  long: (value) => (value as number) | 0,
  unsigned: (value) => (value as number) >>> 0,
  number: (value) => +(value as number),
  finite(value) {
    if (!Number.isFinite(+(value as number))) throw new TypeError("The value is not a finite number");
    return +(value as number);
  },
  dictionary: (value) => value ?? undefined,
  function(value) {
    if (typeof value !== "function") throw new TypeError("The callback is not a function");
    return value;
  },
};

export function conversionTo(type = ""): Conversion {
  CONVERSIONS[type] ??= type.endsWith("?") ? orNull(conversionTo(type.slice(0, -1))) : instanceCheck(type);
  return CONVERSIONS[type];
}

function orNull(convert: Conversion): Conversion {
  return (value) => (value === null || value === undefined ? null : convert(value));
}

/** Callback interfaces have no class, and take any object. */
function instanceCheck(name: string): Conversion {
  const type = classes.get(name);
  if (!type) return CONVERSIONS[""];
  return (value) => {
    if (value instanceof type) return value;
    throw new TypeError(`The argument is not of type '${name}'`);
  };
}

export function isObject(value: unknown): value is object {
  return (typeof value === "object" && value !== null) || typeof value === "function";
}

/** Such as "Map". Unlike `instanceof`, it holds across realms. */
export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice("[object ".length, -1);
}
