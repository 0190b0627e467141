const STYLE = `
  html { height: 100%; display: grid; place-items: center; background: #14161c; color: #e8eaf0; font: max(14px, 3vmin) / 1.4 sans-serif }
  body { margin: 6vmin; max-width: 36em; overflow-wrap: anywhere }
  h1 { margin: 0; font-size: 1.6em }
  p + p { color: #9aa1b2 }`;

/** What the display shows while it has never had a page. */
export function noticePage(failure: string, secondsToNextTry: number): string {
  const text = failure.replace(/[&<]/g, (sign) => `&#${sign.charCodeAt(0)};`);
  const wait = `Trying again in ${secondsToNextTry} s.`;
  return `<!doctype html><style>${STYLE}</style><h1>This page is not available yet</h1><p>${text}.<p>${wait}`;
}
