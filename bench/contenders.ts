import { createRequire } from "node:module";
import { i2cTransport } from "../src/bus/i2c";
import { createPanelOn } from "../src/driver/create-panel";
import type { Bitmap } from "../src/graphics/bitmap";
import { type Size, whole } from "../src/graphics/geometry";
import { resolveModule } from "../src/modules/profile";
import type { NullBus } from "./null-bus";
import { PANEL, packPages } from "./workloads";

const ADDRESS = 0x3c;

/** Prepares a driver for the frames, and returns a function that puts one of them on the bus. */
export type Contender = (bus: NullBus, frames: readonly Bitmap[]) => (frame: number) => Promise<void> | void;

/** It is told that the whole frame has changed, and has to find out what really did. */
export const ours: Contender = (bus, frames) => {
  const module = resolveModule({});
  const panel = createPanelOn(
    module,
    i2cTransport({ i2cBus: 1, address: ADDRESS }, () => bus),
  );
  const state = { on: true, contrast: module.contrast, mode: "normal", commands: [] } as const;
  const changed = [whole(PANEL)];
  return (frame) => panel.show(frames[frame], changed, state, "update");
};

interface Peer {
  dirtyBytes: number[];
  drawRGBAImage(image: Size & { data: Uint8Array }, left: number, top: number, sendsChanges: boolean): void;
  update(): void;
  _waitUntilReady(then: () => void): void;
}

/** oled-i2c-bus at its best: frames ready in its format, and no timer or status read before each one. */
export function peer(sends: "changes" | "frames"): Contender {
  const Oled = createRequire(__filename)("oled-i2c-bus") as new (bus: NullBus, options: Size) => Peer;
  return (bus, frames) => {
    const oled = new Oled(bus, PANEL);
    oled._waitUntilReady = (then) => then();
    const images = frames.map(({ data }) => ({
      ...PANEL,
      data: Uint8Array.from({ length: 4 * data.length }, (_, at) => (at % 4 === 3 ? 255 : data[at >> 2])),
    }));
    return (frame) => {
      oled.drawRGBAImage(images[frame], 0, 0, sends === "changes");
      if (sends === "changes") return;
      oled.update();
      oled.dirtyBytes = [];
    };
  };
}

/** The plain way: one window, then all of RAM. */
export const fullFrame: Contender = (bus, frames) => {
  const window = Buffer.of(0x00, 0x21, 0, PANEL.width - 1, 0x22, 0, PANEL.height / 8 - 1);
  return (frame) => {
    for (const bytes of [window, Buffer.concat([Buffer.of(0x40), packPages(frames[frame])])]) {
      bus.i2cWriteSync(ADDRESS, bytes.length, bytes);
    }
  };
};
