import type { Bitmap } from "../graphics/bitmap";
import type { Rect } from "../graphics/geometry";

/** How the chip shows its RAM. */
export type DisplayMode = "normal" | "invert" | "all-on" | "all-off";

/** What the panel should be doing, apart from its picture. It is replaced, never changed. */
export interface PanelState {
  readonly on: boolean;
  /** From 0 to 255 on every chip. */
  readonly contrast: number;
  /** As dim as the chip safely goes. It overrides `contrast` and `commands`, which hold again once it ends. */
  readonly night?: boolean;
  readonly mode: DisplayMode;
  /** Users' own commands, each an opcode and its parameters, which are sent again after the module's settings. */
  readonly commands: readonly (readonly number[])[];
}

/**
 * - `update`: only what differs from what the panel is known to hold.
 * - `refresh`: all settings and the whole picture without a blink, whatever state the chip is in.
 * - `start`: the whole start-up. It leaves a reset line alone that another started panel shares.
 * - `reset`: the whole start-up, with a reset pulse in any case.
 */
export type SendScope = "update" | "refresh" | "start" | "reset";

/** `lost`: the chip is dark although it was lit, as after a dip in its supply. `silent`: it does not answer. */
export type SupplyReport = "well" | "lost" | "silent";

/** A module on a bus. Creating one touches nothing; the first `show` opens the bus. */
export interface Panel {
  /**
   * Brings the glass to `frame` and `state`, or rejects with a HardwareError. Calls never overlap.
   * `frame` is the size of the module, holds only its levels and planes, and is read before the call returns; outside `changed` it
   * equals the previous call's. The panel does more than `scope` where it must: before its first start-up, after a
   * failure, and after a neighbour's reset pulse.
   */
  show(frame: Bitmap, changed: readonly Rect[], state: PanelState, scope: SendScope): Promise<void>;
  /** Lets the panel read its chip's status byte, which `checkSupply` needs from before a start-up. */
  watchSupply(wanted: boolean): void;
  /** Takes its turn between two `show`s, and never rejects. A panel that cannot tell is `well`. */
  checkSupply(): Promise<SupplyReport>;
  /** Bytes that `show` has written so far. */
  readonly bytesSent: number;
  /**
   * Ends or cuts short a running `show`, powers down unless told to keep the picture, and frees the bus.
   * It never rejects, takes under two seconds even on a dead bus, and nothing is written afterwards.
   */
  close(onStop: "off" | "keep"): Promise<void>;
}
