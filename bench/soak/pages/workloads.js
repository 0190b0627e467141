// What signs do all day. Each export fills one panel, and keeps nothing that it has replaced.

const MINUTE = 60_000;

/** Numbers that no earlier load of the page has used. */
let serial = Number(sessionStorage.getItem("loads")) * 1000;
sessionStorage.setItem("loads", String(serial / 1000 + 1));

/** @param {number} period @param {(fresh: number) => unknown} step */
function every(period, step) {
  step(++serial);
  setInterval(() => step(++serial), period);
}

/** @param {number} fresh */
const wordOf = (fresh) => (Math.imul(fresh, 0x9e3779b1) >>> 0).toString(36);

/** @typedef {(panel: HTMLElement) => void} Workload */

/** @type {Workload} */
export const clock = (panel) =>
  every(1000, () => {
    panel.textContent = new Date().toISOString().slice(11, 19);
  });

/** @type {Workload} */
export const list = (panel) => {
  const rows = panel.appendChild(document.createElement("ol"));
  const sizes = new ResizeObserver(() => {});
  every(MINUTE / 2, (fresh) => {
    const cells = `<b>${wordOf(fresh)}</b><i class="${fresh % 3 ? "due" : "late"}">${fresh}</i>`;
    rows.insertAdjacentHTML("afterbegin", `<li id="row-${fresh}" data-train="${fresh}"><span>${cells}</span></li>`);
    document.getElementById(`row-${fresh}`)?.addEventListener("click", () => rows.remove());
    sizes.observe(rows.children[0]);
    if (rows.children.length > 8) rows.lastElementChild?.remove();
  });
};

/** @type {Workload} */
export const text = (panel) =>
  every(MINUTE, (fresh) => {
    const words = Array.from({ length: 8 }, (_, index) => wordOf(fresh * 8 + index));
    panel.textContent = `${String.fromCodePoint(0x410 + (fresh % 64), 0x2190 + (fresh % 400))} ${words.join(" ")}`;
  });

/** @type {Workload} */
export const styles = (panel) => {
  panel.innerHTML = "<style></style><p>Wind</p><p>Rain</p>";
  const [wind, rain] = panel.querySelectorAll("p");
  every(MINUTE / 2, (fresh) => {
    panel.style.setProperty("--hue", String(fresh * 0.37));
    wind.style.cssText = `--gust-${fresh}: 1; width: ${40 + ((fresh * 0.013) % 40)}px`;
    rain.style.fontSize = `${8 + ((fresh * 0.0007) % 8)}px`;
    rain.className = `level-${fresh}`;
    panel.querySelector(`.level-${fresh}`)?.setAttribute("title", wordOf(fresh));
  });
  every(10 * MINUTE, (fresh) => {
    panel.children[0].textContent = `.styles p:not(.level-${fresh}) { background: hsl(${fresh} 60% 90%) }`;
  });
};

/** @type {Workload} */
export const svg = (panel) =>
  every(MINUTE, (fresh) => {
    const points = Array.from({ length: 20 }, (_, x) => `${x * 4},${40 + 30 * Math.sin(fresh + x)}`);
    panel.innerHTML = `<svg viewBox="0 0 80 80">
      <linearGradient id="shade-${fresh}"><stop stop-color="hsl(${fresh} 80% 40%)"/><stop offset="1"/></linearGradient>
      <polyline points="${points.join(" ")}" fill="none" stroke="url(#shade-${fresh})"/>
      <text y="10">${fresh}</text></svg>`;
  });

/** @type {Workload} */
export const animations = (panel) =>
  every(MINUTE, (fresh) => {
    const toast = panel.appendChild(document.createElement("p"));
    Object.assign(toast, { className: "toast", textContent: `Gate ${fresh}` });
    toast.addEventListener("animationend", () => toast.classList.add("leaving"));
    toast.addEventListener("transitionend", () => toast.previousSibling?.remove(), { once: true });
    panel.animate({ paddingLeft: `${(fresh * 0.01) % 9}px` }, { duration: 200, fill: "forwards" });
  });

/** @type {Workload} */
export const requests = (panel) =>
  every(MINUTE, async (fresh) => {
    const aborter = new AbortController();
    const { signal } = aborter;
    const timeout = setTimeout(() => aborter.abort(), MINUTE);
    addEventListener("resize", () => panel.append(String(fresh)), { signal });
    const reply = await fetch(`news/${fresh}.json`, { signal });
    panel.textContent = (await reply.json()).headline;
    localStorage.setItem("headline", `${panel.textContent}`);
    history.replaceState({ fresh }, "", `#${fresh}`);
    // Like many a page's heartbeat, its reply is never read.
    await fetch(`news/${++serial}.json`);
    clearTimeout(timeout);
    aborter.abort();
  });

/** @type {Workload} */
export const images = (panel) =>
  every(2 * MINUTE, (fresh) => {
    panel.innerHTML = `<img src="images/${fresh}.png"><img src="images/${fresh}.svg">`;
    panel.style.backgroundImage = `url(images/${fresh}.jpg)`;
  });

/** @type {Workload} */
export const fonts = (panel) =>
  every(5 * MINUTE, (fresh) => {
    const face = `@font-face { font-family: Face${fresh}; src: url(fonts/${fresh}.ttf) }`;
    panel.innerHTML = `<style>${face}</style><p style="font: 14px Face${fresh}">Offer ${wordOf(fresh)}</p>`;
  });

/** @type {Workload} */
export const canvas = (panel) => {
  every(10 * MINUTE, () => {
    panel.innerHTML = '<canvas width="80" height="80"></canvas>';
  });
  every(MINUTE, (fresh) => {
    const context = /** @type {CanvasRenderingContext2D} */ (panel.querySelector("canvas")?.getContext("2d"));
    context.fillStyle = `hsl(${fresh} 70% 80% / 0.5)`;
    context.fillRect(0, 0, 80, 80);
    context.fillStyle = "black";
    context.font = `${10 + ((fresh * 0.001) % 9)}px serif`;
    context.fillText(wordOf(fresh), 4, 10 + (fresh % 60));
  });
};

/** @type {Workload} */
export const video = (panel) => {
  // Each picture on a fast clock is a seek, which starts a decoder. So the film shows for a part of the time.
  every(30 * MINUTE, () => {
    panel.innerHTML = '<video src="film.webm" autoplay loop muted></video>';
    setTimeout(() => panel.replaceChildren(), 4 * MINUTE + 1000);
  });
};
