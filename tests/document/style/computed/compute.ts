import { parseDeclaration } from "../../../../document/css/properties/declarations";
import { parseDeclarations } from "../../../../document/css/syntax/parse-declarations";
import { StyleComputer } from "../../../../document/style/computed/style-computer";

const SOURCE = { baseUrl: "http://localhost/css/site.css" };

/** A computer for an 800 x 600 viewport, whose font library and image store only keep count. */
export function createComputer(scale = 1) {
  const held = { fonts: new Set(), images: new Map() };
  let nextId = 1;
  const fonts = {
    intern: () => held.fonts.add(nextId) && nextId++,
    release: (id) => held.fonts.delete(id),
    unitsOf: ({ size }) => ({
      xHeight: size / 2,
      capHeight: size * 0.75,
      zeroAdvance: size / 4,
      lineSpacing: size * 1.25,
    }),
  };
  const images = {
    acquire: (url) => held.images.set(nextId, url) && { id: nextId++ },
    release: (id) => held.images.delete(id),
  };
  return { computer: new StyleComputer({ fonts, images, viewport: { width: 800, height: 600, scale } }), held };
}

export function block(css, origin = 1, layer = 0, source = SOURCE) {
  const declarations = parseDeclarations(css).flatMap(
    ({ name, values }) => parseDeclaration(name, values, source) ?? [],
  );
  return { declarations, origin, layer };
}

export function isValid(css) {
  return block(css).declarations.length > 0;
}

/** The style of the last of a line of descendants of a plain root, each given as declarations or as blocks. */
export function styleIn(computer, ...line) {
  return ["", ...line].reduce(
    (parent, each) =>
      computer.compute(typeof each === "string" ? [block(each)] : each, parent, {
        layoutParent: parent,
        isReplaced: false,
      }),
    null,
  );
}

export function styleOf(...line) {
  return styleIn(createComputer().computer, ...line);
}

export function computed(name, value) {
  return styleOf(`${name}: ${value}`).get(name);
}

/** As #rrggbbaa. */
export function hex(color) {
  return `#${[0, 8, 16, 24].map((shift) => ((color >>> shift) & 255).toString(16).padStart(2, "0")).join("")}`;
}
