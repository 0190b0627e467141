import fc from "fast-check";

const oneOf = (words) => fc.constantFrom(...words.split("|"));
const EXTREME = "1e9px|-1e9px|33554432px|1e30%|0.001px|calc(infinity * 1px)|calc(NaN * 1px)";

/** Declarations that steer layout and painting. With `isExtreme`, lengths may be far past any page's. */
export function declarations(isExtreme) {
  const length = oneOf(`0|5px|17.3px|40px|120px|-12px|50%|100%|2em|auto${isExtreme ? `|${EXTREME}` : ""}`);
  const size = fc.oneof(length, oneOf("min-content|max-content|fit-content|stretch"));
  const values = {
    "display|display|display": oneOf(
      "block|inline|inline-block|flow-root|list-item|flex|inline-flex|grid|inline-grid|contents|none|-webkit-box|table|" +
        "inline-table|table-row|table-cell|table-row-group|table-header-group|table-caption|table-column|table-column-group",
    ),
    "width|height|min-width|min-height|max-width|max-height|flex-basis": size,
    "margin|margin-top|margin-left|padding|top|left|right|bottom|gap|text-indent|border-spacing|border-radius": length,
    "font-size|line-height|letter-spacing|vertical-align|column-width|translate|outline-offset": length,
    "border|border-left|outline|column-rule": fc
      .tuple(length, oneOf("solid|dashed|double"))
      .map((parts) => parts.join(" ")),
    "box-shadow|text-shadow": fc.tuple(length, length, length).map((parts) => parts.join(" ")),
    position: oneOf("relative|absolute|fixed|sticky"),
    "float|clear": oneOf("left|right"),
    overflow: oneOf("hidden|auto|clip"),
    direction: oneOf("rtl|ltr"),
    "white-space": oneOf("pre|nowrap|pre-wrap|break-spaces"),
    "text-align|align-items|align-self|align-content|justify-content": oneOf("center|end|baseline|stretch|justify"),
    "flex-flow": oneOf("column|row wrap|column-reverse wrap"),
    "flex|order|z-index|columns|aspect-ratio|-webkit-line-clamp|scale|opacity": oneOf(
      `0|1|2|0.5${isExtreme ? "|1e9" : ""}`,
    ),
    "grid-template-columns|grid-template-rows": oneOf("1fr 2fr|auto min-content|subgrid|repeat(auto-fill, 30px)"),
    "grid-row|grid-column": oneOf(`2|span 3|1 / -1${isExtreme ? "|99999" : ""}`),
    "border-collapse": oneOf("collapse"),
    "table-layout": oneOf("fixed"),
    "column-span": oneOf("all"),
    visibility: oneOf("collapse|visible"),
    contain: oneOf("size|layout|paint"),
    background: oneOf("teal|linear-gradient(red, blue)|radial-gradient(red, blue) fixed"),
  };
  const declaration = fc.oneof(
    ...Object.entries(values).flatMap(([names, value]) =>
      names.split("|").map((name) => value.map((text) => `${name}:${text}`)),
    ),
  );
  const display = values["display|display|display"].map((value) => `display:${value}`);
  return fc
    .array(fc.oneof({ arbitrary: declaration, weight: 3 }, display), { maxLength: 5 })
    .map((list) => list.join(";"));
}

export const texts = oneOf("a| |two words|some more words to wrap|a\tb\nc|שלום עולם|soft\u00adhyphen");

/** Markup, of which the elements have a `style`. */
export function trees(isExtreme) {
  const style = declarations(isExtreme);
  const tag = oneOf("div|div|div|span|span|li|button|fieldset|legend|canvas|input|select|details");
  const forest = (depth) =>
    fc.array(node(depth), { minLength: depth > 2 ? 1 : 0, maxLength: 3 }).map((nodes) => nodes.join(""));
  const node = (depth) => {
    const leaf = fc.oneof(texts, fc.constant("<br>"));
    if (depth === 0) return leaf;
    const element = fc
      .tuple(tag, style, forest(depth - 1))
      .map(([name, css, inner]) => `<${name} style="${css}">${inner}</${name}>`);
    return fc.oneof(leaf, { arbitrary: element, weight: 3 });
  };
  return fc
    .tuple(style, style, forest(4))
    .map(([root, body, inner]) => `<!doctype html><html style="${root}"><body style="${body}">${inner}`);
}
