import type { Input, PointerInput } from "../backend";

const PHASES = { pointerdown: "down", pointermove: "move", pointerup: "up", pointercancel: "cancel" } as const;
const MODIFIERS = ["Shift", "Control", "Alt", "Meta"] as const;
/** CSS pixels for a wheel that counts in lines. */
const LINE_HEIGHT = 40;

/** Turns a canvas's events into a backend's input until `signal` aborts. `deviceWidth` is that of the display. */
export function forwardInput(
  canvas: HTMLCanvasElement,
  deviceWidth: () => number,
  send: (input: Input) => void,
  signal: AbortSignal,
): void {
  const scale = (): number => deviceWidth() / canvas.clientWidth;
  const place = (event: MouseEvent): Pick<PointerInput, "x" | "y" | "time"> => ({
    x: event.offsetX * scale(),
    y: event.offsetY * scale(),
    time: performance.timeOrigin + event.timeStamp,
  });

  const onPointer = (event: PointerEvent): void => {
    const phase = PHASES[event.type as keyof typeof PHASES];
    if (phase === "down") canvas.setPointerCapture(event.pointerId);
    const device = event.pointerType === "touch" || event.pointerType === "pen" ? event.pointerType : "mouse";
    send({ type: "pointer", phase, device, id: event.pointerId, buttons: event.buttons, ...place(event) });
  };
  const onWheel = (event: WheelEvent): void => {
    // With Control held, the wheel zooms the browser.
    if (event.ctrlKey) return;
    event.preventDefault();
    const unit = [1, LINE_HEIGHT, canvas.clientHeight][event.deltaMode] * scale();
    send({ type: "wheel", deltaX: event.deltaX * unit, deltaY: event.deltaY * unit, ...place(event) });
  };
  const onKey = (event: KeyboardEvent): void => {
    const { key, code, repeat, type } = event;
    const modifiers = MODIFIERS.filter((modifier) => event.getModifierState(modifier));
    // Tab and the shortcuts stay the browser's too, so that the canvas is no trap for the keyboard.
    if (key !== "Tab" && !/^F\d/.test(key) && !event.ctrlKey && !event.metaKey && !event.altKey) event.preventDefault();
    const phase = type === "keyup" ? "up" : repeat ? "repeat" : "down";
    send({ type: "key", phase, key, code, modifiers, time: performance.timeOrigin + event.timeStamp });
  };

  for (const type of ["keydown", "keyup"] as const) canvas.addEventListener(type, onKey, { signal });
  if (!canvas.hasAttribute("tabindex")) canvas.tabIndex = 0;
  for (const type of Object.keys(PHASES) as (keyof typeof PHASES)[])
    canvas.addEventListener(type, onPointer, { signal });
  canvas.addEventListener("wheel", onWheel, { signal, passive: false });
  canvas.style.touchAction = "none";
}
