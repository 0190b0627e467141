import { execFileSync } from "node:child_process";
import { type Browser, chromium } from "playwright-core";

/** WebGL and WebGPU on an emulated GPU. Without the Vulkan flags a WebGPU canvas loses its device. */
const FLAGS = [
  "--enable-unsafe-webgpu",
  "--enable-features=Vulkan",
  "--use-angle=swiftshader",
  "--use-vulkan=swiftshader",
  "--use-webgpu-adapter=swiftshader",
  "--enable-unsafe-swiftshader",
  "--force-color-profile=srgb",
];

/** The `chromium` on the PATH (Debian: chromium). */
export function launchChromium(flags: string[] = []): Promise<Browser> {
  const executablePath = execFileSync("which", ["chromium"], { encoding: "utf8" }).trim();
  return chromium.launch({ executablePath, args: [...FLAGS, ...flags] });
}
