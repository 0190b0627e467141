import { appendFileSync } from "node:fs";

/** A display that writes the colour of each frame's top left pixel, as a line of hexadecimal, to its `device`. */
export function openBackend({ size: { width, height }, device }) {
  const pixels = new Uint8Array(width * height * 4);
  let listener;
  let age = 0;
  const surface = {
    acquire: () => ({ pixels, stride: width * 4, format: "rgba", age }),
    present() {
      age = 1;
      appendFileSync(device, `${Buffer.from(pixels.subarray(0, 3)).toString("hex")}\n`);
      setTimeout(() => listener.frameDisplayed(performance.timeOrigin + performance.now()), 40);
    },
    close() {},
  };
  return {
    display: { width, height, scale: 1, refreshInterval: 40, visible: true },
    surfaces: { memory: () => surface },
    listen(given) {
      listener = given;
    },
    close() {},
  };
}
