import { applyCommand } from "../driver/commands";
import { still } from "../graphics/art";
import type { Bitmap } from "../graphics/bitmap";
import { type Rect, whole } from "../graphics/geometry";
import type { Module } from "../modules/module";
import { sameModule } from "../modules/profile";
import type { HardwareError } from "../values/errors";
import { drawTestCard } from "../widgets/test-card";
import { Alarms } from "./alarms";
import type { Canvas } from "./box";
import { Controls } from "./controls";
import type { ClearScope, Drawing, Placement } from "./drawing";
import { Light } from "./light";
import { uprightSize } from "./orientation";
import { Output } from "./output";
import { Pacer } from "./pacer";
import { type Done, Receipts } from "./receipts";
import { Scene } from "./scene";
import type { Setup } from "./setup";
import { type Job, SlowDrawings } from "./slow-drawings";

export type DisplayStatus =
  { state: "starting" | "ready" | "virtual" | "off" | "asleep" | "closed" } | { state: "failed"; error: HardwareError };

export type DisplayEvent = "frame" | "status";

const TEST_CARD = "test card";
const LAST_FLUSH_MS = 300;

export function canvasOf({ module, behaviour }: Pick<Setup, "module" | "behaviour">): Canvas {
  return { ...uprightSize(module.size, behaviour.rotation), levels: module.controller.levels };
}

/** One physical panel and its framebuffer. It outlives a deploy: `close` stops only the hardware and the timers. */
export class Display {
  private setup: Setup;
  private readonly scene: Scene;
  private readonly alarms = new Alarms();
  private readonly pacer = new Pacer(this.alarms, () => this.flush());
  private readonly light = new Light(this.alarms, () => this.pacer.flushAt(0));
  private readonly output = new Output(this.alarms, () => this.pacer.flushAt(0));
  private readonly expiry = this.alarms.add(() => this.expire());
  private readonly slow = new SlowDrawings(() => this.pacer.hold());
  private readonly receipts = new Receipts();
  private readonly watchers = new Set<(event: DisplayEvent) => void>();
  private announced = "";
  private hasNewFrame = false;
  private closing: Promise<void> | undefined;
  readonly controls: Controls;

  /** Touches no hardware. */
  constructor(setup: Setup) {
    this.setup = setup;
    this.scene = new Scene(canvasOf(setup));
    this.controls = new Controls({
      light: this.light,
      pages: this.scene.pages,
      applyCommand: (value, field) => applyCommand(this.module, this.light.requested, value, field),
      demand: (effort) => this.output.demand(effort),
    });
  }

  get module(): Module {
    return this.setup.module;
  }

  /** As nodes draw on it. It stays the same object until the size or depth changes. */
  get size(): Canvas {
    return this.scene.canvas;
  }

  get page(): string {
    return this.scene.pages.current;
  }

  get pages(): readonly string[] {
    return this.scene.pages.names;
  }

  get contrast(): number {
    return this.light.state.contrast;
  }

  get counters(): Readonly<{ frames: number; bytes: number }> {
    return this.output.counters;
  }

  get status(): DisplayStatus {
    const { link } = this.output;
    if (link.state === "failed") return { state: "failed", error: link.error };
    if (link.state === "closed" || (link.state === "starting" && this.setup.wiring)) return link;
    if (!this.light.state.on) return { state: this.light.requested.on ? "asleep" : "off" };
    return { state: this.setup.wiring ? "ready" : "virtual" };
  }

  /** Opens the panel, or applies new settings to the open one. Throws, with nothing changed, if they cannot work. */
  open(setup: Setup): void {
    const [before, { module, behaviour }, canvas] = [this.setup, setup, canvasOf(setup)];
    this.output.configure(setup);
    this.setup = setup;
    this.closing = undefined;
    if (JSON.stringify(canvas) !== JSON.stringify(this.size)) {
      this.slow.cancel(() => true);
      this.scene.resize(canvas);
    }
    if (!sameModule(module, before.module)) this.light.forgetCommands();
    if (String(behaviour.pages) !== String(before.behaviour.pages)) this.scene.pages.pick(undefined);
    this.scene.pages.list(behaviour.pages);
    this.light.configure({ ...behaviour, contrast: behaviour.contrast ?? module.contrast });
    this.pacer.pace = behaviour;
    this.alarms.resume();
    this.pacer.noteChange();
    this.announce();
  }

  close(): Promise<void> {
    return (this.closing ??= this.shutDown());
  }

  /** Draws at once. Throws, with nothing changed, past the limit of pages. */
  draw(drawing: Drawing, options: { order?: number; keepLifetime?: boolean } = {}): void {
    const { key, lifetimeMs } = drawing.placement;
    let endsAt = lifetimeMs > 0 ? performance.now() + lifetimeMs : Infinity;
    if (options.keepLifetime && lifetimeMs > 0) endsAt = Math.min(endsAt, this.scene.find(key)?.endsAt ?? Infinity);
    this.scene.draw(drawing, endsAt, options.order);
    this.expiry.setNoLaterThan(endsAt);
    this.pacer.noteChange();
  }

  /** Runs a drawing that may be slow, in turn with the others for its box. `order` is its rank if the box is new. */
  submit(job: (order: number) => Job): void {
    this.slow.submit(job(this.scene.reserveOrder()));
  }

  clear(what: ClearScope): void {
    this.slow.cancel((placement) => this.scene.isWithin(what, placement, () => placement.rect));
    this.scene.clear(what);
  }

  /** Schedules a flush, and calls `done` when it is on the glass or a later change with the same key replaces it. */
  commit(key: string, done?: Done): void {
    if (this.closing) return done?.();
    this.pacer.noteChange();
    if (done) this.receipts.add(key, done);
  }

  /** Drops what belongs to nodes that no longer run here. */
  keepOwners(isRunning: (owner: string) => boolean): void {
    this.slow.cancel(({ owner }) => !isRunning(owner));
    this.scene.keepOwners(isRunning);
    this.controls.keepOwners(isRunning);
    this.pacer.noteChange();
  }

  /** A box's last drawing, even if its lifetime is over. */
  recall(key: string): Readonly<Retained> | undefined {
    return this.scene.find(key);
  }

  /** Least recently drawn first. */
  recallAll(owner: string): readonly Readonly<Retained>[] {
    return this.scene.ownedBy(owner);
  }

  /** The boxes that show, bottom to top, each with what it really covers. */
  boxes(): { owner: string; rect: Rect; ink: Rect }[] {
    this.compose();
    return this.scene.shown.map(({ placement: { owner, rect }, painted }) => ({ owner, rect, ink: painted!.bounds }));
  }

  /** Upright, with all that has been drawn so far. It is the framebuffer itself: copy it to keep it. */
  picture(): Bitmap {
    this.compose();
    return this.scene.frame;
  }

  showTestCard(seconds: number): void {
    const { size } = this;
    const box = { key: TEST_CARD, owner: TEST_CARD, page: "", layer: Number.MAX_SAFE_INTEGER, rect: whole(size) };
    const look = { kind: "image", color: 255, background: 0, lifetimeMs: seconds * 1000, wake: true } as const;
    this.draw({
      placement: { ...box, ...look },
      render: () => still(drawTestCard(size, size.levels)),
      memo: undefined,
    });
  }

  watch(listener: (event: DisplayEvent) => void): () => void {
    this.watchers.add(listener);
    return () => this.watchers.delete(listener);
  }

  private compose(): void {
    const { areas, wakes } = this.scene.compose(performance.now());
    this.output.noteChanged(areas);
    if (this.controls.takePageTurn() ? areas.length > 0 : wakes) this.light.wake();
    if (areas.length > 0) this.hasNewFrame = true;
  }

  private async flush(): Promise<void> {
    this.compose();
    this.receipts.flushBegan();
    const showsCard = this.scene.find(TEST_CARD)?.isLive ?? false;
    const state = showsCard ? { ...this.light.state, on: true } : this.light.state;
    const wasFailed = this.output.link.state === "failed";
    const sending = this.output.send(this.scene.frame, state, !showsCard);
    if (this.hasNewFrame) this.emit("frame");
    this.hasNewFrame = false;
    if (!(await sending)) return;

    const { link } = this.output;
    if (link.state === "failed") this.pacer.flushAt(link.retryAt);
    if (state.on) this.pacer.flushAt(this.scene.nextStepAt);
    this.announce();
    if (link.state !== "failed") this.receipts.flushSucceeded();
    else if (!wasFailed) this.receipts.outageBegan(link.error);
  }

  private expire(): void {
    this.expiry.setAt(this.scene.expire(performance.now()));
    this.pacer.noteChange();
  }

  private async shutDown(): Promise<void> {
    this.alarms.suspend();
    if (this.setup.behaviour.onStop === "keep" && this.output.link.state === "ready") {
      // What stays on the glass should be the last thing drawn, but a dead bus must not hold up the stop.
      await new Promise<void>((resolve) => {
        const timer = setTimeout(resolve, LAST_FLUSH_MS);
        void this.pacer.finish().then(() => resolve(clearTimeout(timer)));
      });
    }
    const closed = this.output.close();
    this.receipts.releaseAll();
    this.announce();
    await closed;
  }

  private announce(): void {
    const { status } = this;
    const summary = status.state === "failed" ? status.error.message : status.state;
    if (summary === this.announced) return;
    this.announced = summary;
    this.emit("status");
  }

  private emit(event: DisplayEvent): void {
    for (const watcher of this.watchers) watcher(event);
  }
}

export interface Retained {
  placement: Placement;
  memo: unknown;
  expired: boolean;
  outdated: boolean;
}
