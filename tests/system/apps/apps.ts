import { click, drag, type Step, type } from "../visitors";

export interface App {
  readonly packages: string[];
  readonly steps: Step[];
  /** By default, the file that is named after it. */
  readonly path?: string;
}

const ORDER = [click("#name"), type("Tea"), click("#add"), click("li")];

export const APPS: Record<string, App> = {
  react: { packages: ["react@18.3.1", "react-dom@18.3.1"], steps: ORDER },
  preact: { packages: ["preact@10.29.8"], steps: ORDER },
  vue: { packages: ["vue@3.5.48"], steps: ORDER },
  lit: { packages: ["lit@3.3.3"], steps: ORDER },
  chart: { packages: ["chart.js@4.6.3"], steps: [click("#add"), click("#bars")] },
  bootstrap: {
    packages: ["bootstrap@5.3.9"],
    steps: [
      click("#tab"),
      click("#more"),
      click("#open"),
      click("#name"),
      type("Tea"),
      click("#close"),
      click("#menu"),
    ],
  },
  todomvc: {
    packages: ["todomvc@0.1.1"],
    path: "npm/todomvc/examples/vanillajs/index.html",
    steps: [click("#new-todo"), type("Soup\nSalad\nTea\n"), click("#todo-list .toggle"), click("[href='#/active']")],
  },
  jquery: { packages: ["jquery@3.8.0"], steps: ORDER },
  d3: { packages: ["d3@7.9.2"], steps: [click("#add"), click("rect")] },
  alpine: { packages: ["alpinejs@3.17.6"], steps: ORDER },
  htmx: { packages: ["htmx.org@2.0.11"], steps: ORDER },
  swiper: { packages: ["swiper@11.2.10"], steps: [click(".swiper-button-next"), drag(".swiper", -300)] },
  leaflet: {
    packages: ["leaflet@1.9.4"],
    steps: [click(".leaflet-control-zoom-in"), click(".leaflet-marker-icon"), drag("#map", 100)],
  },
  gsap: { packages: ["gsap@3.15.1"], steps: [click("#add")] },
  echarts: { packages: ["echarts@5.6.0"], steps: [click("#add")] },
};
