import type { CompositorName } from "../../shell/view";
import { Editor } from "./editor";
import { byId, offerChoices } from "./elements";
import { Plot } from "./plot";
import { Stage } from "./stage";
import { TreeBrowser } from "./tree-browser";

const PAGES = {
  harbour: "Harbour",
  effects: "Effects",
  menu: "Menu",
  departures: "Departures",
  dashboard: "Dashboard",
  directory: "Directory",
  carousel: "Carousel",
  sprites: "Sprites",
};
const COMPOSITORS: Record<CompositorName, string> = { software: "Software", webgl: "WebGL", webgpu: "WebGPU" };
const PANELS = { render: "Boxes", layers: "Layers", graphics: "Buffers", source: "Edit" };
const SAMPLE_MS = 125;
const BLOCK_MS = 4000;

const explode = byId<HTMLInputElement>("explode");
const damage = byId<HTMLInputElement>("damage");
const block = byId<HTMLButtonElement>("block");
const editor = new Editor(redraw);
const trees = new TreeBrowser();
const plot = new Plot();
let stage = new Stage();
let pageUrl = "";

const showPage = offerChoices(byId("pages"), PAGES, openPage);
const showCompositor = offerChoices(byId("compositors"), COMPOSITORS, switchCompositor);
const showPanel = offerChoices(byId("panels"), PANELS, openPanel);

function openPage(name: keyof typeof PAGES): Promise<void> {
  const url = `pages/${name}.html`;
  pageUrl = url;
  return stage.attempt(async () => {
    const source = await (await fetch(url)).text();
    if (url !== pageUrl) return;
    editor.source = source;
    await redraw();
  });
}

function redraw(): Promise<void> {
  return stage.attempt(async (current) => {
    await current.load(pageUrl, editor.source);
    await trees.show(current.view);
  });
}

function switchCompositor(name: CompositorName): void {
  stage.close();
  stage = new Stage(name);
  plot.clear();
  void redraw().then(inspect);
}

function openPanel(name: keyof typeof PANELS): void {
  byId("source-panel").hidden = name !== "source";
  byId("tree-panel").hidden = name === "source";
  if (name === "source") return;
  trees.name = name;
  void stage.attempt(({ view }) => trees.show(view));
}

function inspect(): Promise<void> {
  const options = { explode: explode.valueAsNumber, flashDamage: damage.checked };
  return stage.attempt(({ view }) => view.threads.compositor.call("inspect", options));
}

async function blockPage(): Promise<void> {
  const label = block.textContent;
  Object.assign(block, { disabled: true, textContent: "Blocked…" });
  await stage.attempt(({ view }) => view.threads.page.call("block", BLOCK_MS));
  Object.assign(block, { disabled: false, textContent: label });
}

async function measure(): Promise<void> {
  await stage.attempt(async (current) => {
    const sample = await current.meter.sample();
    if (current !== stage) return;
    plot.add(sample);
    trees.showMemory(sample.stats.layers);
    showCompositor(sample.stats.renderer);
  });
  setTimeout(measure, SAMPLE_MS);
}

explode.oninput = damage.onchange = inspect;
block.onclick = blockPage;
showPage("harbour");
showPanel(trees.name);
await openPage("harbour");
await measure();
