import { asciiLowerCase } from "../../syntax/ascii";
import type { Content, ContentItem, CounterChanges, ListStyleType, Quotes } from "../../values/document-types";
import { image } from "../../values/image";
import { integer } from "../../values/numeric";
import { keywordOr, mapped, type Parser, type ValueStream } from "../../values/value-stream";

/** The names that HTML's lists have always had are not case-sensitive, as an author's own are. */
const PREDEFINED_STYLE =
  /^(none|disc|circle|square|decimal(-leading-zero)?|(lower|upper)-[a-z]+|armenian|georgian|hebrew)$/i;

function counterStyleName(stream: ValueStream): string | undefined {
  const name = stream.customIdent();
  return name && PREDEFINED_STYLE.test(name) ? asciiLowerCase(name) : name;
}

/** https://drafts.csswg.org/css-lists-3/#counter-functions */
function counter(isNested: boolean): Parser<ContentItem> {
  return (stream) => {
    const name = stream.customIdent(["none"]);
    const separator = isNested && stream.delim(",") ? stream.string() : undefined;
    const style = stream.delim(",") ? counterStyleName(stream) : "decimal";
    return name && style && isNested === (separator !== undefined)
      ? { kind: "counter", name, style, separator }
      : undefined;
  };
}

const CONTENT_FUNCTIONS = { counter: counter(false), counters: counter(true) };

function contentItem(stream: ValueStream): ContentItem | undefined {
  const text = stream.string();
  if (text !== undefined) return { kind: "string", text };
  const quote = stream.keyword(["open-quote", "close-quote", "no-open-quote", "no-close-quote"]);
  if (quote) return { kind: "quote", quote };
  const picture = image(stream);
  return picture
    ? { kind: "image", image: picture.id ?? 0, url: picture.url ?? "", density: picture.density }
    : stream.callAny(CONTENT_FUNCTIONS);
}

/** https://drafts.csswg.org/css-content-3/#content-property. What follows a slash is for screen readers. */
function content(stream: ValueStream): Content | undefined {
  const keyword = stream.keyword(["normal", "none"]);
  if (keyword) return keyword;
  const items = stream.many(contentItem);
  return !stream.delim("/") || stream.many(contentItem) ? items : undefined;
}

function counterChanges(defaultValue: number): Parser<CounterChanges> {
  return keywordOr("none", [], (stream) =>
    stream.many(
      mapped(
        (inner) => inner.customIdent(["none"]),
        (name) => ({ name, value: integer(stream) ?? defaultValue }),
      ),
    ),
  );
}

function quotes(stream: ValueStream): Quotes | undefined {
  const marks = stream.many((inner) => inner.string());
  if (!marks) return stream.lookUp<Quotes>({ auto: "auto", none: [] });
  return marks.length % 2 === 0
    ? marks.flatMap((mark, i) => (i % 2 ? [] : [[mark, marks[i + 1]] as const]))
    : undefined;
}

function listStyleType(stream: ValueStream): ListStyleType | undefined {
  const text = stream.string();
  return text === undefined ? mapped(counterStyleName, (name) => ({ name }))(stream) : { text };
}

function names(excluded: string[]): Parser<string[]> {
  return (stream) => stream.many((inner) => inner.customIdent(excluded));
}

export const CONTENT_SYNTAXES = {
  content,
  counterReset: counterChanges(0),
  counterIncrement: counterChanges(1),
  counterSet: counterChanges(0),
  quotes,
  listStyleType,
  containerNames: keywordOr("none", [], names(["none", "and", "not", "or"])),
  colorScheme: keywordOr(
    "normal",
    [],
    mapped(names(["normal"]), (schemes) => schemes.map(asciiLowerCase)),
  ),
};
