import { platform } from "../bindings/host";
import { expose } from "../bindings/interfaces";
import { Blob, File } from "../files/blob";

type Value = string | File;
type Entry = [name: string, value: Value];

let readForm: (form: object, submitter?: object | null) => Iterable<Entry> = () => {
  throw new TypeError("A worker has no forms");
};

export function readFormsWith(reader: typeof readForm): void {
  readForm = reader;
}

function entryOf(name: string, value: unknown, filename?: string): Entry {
  if (!(value instanceof Blob)) return [name, `${value}`];
  return [
    name,
    value instanceof File && filename === undefined
      ? value
      : new File([value], filename ?? "blob", { type: value.type }),
  ];
}

/** https://xhr.spec.whatwg.org/#interface-formdata */
export class FormData {
  #entries: Entry[];

  constructor(form?: object, submitter?: object | null) {
    this.#entries =
      form === undefined ? [] : Array.from(readForm(form, submitter), ([name, value]) => entryOf(name, value));
  }

  append(name: string, value: unknown, filename?: string): void {
    this.#entries.push(entryOf(name, value, filename));
  }
  set(name: string, value: unknown, filename?: string): void {
    const first = this.#entries.findIndex(([other]) => other === name);
    this.#entries = this.#entries.filter(([other]) => other !== name);
    this.#entries.splice(first < 0 ? this.#entries.length : first, 0, entryOf(name, value, filename));
  }
  delete(name: string): void {
    this.#entries = this.#entries.filter(([other]) => other !== name);
  }
  get(name: string): Value | null {
    return this.#entries.find(([other]) => other === name)?.[1] ?? null;
  }
  getAll(name: string): Value[] {
    return this.#entries.filter(([other]) => other === name).map(([, value]) => value);
  }
  has(name: string): boolean {
    return this.#entries.some(([other]) => other === name);
  }
  entries(): Iterable<Entry> {
    return this.#entries.map(([name, value]): Entry => [name, value]).values();
  }
}

/** https://html.spec.whatwg.org/#multipart/form-data-encoding-algorithm */
export function encodeMultipart(data: FormData): Blob {
  const boundary = `----vitrine-${platform.crypto.randomUUID()}`;
  const quoted = (text: string): string => `"${text.replace(/[\n\r"]/g, encodeURIComponent)}"`;
  const parts = [...data.entries()].flatMap(([name, value]) => {
    const start = `--${boundary}\r\nContent-Disposition: form-data; name=${quoted(name)}`;
    if (typeof value === "string") return [start, "\r\n\r\n", value.replace(/\r\n?|\n/g, "\r\n"), "\r\n"];
    return [
      start,
      `; filename=${quoted(value.name)}\r\nContent-Type: ${value.type || "application/octet-stream"}\r\n\r\n`,
      value,
      "\r\n",
    ];
  });
  return new Blob([...parts, `--${boundary}--\r\n`], { type: `multipart/form-data; boundary=${boundary}` });
}

expose({ FormData });
