import { isDeepStrictEqual } from "node:util";
import { createPanel } from "../driver/create-panel";
import type { SendScope, PanelState } from "../driver/panel";
import type { Bitmap } from "../graphics/bitmap";
import type { Point, Rect } from "../graphics/geometry";
import { sameModule } from "../modules/profile";
import type { Alarm, Alarms } from "./alarms";
import { Damage } from "../scene/damage";
import { Link, type LinkState } from "./link";
import { Orienter } from "./orientation";
import type { Setup } from "./configuration";

/** It comes home every fourth step, so the last row and column are never lost for good. */
const ORBIT: readonly Point[] = [
  [0, 0],
  [1, 0],
  [1, 1],
  [0, 1],
];

/** Each check is four bytes on the wire. */
const SUPPLY_CHECK_MS = 1000;

/** The way from the framebuffer to the glass: orientation, pixel shift, upkeep, and the panel's opening and closing. */
export class Output {
  readonly counters = { frames: 0, bytes: 0 };
  private open: { setup: Setup; link: Link; orienter: Orienter } | undefined;
  private closing: Promise<unknown> | undefined;
  private readonly unsent = new Damage();
  private orbitStep = 0;
  private readonly refreshAlarm: Alarm;
  private readonly shiftAlarm: Alarm;
  private readonly supplyAlarm: Alarm;
  private readonly needsFlush: () => void;

  constructor(alarms: Alarms, needsFlush: () => void) {
    this.needsFlush = needsFlush;
    this.refreshAlarm = alarms.add(() => {
      this.refreshAlarm.setIn((this.open?.setup.behaviour.refreshSeconds ?? 0) * 1000);
      this.demand("refresh");
    });
    this.shiftAlarm = alarms.add(() => {
      this.shiftAlarm.setIn((this.open?.setup.behaviour.pixelShiftSeconds ?? 0) * 1000);
      this.orbitStep = (this.orbitStep + 1) % ORBIT.length;
      needsFlush();
    });
    this.supplyAlarm = alarms.add(() => void this.checkSupply());
  }

  get link(): LinkState {
    return this.open?.link.current ?? { state: "closed" };
  }

  /** Keeps the panel that is open if it is still the right one. Throws if the module lacks the interface. */
  configure(setup: Setup): void {
    const { module, wiring, behaviour } = setup;
    const { open } = this;
    const isSame = open && sameModule(open.setup.module, module) && isDeepStrictEqual(open.setup.wiring, wiring);
    const link = isSame ? open.link : new Link(createPanel(module, wiring, () => this.demand("update")));
    if (!isSame) void this.close();
    this.open = { setup, link, orienter: new Orienter(module.size, behaviour, module.controller.format.planes) };
    this.orbitStep = 0;
    this.refreshAlarm.setIn(behaviour.refreshSeconds * 1000);
    this.shiftAlarm.setIn(behaviour.pixelShiftSeconds * 1000);
    const watchesSupply = wiring?.interface === "i2c" && behaviour.refreshSeconds > 0;
    link.panel.watchSupply(watchesSupply);
    this.supplyAlarm.setIn(watchesSupply ? SUPPLY_CHECK_MS : 0);
  }

  /** Sends nothing until another user of the panel has let go of it. */
  waitFor(panelIsFree: Promise<unknown>): void {
    this.closing = Promise.all([this.closing, panelIsFree]);
  }

  noteChanged(areas: readonly Rect[]): void {
    for (const area of areas) this.unsent.add(area);
  }

  demand(scope: SendScope): void {
    this.open?.link.demand(scope);
    this.needsFlush();
  }

  /** Never rejects. Resolves to false if the panel was closed or replaced meanwhile. */
  async send(picture: Bitmap, state: PanelState, mayShift: boolean): Promise<boolean> {
    const { open } = this;
    if (this.closing) await this.closing;
    if (!open || open !== this.open) return false;
    const { link, orienter } = open;
    const { frame, changed } = orienter.apply(picture, this.unsent.take(), ORBIT[mayShift ? this.orbitStep : 0]);
    const bytesBefore = link.panel.bytesSent;
    await link.send(frame, changed, state);
    const bytes = link.panel.bytesSent - bytesBefore;
    this.counters.bytes += bytes;
    if (bytes > 0 && changed.length > 0) this.counters.frames++;
    return open === this.open;
  }

  async close(): Promise<void> {
    const { open } = this;
    this.open = undefined;
    const closing = (this.closing = Promise.all([this.closing, open?.link.close(open.setup.behaviour.onStop)]));
    await closing;
    if (this.closing === closing) this.closing = undefined;
  }

  /** The next check waits for this one, so that they do not pile up on a dead bus. */
  private async checkSupply(): Promise<void> {
    const { open } = this;
    if (await open?.link.checkSupply()) this.needsFlush();
    if (open && open === this.open) this.supplyAlarm.setIn(SUPPLY_CHECK_MS);
  }
}
