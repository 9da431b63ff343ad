import type { Wiring } from "../bus/wiring";
import type { Module } from "../modules/module";
import type { Canvas } from "../scene/placement";
import { type MountedModule, bandArea } from "./glass";
import { type Orientation, uprightSize } from "./orientation";
import type { Pace } from "./pacer";

interface Behaviour extends Orientation, Pace {
  readonly pages: readonly string[];
  /** Undefined: the module's. */
  readonly contrast: number | undefined;
  readonly refreshSeconds: number;
  readonly pixelShiftSeconds: number;
  readonly dimAfterSeconds: number;
  readonly dimTo: "quarter" | "night";
  readonly sleepAfterSeconds: number;
  readonly onStop: "off" | "keep";
}

/** All that the config nodes say about a display. */
export interface Setup {
  readonly module: Module;
  /** Undefined: a virtual display. */
  readonly wiring: Wiring | undefined;
  readonly behaviour: Behaviour;
}

export function canvasOf(mounted: MountedModule): Canvas {
  const { module, behaviour } = mounted;
  const canvas = { ...uprightSize(module.size, behaviour.rotation), format: module.controller.format };
  const band = behaviour.rotation % 180 === 0 ? bandArea(mounted) : undefined;
  return band ? { ...canvas, gapRow: band.top || band.height } : canvas;
}
