import { applyCommand } from "../driver/commands";
import type { Bitmap } from "../graphics/bitmap";
import type { Rect } from "../graphics/geometry";
import type { Module } from "../modules/module";
import { sameModule } from "../modules/profile";
import type { HardwareError } from "../values/errors";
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
import { TEST_CARD, testCard } from "./test-card";

export type DisplayStatus =
  { state: "starting" | "ready" | "virtual" | "off" | "asleep" | "closed" } | { state: "failed"; error: HardwareError };

export type DisplayEvent = "frame" | "status";

/** What a box holds, or will hold once its picture is decoded. */
export interface Retained {
  readonly placement: Placement;
  readonly memo: unknown;
  readonly expired: boolean;
  /** It is for a panel of another size or depth. */
  readonly outdated: boolean;
  /** It has not been drawn yet. */
  readonly isPending?: boolean;
}

const LAST_FLUSH_MS = 300;

export function canvasOf({ module, behaviour }: Pick<Setup, "module" | "behaviour">): Canvas {
  return { ...uprightSize(module.size, behaviour.rotation), format: module.controller.format };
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
  private readonly slow = new SlowDrawings({
    hold: () => this.pacer.hold(),
    reserveOrder: () => this.scene.reserveOrder(),
    draw: (job, drawing, order) => this.draw(drawing, job, order),
  });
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
      demand: (scope) => this.output.demand(scope),
      notePageTurn: () => this.scene.notePageTurn(),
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
    if (JSON.stringify(canvas) !== JSON.stringify(this.size)) this.scene.resize(canvas);
    if (!sameModule(module, before.module)) this.light.forgetCommands();
    if (String(behaviour.pages) !== String(before.behaviour.pages)) this.scene.pages.pick(undefined);
    this.scene.pages.list(behaviour.pages);
    this.light.configure({ ...behaviour, contrast: behaviour.contrast ?? module.contrast });
    if (behaviour.contrast !== before.behaviour.contrast) this.light.setContrast(this.light.defaultContrast);
    this.pacer.pace = behaviour;
    this.alarms.resume();
    this.pacer.noteChange();
    this.announce();
  }

  close(): Promise<void> {
    return (this.closing ??= this.shutDown());
  }

  /** Runs a drawing that may be slow, in turn with the others for its box. */
  submit(job: Job): void {
    this.slow.submit(job);
  }

  clear(what: ClearScope): void {
    this.slow.cancel(this.scene.matcher(what));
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

  /** A box's last drawing, even if its lifetime is over or it is still being decoded. */
  recall(key: string): Retained | undefined {
    const job = this.slow.latest(key);
    if (!job) return this.scene.find(key);
    const { placement, memo, canvas, isRedraw } = job;
    return { placement, memo, expired: false, outdated: canvas !== this.size, isPending: !isRedraw };
  }

  /** Least recently drawn first. */
  recallAll(owner: string): Retained[] {
    const keys = new Set([...this.scene.ownedBy(owner).map(({ placement }) => placement.key), ...this.slow.keys]);
    return [...keys].flatMap((key) => this.recall(key) ?? []).filter(({ placement }) => placement.owner === owner);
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
    this.draw(testCard(this.size, seconds), { canvas: this.size, isRedraw: false });
  }

  /** Makes the next flush announce a frame, whether or not the picture has changed. */
  repeatFrame(): void {
    this.hasNewFrame = true;
    this.pacer.noteChange();
  }

  watch(listener: (event: DisplayEvent) => void): () => void {
    this.watchers.add(listener);
    return () => this.watchers.delete(listener);
  }

  /** Throws, with nothing changed, past the limit of pages. */
  private draw(drawing: Drawing, { canvas, isRedraw }: Pick<Job, "canvas" | "isRedraw">, order?: number): void {
    const { key, lifetimeMs, wake } = drawing.placement;
    let endsAt = lifetimeMs > 0 ? performance.now() + lifetimeMs : Infinity;
    if (isRedraw && lifetimeMs > 0) endsAt = Math.min(endsAt, this.scene.find(key)?.endsAt ?? Infinity);
    const box = this.scene.draw(drawing, { endsAt, wakes: wake && !isRedraw, order });
    box.outdated = canvas !== this.size;
    this.expiry.setNoLaterThan(endsAt);
    this.pacer.noteChange();
  }

  private compose(): void {
    const areas = this.scene.compose(performance.now());
    this.output.noteChanged(areas);
    if (areas.length > 0) this.hasNewFrame = true;
  }

  private async flush(): Promise<void> {
    this.compose();
    if (this.scene.takeActivity()) this.light.wake();
    this.receipts.flushBegan();
    const showsCard = this.scene.find(TEST_CARD)?.isLive ?? false;
    const state = showsCard ? { ...this.light.state, on: true } : this.light.state;
    const sending = this.output.send(this.scene.frame, state, !showsCard);
    if (this.hasNewFrame) this.emit("frame");
    this.hasNewFrame = false;
    if (!(await sending)) return;

    const { link } = this.output;
    if (link.state === "failed") this.pacer.flushAt(link.retryAt);
    if (state.on) this.pacer.flushAt(this.scene.nextStepAt);
    this.announce();
    if (link.state === "failed") this.receipts.flushFailed(link.error);
    else this.receipts.flushSucceeded();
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
      // A deploy may have opened it again meanwhile.
      if (!this.closing) return;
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
