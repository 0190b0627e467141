const UPPER_CASE_LETTER = /[A-Z]/;

/** `toLowerCase` would also fold letters such as the Kelvin sign, which CSS and HTML keep apart. */
export function asciiLowerCase(text: string): string {
  return UPPER_CASE_LETTER.test(text) ? text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase()) : text;
}

/** https://infra.spec.whatwg.org/#split-on-ascii-whitespace */
export function splitOnWhiteSpace(text: string): string[] {
  return text.match(/[^ \t\n\f\r]+/g) ?? [];
}
