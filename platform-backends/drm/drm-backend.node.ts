import type {
  Backend,
  BackendListener,
  BackendOptions,
  Display,
  EglSurface,
  MemoryLender,
  MemorySurface,
  Surfaces,
} from "../backend";
import { BufferRing } from "../buffer-ring";
import { InputDevices } from "../input/input-devices.node";
import { hideConsole } from "../linux/console.node";
import { listDevices } from "../linux/devices.node";
import { watchSubsystem } from "../linux/hotplug.node";
import { Card } from "./card.node";
import { chooseOutput, describeMode, isWanted, type Output } from "./choose-output";
import { createDumbBuffer } from "./dumb-buffer.node";
import { openGbmSurface } from "./gbm-surface.node";
import { Scanout } from "./scanout.node";

/** The page is laid out for this until a display is plugged in. */
const SIZE_WITHOUT_DISPLAY = { width: 1920, height: 1080 };

export const HELD_ADVICE =
  'another program holds the display. Stop the desktop ("sudo systemctl stop display-manager") or the other kiosk, or use --backend wayland';

export function openBackend(options: BackendOptions): Backend {
  const card = findCard(options);
  try {
    if (!card.becomeMaster()) throw new Error(`${card.path}: ${HELD_ADVICE}`);
    return new DrmBackend(card, options);
  } catch (error) {
    card.close();
    throw error;
  }
}

/** The card that has a display, or else the first that could have one. A Raspberry Pi's GPU is a card with neither. */
function findCard(options: BackendOptions): Card {
  const cards: Card[] = [];
  let failure: unknown;
  for (const path of options.device ? [options.device] : listDevices("cards")) {
    try {
      cards.push(new Card(path));
    } catch (error) {
      failure ??= error;
    }
  }
  const probed = cards.map((card) => ({ card, connectors: card.connectors() }));
  const found =
    probed.find(({ connectors }) => chooseOutput(connectors, options)) ??
    probed.find(({ connectors }) => connectors.some((connector) => isWanted(connector, options)));
  for (const card of cards) if (card !== found?.card) card.close();
  if (found) return found.card;
  const names = probed.flatMap(({ connectors }) => connectors.map(({ name }) => name));
  if (names.length > 0) throw new Error(`there is no connector ${options.connector}, only ${names.join(", ")}`);
  throw (
    failure ??
    new Error("no card in /dev/dri has connectors; on a Raspberry Pi, config.txt needs dtoverlay=vc4-kms-v3d")
  );
}

/** One output of one card. It follows the display as that is unplugged or replaced. */
class DrmBackend implements Backend {
  display: Display;
  readonly surfaces: Surfaces = { memory: (lender) => this.#openMemory(lender), egl: () => this.#openEgl() };
  readonly needsCursor = true;
  readonly #scanout: Scanout;
  readonly #undo: (() => void)[] = [];
  #listener: BackendListener | undefined;
  #isEglOpen = false;

  constructor(
    private readonly card: Card,
    private readonly options: BackendOptions,
  ) {
    this.display = { ...(options.size ?? SIZE_WITHOUT_DISPLAY), scale: 1, refreshInterval: 0, visible: false };
    const displayed = (time: number): void => this.#listener?.frameDisplayed(time);
    this.#scanout = new Scanout(card, { displayed, warn: options.warn, failed: options.end });
    this.#useOutput(chooseOutput(card.connectors(), options));
    const inputs = new InputDevices(
      options,
      () => this.display,
      (input) => this.#listener?.input(input),
    );
    const stopWatching = watchSubsystem("drm", () => this.#followPlugs());
    if (!stopWatching)
      options.warn("Cannot hear of displays that are plugged in later: netlink sockets are not allowed");
    this.#undo.push(
      () => inputs.close(),
      () => this.#scanout.close(),
      ...[stopWatching, hideConsole()].filter((undo) => undo !== null),
    );
  }

  listen(listener: BackendListener): void {
    this.#listener = listener;
  }

  close(): void {
    if (this.#undo.length === 0) return;
    for (const undo of this.#undo.splice(0)) undo();
    this.card.close();
  }

  #useOutput(output: Output | null): void {
    this.#scanout.moveTo(output);
    if (output?.complaint) this.options.warn(output.complaint);
    if (!output)
      this.options.warn(`No display is plugged into ${this.options.connector ?? this.card.path}; waiting for one`);
    const { width, height } = output?.mode ?? this.display;
    this.display = {
      width,
      height,
      scale: 1,
      refreshInterval: 1000 / (output?.mode.hertz ?? 60),
      visible: output !== null,
    };
  }

  #followPlugs(): void {
    const [old, oldOutput] = [this.display, this.#scanout.output];
    const output = chooseOutput(this.card.connectors(), this.options, oldOutput?.connector.id);
    if (!output && !oldOutput) return;
    this.#useOutput(output);
    const isResized = old.width !== this.display.width || old.height !== this.display.height;
    if (output && (!oldOutput || isResized))
      this.options.warn(`${output.connector.name} now shows ${describeMode(output.mode)}`);
    this.#listener?.displayChanged();
    if (isResized && this.#isEglOpen) this.#listener?.surfaceLost();
  }

  #openMemory(lender: MemoryLender): MemorySurface {
    const ring = new BufferRing((width, height) => createDumbBuffer(this.card, width, height, lender));
    let isOpen = true;
    return {
      acquire: () => ring.acquire(this.display.width, this.display.height),
      present: () => {
        const buffer = ring.handOver();
        const release = (): void => {
          ring.release(buffer);
          if (isOpen) this.#listener?.bufferReleased();
        };
        this.#scanout.show({ ...buffer, release });
      },
      close: () => {
        isOpen = false;
        this.#scanout.clear();
        ring.close();
      },
    };
  }

  #openEgl(): EglSurface {
    const surface = openGbmSurface(this.card, this.#scanout, this.display);
    this.#isEglOpen = true;
    const close = (): void => {
      this.#isEglOpen = false;
      surface.close();
    };
    return { ...surface, close };
  }
}
