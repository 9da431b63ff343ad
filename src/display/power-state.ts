import type { PanelState } from "../driver/panel";
import type { Alarm, Alarms } from "./alarms";

const FADE_STEP_MS = 30;
const DIMMED_SHARE = 1 / 4;

/** From 0 to 255, or as dim as the chip safely goes. */
export type Contrast = number | "night";

interface PowerSettings {
  readonly contrast: number;
  readonly dimTo: "quarter" | "night";
  readonly dimAfterSeconds: number;
  readonly sleepAfterSeconds: number;
}

/** Everything about a panel but its picture: power, contrast, commands, and resting when idle. */
export class PowerState {
  private settings: PowerSettings = { contrast: 0, dimTo: "quarter", dimAfterSeconds: 0, sleepAfterSeconds: 0 };
  private wanted: PanelState = { on: true, contrast: 0, mode: "normal", commands: [] };
  private rest: "awake" | "dimmed" | "asleep" = "awake";
  private fade: { from: number; to: Contrast; began: number; ms: number } | undefined;
  private readonly alarms: Record<"off" | "dim" | "sleep" | "fade", Alarm>;

  /** `onChange` hears of the changes that time makes. */
  constructor(alarms: Alarms, onChange: () => void) {
    const after = (change: () => void): Alarm =>
      alarms.add(() => {
        change();
        onChange();
      });
    this.alarms = {
      off: after(() => this.switch(false)),
      dim: after(() => (this.rest = this.rest === "awake" ? "dimmed" : this.rest)),
      sleep: after(() => (this.rest = "asleep")),
      fade: after(() => this.stepFade()),
    };
  }

  /** What messages have asked for. */
  get requested(): PanelState {
    return this.wanted;
  }

  /** The same, dimmed or asleep if it is idle. */
  get state(): PanelState {
    const { wanted, rest } = this;
    if (rest === "awake") return wanted;
    if (rest === "asleep") return { ...wanted, on: false };
    return this.settings.dimTo === "night"
      ? { ...wanted, night: true }
      : { ...wanted, contrast: Math.round(wanted.contrast * DIMMED_SHARE) };
  }

  get canRest(): boolean {
    return this.settings.dimAfterSeconds > 0 || this.settings.sleepAfterSeconds > 0;
  }

  get isResting(): boolean {
    return this.rest !== "awake";
  }

  get defaultContrast(): number {
    return this.settings.contrast;
  }

  /** A setting that was edited wins over what a message had set. */
  configure(settings: PowerSettings): void {
    const before = this.settings;
    this.settings = settings;
    if (settings.contrast !== before.contrast) this.setContrast(settings.contrast);
    const restChanged =
      settings.dimAfterSeconds !== before.dimAfterSeconds || settings.sleepAfterSeconds !== before.sleepAfterSeconds;
    if (restChanged) this.wake();
  }

  wake(): void {
    this.rest = "awake";
    this.alarms.dim.setIn(this.settings.dimAfterSeconds * 1000);
    this.alarms.sleep.setIn(this.settings.sleepAfterSeconds * 1000);
  }

  switch(on: boolean, offAfterMs = 0): void {
    this.wanted = { ...this.wanted, on };
    this.alarms.off.setIn(on ? offAfterMs : 0);
    if (on) this.wake();
  }

  /** A fade to night goes to 0 first. */
  setContrast(to: Contrast, fadeMs = 0): void {
    this.fade = { from: this.wanted.contrast, to, began: performance.now(), ms: fadeMs };
    this.stepFade();
  }

  /** Takes over the state that a raw command has led to. */
  adopt(next: PanelState): void {
    if (next.on !== this.wanted.on) this.switch(next.on);
    if (next.contrast !== this.wanted.contrast || next.night !== this.wanted.night) this.setContrast(next.contrast);
    this.wanted = next;
  }

  /** True if the chip holds some, and so needs its module's settings again. */
  forgetCommands(): boolean {
    const { commands } = this.wanted;
    this.wanted = { ...this.wanted, mode: "normal", commands: [] };
    return commands.length > 0;
  }

  private stepFade(): void {
    if (!this.fade) return;
    const { from, began, ms } = this.fade;
    const to = this.fade.to === "night" ? 0 : this.fade.to;
    const elapsed = performance.now() - began;
    const isOver = elapsed >= ms || from === to;
    const contrast = isOver ? to : Math.round(from + ((to - from) * elapsed) / ms);
    this.wanted = { ...this.wanted, contrast, night: isOver && this.fade.to === "night" };
    if (isOver) this.fade = undefined;
    this.alarms.fade.setIn(isOver ? 0 : Math.min(ms - elapsed, Math.max(FADE_STEP_MS, ms / Math.abs(to - from))));
  }
}
