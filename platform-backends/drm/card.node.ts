import { closeSync, constants } from "node:fs";
import { openDevice } from "../linux/devices.node";
import { addressOf } from "../linux/native-library.node";
import { attempt, codeOf, exchange, fromMonotonic, ioctl, readAvailable } from "../linux/system-calls.node";
import type { Connector, Mode, Output } from "./choose-output";
import {
  AUTH,
  CONNECTOR,
  CONNECTOR_TYPES,
  CRTC,
  DRM_CONSTANTS as DRM,
  ENCODER,
  EVENT,
  FRAMEBUFFER,
  MODE,
  PAGE_FLIP,
  RESOURCES,
  VBLANK_EVENT,
} from "./drm-abi";

/** More than any card has. */
const MAX_OBJECTS = 256;

/** A DRM device, by the kernel's own calls for mode setting, which every driver has. */
export class Card {
  readonly descriptor: number;
  readonly #events = new Uint8Array(1024);

  constructor(readonly path: string) {
    this.descriptor = openDevice(path, constants.O_RDWR | constants.O_NONBLOCK, "video");
  }

  /** Only one program at a time may drive a card's displays. The first to open it does. */
  becomeMaster(): boolean {
    if (attempt(() => ioctl(this.descriptor, DRM.DRM_IOCTL_SET_MASTER))) return true;
    // Older kernels refuse that to all but root. Only a master gets as far as hearing that this token is not valid.
    try {
      exchange(this.descriptor, DRM.DRM_IOCTL_AUTH_MAGIC, AUTH);
      return true;
    } catch (error) {
      return codeOf(error) !== "EACCES";
    }
  }

  /** Probes each for a display. A card that only renders has none. */
  connectors(): Connector[] {
    const [crtcs, ids] = [new Uint32Array(MAX_OBJECTS), new Uint32Array(MAX_OBJECTS)];
    const request = {
      crtc_id_ptr: addressOf(crtcs),
      count_crtcs: MAX_OBJECTS,
      connector_id_ptr: addressOf(ids),
      count_connectors: MAX_OBJECTS,
    };
    attempt(() => exchange(this.descriptor, DRM.DRM_IOCTL_MODE_GETRESOURCES, RESOURCES, request));
    const found: Connector[] = [];
    // The connectors of a hub come and go with it.
    for (const id of ids.filter(Boolean)) attempt(() => found.push(this.#connector(id, [...crtcs.filter(Boolean)])));
    return found;
  }

  /** For an XRGB8888 buffer. */
  addFramebuffer(handle: number, width: number, height: number, pitch: number): number {
    return exchange(this.descriptor, DRM.DRM_IOCTL_MODE_ADDFB, FRAMEBUFFER, {
      width,
      height,
      pitch,
      bpp: 32,
      depth: 24,
      handle,
    }).fb_id;
  }

  removeFramebuffer(id: number): void {
    attempt(() => ioctl(this.descriptor, DRM.DRM_IOCTL_MODE_RMFB, new Uint8Array(Uint32Array.of(id).buffer)));
  }

  /** Shows a framebuffer at once. */
  setMode({ connector, crtc, mode }: Output, framebuffer: number): void {
    this.#setCrtc(connector.id, { crtc_id: crtc, fb_id: framebuffer, mode_valid: 1, mode: mode.bytes });
  }

  turnOff({ crtc }: Output): void {
    attempt(() => exchange(this.descriptor, DRM.DRM_IOCTL_MODE_SETCRTC, CRTC, { crtc_id: crtc }));
  }

  /** Gives what puts back the picture that an output has now, which is most often the console. */
  save({ connector, crtc }: Output): () => void {
    const saved = exchange(this.descriptor, DRM.DRM_IOCTL_MODE_GETCRTC, CRTC, { crtc_id: crtc });
    return () => saved.mode_valid && attempt(() => this.#setCrtc(connector.id, saved));
  }

  /** Shows a framebuffer at the next refresh, which `readFlips` then reports. */
  flip({ crtc }: Output, framebuffer: number): void {
    exchange(this.descriptor, DRM.DRM_IOCTL_MODE_PAGE_FLIP, PAGE_FLIP, {
      crtc_id: crtc,
      fb_id: framebuffer,
      flags: DRM.DRM_MODE_PAGE_FLIP_EVENT,
      user_data: BigInt(framebuffer),
    });
  }

  readFlips(): { framebuffer: number; time: number }[] {
    const bytes = readAvailable(this.descriptor, this.#events);
    const flips = [];
    for (let at = 0; at < bytes.length; at += EVENT.read(bytes, at).length) {
      if (EVENT.read(bytes, at).type !== DRM.DRM_EVENT_FLIP_COMPLETE) continue;
      const { user_data, tv_sec, tv_usec } = VBLANK_EVENT.read(bytes, at);
      flips.push({ framebuffer: Number(user_data), time: fromMonotonic(tv_sec, tv_usec) });
    }
    return flips;
  }

  close(): void {
    closeSync(this.descriptor);
  }

  #setCrtc(connector: number, values: Parameters<typeof CRTC.write>[0]): void {
    const connectors = Uint32Array.of(connector);
    exchange(this.descriptor, DRM.DRM_IOCTL_MODE_SETCRTC, CRTC, {
      ...values,
      set_connectors_ptr: addressOf(connectors),
      count_connectors: 1,
    });
    // It had to stay referenced until here.
    connectors.fill(0);
  }

  #connector(id: number, crtcs: readonly number[]): Connector {
    // Asking for no modes is what makes the kernel probe.
    const { count_modes } = exchange(this.descriptor, DRM.DRM_IOCTL_MODE_GETCONNECTOR, CONNECTOR, { connector_id: id });
    const room = count_modes + MAX_OBJECTS;
    const [modes, encoders] = [new Uint8Array(room * MODE.size), new Uint32Array(MAX_OBJECTS)];
    const found = exchange(this.descriptor, DRM.DRM_IOCTL_MODE_GETCONNECTOR, CONNECTOR, {
      connector_id: id,
      modes_ptr: addressOf(modes),
      count_modes: room,
      encoders_ptr: addressOf(encoders),
      count_encoders: MAX_OBJECTS,
    });
    const drivers = [...encoders.filter(Boolean)].map((encoder_id) =>
      exchange(this.descriptor, DRM.DRM_IOCTL_MODE_GETENCODER, ENCODER, { encoder_id }),
    );
    const inUse = drivers.find(({ encoder_id }) => encoder_id === found.encoder_id)?.crtc_id;
    const possible = crtcs.filter((_, index) => drivers.some(({ possible_crtcs }) => possible_crtcs & (1 << index)));
    const states = { [DRM.DRM_MODE_CONNECTED]: "connected", [DRM.DRM_MODE_DISCONNECTED]: "disconnected" } as const;
    return {
      id,
      name: `${CONNECTOR_TYPES[found.connector_type] ?? "Unknown"}-${found.connector_type_id}`,
      state: states[found.connection] ?? "unknown",
      modes: Array.from({ length: found.count_modes <= room ? found.count_modes : 0 }, (_, index) =>
        modeOf(modes.slice(index * MODE.size, (index + 1) * MODE.size)),
      ),
      crtcs: inUse ? [inUse, ...possible] : possible,
    };
  }
}

function modeOf(bytes: Uint8Array): Mode {
  const { hdisplay, vdisplay, clock, htotal, vtotal, flags, type } = MODE.read(bytes);
  const isInterlaced = (flags & DRM.DRM_MODE_FLAG_INTERLACE) !== 0;
  const hertz = ((clock * 1000) / (htotal * vtotal)) * (isInterlaced ? 2 : 1);
  // An SPI panel has no timing, and states a clock of 1 kHz.
  return {
    width: hdisplay,
    height: vdisplay,
    hertz: hertz >= 1 ? hertz : 60,
    isPreferred: (type & DRM.DRM_MODE_TYPE_PREFERRED) !== 0,
    isInterlaced,
    bytes,
  };
}
