export const RESET = "<style>body{margin:0} svg,img{display:block}</style>";

export const svg = (content: string, attributes = "") =>
  `${RESET}<svg width="100" height="100" ${attributes}>${content}</svg>`;

export const svgFile = (content: string, attributes = "") =>
  `<svg xmlns="http://www.w3.org/2000/svg" ${attributes}>${content}</svg>`;

/** A reference that owes nothing to SVG: boxes, each "x y width height" and then a background, green by default. */
export function boxes(...list: string[]) {
  const divs = list.map((box) => {
    const [x, y, width, height, ...background] = box.split(" ");
    return `<div style="position:absolute;inset:${y}px ${x}px;width:${width}px;height:${height}px;background:${background.join(" ") || "green"}"></div>`;
  });
  return RESET + divs.join("");
}
