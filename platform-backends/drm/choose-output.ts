import type { BackendSettings } from "../backend";

export interface Mode {
  readonly width: number;
  readonly height: number;
  readonly hertz: number;
  readonly isPreferred: boolean;
  readonly isInterlaced: boolean;
  /** The kernel's own record of it. */
  readonly bytes: Uint8Array;
}

export interface Connector {
  readonly id: number;
  /** Such as `HDMI-A-1`. */
  readonly name: string;
  /** Some kinds, such as composite video, cannot tell. */
  readonly state: "connected" | "disconnected" | "unknown";
  readonly modes: readonly Mode[];
  /** Those that can drive it. The one that does so now is first. */
  readonly crtcs: readonly number[];
}

export interface Output {
  readonly connector: Connector;
  readonly crtc: number;
  readonly mode: Mode;
  /** Why the mode is not the one that was asked for. */
  readonly complaint?: string;
}

export function describeMode({ width, height, hertz, isInterlaced }: Mode): string {
  return `${width}x${height}${isInterlaced ? "i" : ""}@${Number(hertz.toFixed(2))}`;
}

/** Null while no display is plugged in. It stays with `current` for as long as that has one. */
export function chooseOutput(
  connectors: readonly Connector[],
  settings: BackendSettings,
  current?: number,
): Output | null {
  const rank = ({ id, state }: Connector): number => (state === "connected" ? 0 : 2) + Number(id !== current);
  const [connector] = connectors
    .filter(({ state, modes, crtcs }) => state !== "disconnected" && modes.length > 0 && crtcs.length > 0)
    .filter((candidate) => isWanted(candidate, settings))
    .sort((a, b) => rank(a) - rank(b));
  return connector ? { connector, crtc: connector.crtcs[0], ...chooseMode(connector, settings) } : null;
}

export function isWanted({ name }: Connector, { connector }: BackendSettings): boolean {
  return connector === undefined || name.toLowerCase() === connector.toLowerCase();
}

/** A replaced display may lack the old one's mode, and a picture in its own is better than none. */
function chooseMode(
  { name, modes }: Connector,
  { size, refreshRate }: BackendSettings,
): Pick<Output, "mode" | "complaint"> {
  const preferred = modes.find(({ isPreferred }) => isPreferred) ?? modes[0];
  const { width, height } = size ?? preferred;
  const distance = (mode: Mode): number => Math.abs(mode.hertz - (refreshRate ?? preferred.hertz));
  const [mode] = [preferred, ...modes]
    .filter((candidate) => candidate.width === width && candidate.height === height)
    .filter((candidate) => refreshRate === undefined || distance(candidate) < 1)
    .sort((a, b) => Number(a.isInterlaced) - Number(b.isInterlaced) || distance(a) - distance(b));
  if (mode) return { mode };
  const asked = `${width}x${height}${refreshRate ? `@${refreshRate}` : ""}`;
  return {
    mode: preferred,
    complaint: `${name} has no mode ${asked}, so it shows ${describeMode(preferred)} (vitrine info lists its modes)`,
  };
}
