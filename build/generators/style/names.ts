/** `-webkit-line-clamp` becomes `WebkitLineClamp`. */
export function pascalCase(name: string): string {
  return name.replace(/(?:^-?|-)(\w)/g, (_, letter: string) => letter.toUpperCase());
}

export function camelCase(name: string): string {
  return pascalCase(name).replace(/^\w/, (letter) => letter.toLowerCase());
}
