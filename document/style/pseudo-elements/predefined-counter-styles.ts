import type { CounterStyle } from "./counter-styles";

type Definition = Partial<CounterStyle>;

const IDEOGRAPHIC_COMMA = "、";

/** By the code point of their zero. */
const DECIMAL_SCRIPTS = {
  decimal: 0x30,
  "arabic-indic": 0x660,
  persian: 0x6f0,
  urdu: 0x6f0,
  devanagari: 0x966,
  bengali: 0x9e6,
  gurmukhi: 0xa66,
  gujarati: 0xae6,
  oriya: 0xb66,
  tamil: 0xbe6,
  telugu: 0xc66,
  kannada: 0xce6,
  malayalam: 0xd66,
  thai: 0xe50,
  lao: 0xed0,
  tibetan: 0xf20,
  myanmar: 0x1040,
  khmer: 0x17e0,
  cambodian: 0x17e0,
  mongolian: 0x1810,
};

function run(first: number, count: number): string[] {
  return Array.from({ length: count }, (_, index) => String.fromCodePoint(first + index));
}

function alphabetic(letters: Iterable<string>, suffix = ". "): Definition {
  return { system: "alphabetic", symbols: [...letters], suffix };
}

function bullet(symbol: string): Definition {
  return { system: "cyclic", symbols: [symbol], suffix: " " };
}

function additive(weights: readonly (readonly [number, string])[], max: number): Definition {
  return { system: "additive", weights: weights.toSorted(([a], [b]) => b - a), ranges: [[1, max]] };
}

/** The letters stand for 1 to 9, then 10 to 90, and so on. */
function letterNumerals(letters: Iterable<string>): [number, string][] {
  return [...letters].map((letter, index) => [((index % 9) + 1) * 10 ** Math.floor(index / 9), letter]);
}

function roman(letters: string): Definition {
  const weights = [1, 10, 100, 1000].flatMap((unit, place): [number, string][] => {
    const [one, five, ten] = letters.slice(2 * place);
    return five
      ? [
          [unit, one],
          [4 * unit, one + five],
          [5 * unit, five],
          [9 * unit, one + ten],
        ]
      : [[unit, one]];
  });
  return additive(weights, 3999);
}

function hebrew(): Definition {
  const letters = letterNumerals("אבגדהוזחטיכלמנסעפצקרשת");
  const thousands = letters.slice(0, 10).map(([value, letter]): [number, string] => [1000 * value, `${letter}׳`]);
  // Fifteen and sixteen are written so as not to spell a name of God.
  return additive([...letters, ...thousands, [15, "טו"], [16, "טז"], [17, "יז"], [18, "יח"], [19, "יט"]], 10999);
}

/** Each digit is followed by the sign of its place. The informal styles leave out a one before that sign. */
function longhand(digits: string, places: string, omitsOne: boolean, language: Definition): Definition {
  const weights = ["", ...places].flatMap((place, power) =>
    [...digits]
      .slice(1)
      .map((digit, index): [number, string] => [
        (index + 1) * 10 ** power,
        (omitsOne && index === 0 && power > 0 ? "" : digit) + place,
      ]),
  );
  return { ...additive([[0, digits[0]], ...weights], 9999), ranges: [[-9999, 9999]], ...language };
}

/** https://drafts.csswg.org/css-counter-styles-3/#predefined-counters */
export function predefinedCounterStyles(): Record<string, Definition> {
  const [lowerLatin, upperLatin, armenian] = [
    alphabetic(run(0x61, 26)),
    alphabetic(run(0x41, 26)),
    additive(letterNumerals(run(0x531, 36)), 9999),
  ];
  const cjk = { suffix: IDEOGRAPHIC_COMMA, fallback: "cjk-decimal" };
  const japanese = { ...cjk, negative: ["マイナス"] };
  const korean = { ...cjk, negative: ["마이너스 "], suffix: ", " };
  const chinese = { ...cjk, system: "chinese" as const };
  return {
    ...Object.fromEntries(Object.entries(DECIMAL_SCRIPTS).map(([name, zero]) => [name, { symbols: run(zero, 10) }])),
    "decimal-leading-zero": { pad: [2, "0"] },
    "cjk-decimal": { symbols: [..."〇一二三四五六七八九"], ranges: [[0, Infinity]], suffix: IDEOGRAPHIC_COMMA },
    disc: bullet("•"),
    circle: bullet("◦"),
    square: bullet("■"),
    "disclosure-open": bullet("▾"),
    "disclosure-closed": bullet("▸"),
    "lower-alpha": lowerLatin,
    "lower-latin": lowerLatin,
    "upper-alpha": upperLatin,
    "upper-latin": upperLatin,
    "lower-greek": alphabetic("αβγδεζηθικλμνξοπρστυφχψω"),
    hiragana: alphabetic(
      "あいうえおかきくけこさしすせそたちつてとなにぬねのはひふへほまみむめもやゆよらりるれろわゐゑをん",
      IDEOGRAPHIC_COMMA,
    ),
    katakana: alphabetic(
      "アイウエオカキクケコサシスセソタチツテトナニヌネノハヒフヘホマミムメモヤユヨラリルレロワヰヱヲン",
      IDEOGRAPHIC_COMMA,
    ),
    "hiragana-iroha": alphabetic(
      "いろはにほへとちりぬるをわかよたれそつねならむうゐのおくやまけふこえてあさきゆめみしゑひもせす",
      IDEOGRAPHIC_COMMA,
    ),
    "katakana-iroha": alphabetic(
      "イロハニホヘトチリヌルヲワカヨタレソツネナラムウヰノオクヤマケフコエテアサキユメミシヱヒモセス",
      IDEOGRAPHIC_COMMA,
    ),
    "cjk-earthly-branch": { ...cjk, system: "fixed", symbols: [..."子丑寅卯辰巳午未申酉戌亥"] },
    "cjk-heavenly-stem": { ...cjk, system: "fixed", symbols: [..."甲乙丙丁戊己庚辛壬癸"] },
    "lower-roman": roman("ivxlcdm"),
    "upper-roman": roman("IVXLCDM"),
    armenian,
    "upper-armenian": armenian,
    "lower-armenian": additive(letterNumerals(run(0x561, 36)), 9999),
    georgian: additive(letterNumerals("აბგდევზჱთიკლმნჲოპჟრსტჳფქღყშჩცძწჭხჴჯჰჵ"), 19999),
    hebrew: hebrew(),
    "japanese-informal": longhand("〇一二三四五六七八九", "十百千", true, japanese),
    "japanese-formal": longhand("零壱弐参四伍六七八九", "拾百阡", false, japanese),
    "korean-hangul-formal": longhand("영일이삼사오육칠팔구", "십백천", false, korean),
    "korean-hanja-informal": longhand("零一二三四五六七八九", "十百千", true, korean),
    "korean-hanja-formal": longhand("零壹貳參四五六七八九", "拾百仟", false, korean),
    "cjk-ideographic": { ...chinese, negative: ["負"], symbols: [..."零一二三四五六七八九十百千"] },
    "trad-chinese-informal": { ...chinese, negative: ["負"], symbols: [..."零一二三四五六七八九十百千"] },
    "simp-chinese-informal": { ...chinese, negative: ["负"], symbols: [..."零一二三四五六七八九十百千"] },
    "trad-chinese-formal": { ...chinese, negative: ["負"], symbols: [..."零壹貳參肆伍陸柒捌玖拾佰仟"] },
    "simp-chinese-formal": { ...chinese, negative: ["负"], symbols: [..."零壹贰叁肆伍陆柒捌玖拾佰仟"] },
  };
}
