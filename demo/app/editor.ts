import { byId } from "./elements";

const PAUSE_MS = 200;
const STYLE = /<style>\n?(.*?)<\/style>/s;
const EMPTY_STYLE = "<style></style>";

/** A page's source as two texts: its first style sheet, and the rest. */
export class Editor {
  readonly #html = byId<HTMLTextAreaElement>("html");
  readonly #css = byId<HTMLTextAreaElement>("css");

  constructor(onEdit: () => void) {
    let timer = 0;
    this.#html.oninput = this.#css.oninput = () => {
      clearTimeout(timer);
      timer = window.setTimeout(onEdit, PAUSE_MS);
    };
  }

  get source(): string {
    const [html, style] = [this.#html.value, `<style>${this.#css.value}</style>`];
    return html.includes(EMPTY_STYLE) ? html.replace(EMPTY_STYLE, () => style) : html + style;
  }

  set source(source: string) {
    this.#css.value = STYLE.exec(source)?.[1].replace(/^ {2}/gm, "") ?? "";
    this.#html.value = source.replace(STYLE, EMPTY_STYLE);
  }
}
