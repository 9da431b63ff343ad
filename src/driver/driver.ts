import { Batch } from "../bus/batch";
import type { Transport } from "../bus/transport";
import type { Command } from "../controllers/command-table";
import { type Controller, DISPLAY_OFF } from "../controllers/controller";
import type { Bitmap } from "../graphics/bitmap";
import type { Rect } from "../graphics/geometry";
import type { Module } from "../modules/module";
import type { SendScope, Panel, PanelState, SupplyReport } from "./panel";
import type { ResetLine, ResetListener } from "./reset-line";
import {
  changesDarkSettings,
  darkSettings,
  isBlanked,
  movesRows,
  needsRefresh,
  regainControl,
  sameCommands,
  setContrast,
  setMode,
  startSettings,
  steadySettings,
  switchOff,
  switchOn,
  withNightSettings,
} from "./sequences";
import { StatusByte } from "./status-byte";
import type { Supply } from "./supply";
import { endsWithin } from "./wait";
import { Writer } from "./writer";

// With the supply's 100 ms, these keep `close` under two seconds.
const SHOW_PATIENCE_MS = 1000;
const SWITCH_OFF_PATIENCE_MS = 400;
const RELEASE_PATIENCE_MS = 200;

interface PowerPins {
  readonly reset?: ResetLine;
  readonly supply?: Supply;
}

/** What is known about the chip: nothing, that it has had its start-up, or all that it holds. */
type Knowledge = { is: "untouched" | "cold" | "unsure" } | { is: "known"; state: PanelState };

/** Ends a sequence at its next step, after a neighbour's reset pulse or `close`. */
class Interrupted extends Error {}

/** A module on a transport: decides which sequence brings the chip to the state that is asked for. */
export class Driver implements Panel, ResetListener {
  private knowledge: Knowledge = { is: "untouched" };
  private wiped = false;
  private owesPulse = false;
  private showing: Promise<void> | undefined;
  private sending: Promise<void> | undefined;
  private checking: Promise<SupplyReport> | undefined;
  private closing: Promise<void> | undefined;
  private readonly module: Module;
  private readonly controller: Controller;
  private readonly transport: Transport;
  private readonly pins: PowerPins;
  private readonly onNeedsShow: (() => void) | undefined;
  private readonly writer: Writer;
  private readonly status: StatusByte;

  constructor(module: Module, transport: Transport, pins: PowerPins = {}, onNeedsShow?: () => void) {
    this.module = module;
    this.controller = module.controller;
    this.transport = transport;
    this.pins = pins;
    this.onNeedsShow = onNeedsShow;
    this.writer = new Writer(module, transport.runCost);
    this.status = new StatusByte(transport);
  }

  get bytesSent(): number {
    return this.transport.bytesSent;
  }

  show(frame: Bitmap, changed: readonly Rect[], state: PanelState, scope: SendScope): Promise<void> {
    if (this.closing) return Promise.resolve();
    this.writer.takeFrame(frame, changed);
    this.owesPulse ||= scope === "reset";
    return (this.showing = this.bringTo(withNightSettings(this.module, state), scope));
  }

  watchSupply(wanted: boolean): void {
    this.status.isWanted = wanted;
  }

  async checkSupply(): Promise<SupplyReport> {
    while (this.showing) await Promise.allSettled([this.showing]);
    return (this.checking ??= this.readSupply().finally(() => (this.checking = undefined)));
  }

  close(onStop: "off" | "keep"): Promise<void> {
    return (this.closing ??= this.shutDown(onStop));
  }

  beforeWipe(): Promise<void> | undefined {
    this.wiped = true;
    return this.sending;
  }

  afterWipe(): void {
    // A running `show` starts over by itself, and a panel that never started is retried anyway.
    if (!this.showing && !this.closing && this.knowledge.is !== "cold") this.onNeedsShow?.();
  }

  private async readSupply(): Promise<SupplyReport> {
    const { knowledge, status } = this;
    const isKnown = knowledge.is === "known";
    if (this.closing || !status.isTrusted || (isKnown && !knowledge.state.on)) return "well";
    const reading = await status.read();
    if (this.wiped || reading === "on") return "well";
    return reading === "silent" ? "silent" : isKnown ? "lost" : "well";
  }

  private async bringTo(state: PanelState, scope: SendScope): Promise<void> {
    try {
      if (this.checking) await this.checking;
      do {
        try {
          await this.sequenceFor(state, scope);
          this.knowledge = { is: "known", state };
        } catch (error) {
          if (this.knowledge.is === "known") this.knowledge = { is: "unsure" };
          if (!(error instanceof Interrupted)) throw error;
        }
      } while (this.wiped && !this.closing);
    } finally {
      this.showing = undefined;
    }
  }

  private sequenceFor(state: PanelState, scope: SendScope): Promise<void> {
    const { knowledge } = this;
    this.writer.batch.clear();
    const hasStarted = knowledge.is === "known" || knowledge.is === "unsure";
    if (!hasStarted || this.wiped || this.owesPulse || scope === "start") return this.startUp(state, hasStarted);
    if (knowledge.is !== "known") return this.refresh(state, !state.on, false);
    const before = knowledge.state;
    const mustDarken = changesDarkSettings(this.module, before, state);
    if (scope === "update" && !mustDarken && !needsRefresh(this.module, before, state))
      return this.update(state, before);
    return this.refresh(state, mustDarken || !state.on, !before.on);
  }

  private async startUp(state: PanelState, hasStarted: boolean): Promise<void> {
    const { controller, writer, pins } = this;
    const mustPowerDown = this.owesPulse && hasStarted && !this.wiped;
    this.knowledge = { is: "cold" };
    this.wiped = false;
    if (mustPowerDown) {
      // The pulse may be the very cure for a chip that does not answer.
      await this.powerDown(regainControl(controller)).catch(() => writer.batch.clear());
    }
    // Opens the bus, so that its lines are at rest before the chip leaves reset.
    await this.transport.send(new Batch());
    this.checkOpen();
    let wasReset = false;
    await pins.reset?.pulse(this, this.owesPulse, (pulsed) => {
      wasReset = pulsed;
      this.wiped = false;
    });
    this.owesPulse = false;

    writer.commands(wasReset ? controller.release : regainControl(controller));
    writer.commands([[DISPLAY_OFF], ...startSettings(this.module, state, wasReset)]);
    writer.commands([...setContrast(this.module, state), ...setMode(controller, state.mode)]);
    writer.paint("ram", isBlanked(controller, state));
    await this.flush();
    await this.status.afterDisplayOff();
    await (state.on ? this.powerUp() : this.powerDown());
  }

  /** Display-on comes last, because a chip that lost power holds noise until it is painted. */
  private async refresh(state: PanelState, darken: boolean, wasDark: boolean): Promise<void> {
    const { controller, writer, status } = this;
    const whileDark = darkSettings(this.module, state);
    writer.commands(regainControl(controller));
    if (darken) await this.powerDown();
    const isDark = darken || wasDark || (whileDark.length > 0 && status.isTrusted && (await status.read()) === "off");
    if (isDark) writer.commands(whileDark);
    writer.commands([...steadySettings(this.module, state), ...setContrast(this.module, state)]);
    writer.paint(movesRows(controller, state) ? "ram" : "picture", isBlanked(controller, state));
    writer.commands(setMode(controller, state.mode));
    await this.flush();
    if (state.on) await this.powerUp();
  }

  private async update(state: PanelState, before: PanelState): Promise<void> {
    const { controller, writer } = this;
    if (before.on && !state.on) await this.powerDown();
    const hasNewCommands = !sameCommands(state.commands, before.commands);
    if (hasNewCommands) writer.commands(steadySettings(this.module, state));
    const mayRebalance = hasNewCommands && controller.format.hasColor;
    if (state.contrast !== before.contrast || mayRebalance) writer.commands(setContrast(this.module, state));
    if (!isBlanked(controller, state)) writer.paintChanges();
    if (state.mode !== before.mode) writer.commands(setMode(controller, state.mode));
    if (writer.batch.length > 0) await this.flush();
  }

  private async powerUp(): Promise<void> {
    this.checkUninterrupted();
    await this.pins.supply?.raise();
    this.writer.commands(switchOn(this.module));
    await this.flush();
    await this.status.afterDisplayOn();
  }

  private async powerDown(first: readonly Command[] = []): Promise<void> {
    this.writer.commands([...first, ...switchOff(this.controller)]);
    await this.flush();
    await this.pins.supply?.lower();
  }

  private async flush(): Promise<void> {
    this.checkUninterrupted();
    await (this.sending = this.transport.send(this.writer.batch));
    this.writer.batch.clear();
  }

  private checkOpen(): void {
    if (this.closing) throw new Interrupted();
  }

  private checkUninterrupted(): void {
    this.checkOpen();
    if (this.wiped) throw new Interrupted();
  }

  private async shutDown(onStop: "off" | "keep"): Promise<void> {
    const { controller, writer, transport, pins } = this;
    writer.batch.abandoned = onStop === "off";
    const busIsFree = await endsWithin(SHOW_PATIENCE_MS, this.showing ?? this.checking);
    if (onStop === "off" && this.knowledge.is !== "untouched") {
      if (busIsFree) {
        writer.batch.clear();
        writer.commands([...regainControl(controller), ...switchOff(controller)]);
        await endsWithin(SWITCH_OFF_PATIENCE_MS, (this.sending = transport.send(writer.batch)));
      }
      // Also on a dead bus, where cutting the supply is the only way to darken the panel.
      await Promise.allSettled([pins.supply?.lower()]);
    }
    await endsWithin(RELEASE_PATIENCE_MS, transport.close());
    pins.supply?.release();
    pins.reset?.release();
  }
}
