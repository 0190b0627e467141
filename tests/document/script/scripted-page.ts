import { expect } from "vitest";
import { openPage, type TestPage, type TestPageOptions } from "../../support/page";

export interface ScriptedPage extends TestPage {
  /** Gives the value of a classic script, once the page has come to rest again. */
  run(source: string): Promise<unknown>;
  /** What the console has been given, errors included. */
  readonly lines: string[];
}

export async function openScripted(markup: string, options: TestPageOptions = {}): Promise<ScriptedPage> {
  const opened = await openPage(markup, { trust: true, ...options });
  async function run(source: string): Promise<unknown> {
    const value = (await opened.page.startScripts()).evaluate(source);
    value.catch(() => {});
    await opened.update();
    return value;
  }
  const lines = () => opened.embedder.logs.map(({ text }) => text);
  return Object.defineProperties(opened, { run: { value: run }, lines: { get: lines } }) as ScriptedPage;
}

/** The console's lines after loading. */
export async function linesOf(markup: string, options?: TestPageOptions): Promise<string[]> {
  return (await openScripted(markup, options)).lines;
}

/** Runs each script in a block of its own, on one page, and expects the value beside it. Nothing may go wrong. */
export async function expectValues(
  markup: string,
  cases: [source: string, value: unknown][],
  options?: TestPageOptions,
): Promise<void> {
  const page = await openScripted(
    `${markup}<script>const errorOf = (steps) => { try { steps(); } catch (error) { return error.name; } };</script>`,
    options,
  );
  for (const [source, value] of cases)
    expect.soft(await page.run(`{${source}}`).catch((error) => error), source).toEqual(value);
  expect(page.lines).toEqual([]);
}
