import { applyCommand } from "../driver/commands";
import type { Bitmap } from "../graphics/bitmap";
import type { Module } from "../modules/module";
import { sameModule } from "../modules/profile";
import type { Pages } from "../scene/pages";
import type { BoxUpdate, Canvas, ClearScope } from "../scene/placement";
import { Scene, type SceneView } from "../scene/scene";
import type { HardwareError } from "../values/errors";
import { Alarms } from "./alarms";
import { Controls } from "./controls";
import { type DrawJob, DrawQueue } from "./draw-queue";
import type { MountedModule } from "./glass";
import { Output } from "./output";
import { Pacer } from "./pacer";
import { type Done, PendingCompletions } from "./pending-completions";
import { PowerState } from "./power-state";
import { type Setup, canvasOf } from "./configuration";
import { TEST_CARD, testCard } from "./test-card";

export type DisplayStatus =
  { state: "starting" | "ready" | "virtual" | "off" | "asleep" | "closed" } | { state: "failed"; error: HardwareError };

export type DisplayEvent = "frame" | "status";

const LAST_FLUSH_MS = 300;

/** One physical panel and its framebuffer. It outlives a deploy: `close` stops only the hardware and the timers. */
export class Display {
  private setup: Setup;
  private readonly scene: Scene;
  private readonly alarms = new Alarms();
  private readonly pacer = new Pacer(this.alarms, () => this.flush());
  private readonly power = new PowerState(this.alarms, () => this.pacer.flushAt(0));
  private readonly output = new Output(this.alarms, () => this.pacer.flushAt(0));
  private readonly expiry = this.alarms.add(() => this.expire());
  private readonly queue = new DrawQueue({
    hold: () => this.pacer.hold(),
    draw: (job, update) => {
      if (job.canvas === this.canvas) this.draw(update);
      return job.canvas === this.canvas;
    },
  });
  private readonly completions = new PendingCompletions();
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
      power: this.power,
      pages: this.scene.pages,
      applyCommand: (value, field) => applyCommand(this.module, this.power.requested, value, field),
      demand: (scope) => this.output.demand(scope),
      notePageTurn: () => this.scene.notePageTurn(),
    });
  }

  get module(): Module {
    return this.setup.module;
  }

  get mounted(): MountedModule {
    return this.setup;
  }

  /** It stays the same object until the size or depth changes. */
  get canvas(): Canvas {
    return this.scene.canvas;
  }

  get pages(): Pick<Pages, "current" | "names" | "has"> {
    return this.scene.pages;
  }

  /** The framebuffer itself, as the last flush began with it: copy it to keep it. */
  get frame(): Bitmap {
    return this.scene.frame;
  }

  get counters(): Readonly<{ frames: number; bytes: number }> {
    return this.output.counters;
  }

  get status(): DisplayStatus {
    const { link } = this.output;
    if (link.state === "failed") return { state: "failed", error: link.error };
    if (link.state === "closed" || (link.state === "starting" && this.setup.wiring)) return link;
    if (!this.power.state.on) return { state: this.power.requested.on ? "asleep" : "off" };
    return { state: this.setup.wiring ? "ready" : "virtual" };
  }

  /** Opens the panel, or applies new settings to the open one. Throws, with nothing changed, if they cannot work. */
  open(setup: Setup, panelIsFree?: Promise<unknown>): void {
    const [before, { module, behaviour }, canvas] = [this.setup, setup, canvasOf(setup)];
    this.output.configure(setup);
    if (panelIsFree) this.output.waitFor(panelIsFree);
    this.setup = setup;
    this.closing = undefined;
    if (JSON.stringify(canvas) !== JSON.stringify(this.canvas)) this.scene.resize(canvas);
    if (!sameModule(module, before.module)) this.power.forgetCommands();
    if (String(behaviour.pages) !== String(before.behaviour.pages)) this.scene.pages.pick(undefined);
    this.scene.pages.list(behaviour.pages);
    this.power.configure({ ...behaviour, contrast: behaviour.contrast ?? module.contrast });
    if (behaviour.contrast !== before.behaviour.contrast) this.power.setContrast(this.power.defaultContrast);
    this.pacer.pace = behaviour;
    this.alarms.resume();
    this.pacer.noteChange();
    this.announce();
  }

  close(): Promise<void> {
    return (this.closing ??= this.shutDown());
  }

  /** Runs a drawing that may be slow, in turn with the others for its box. */
  submit(job: DrawJob): void {
    this.queue.submit(job);
  }

  clear(what: ClearScope): void {
    this.queue.cancel(this.scene.matcher(what));
    this.scene.clear(what);
  }

  /** Schedules a flush, and calls `done` when it is on the glass or a later change with the same key replaces it. */
  commit(key: string, done?: Done): void {
    if (this.closing) return done?.();
    this.pacer.noteChange();
    if (done) this.completions.add(key, done);
  }

  /** For the answer to a key: the next flush comes as soon as the frame rate allows. */
  hurry(): void {
    if (!this.closing) this.pacer.noteUrgentChange();
  }

  /** Drops what belongs to nodes that no longer run here. */
  keepOwners(isRunning: (owner: string) => boolean): void {
    this.queue.cancel(({ owner }) => !isRunning(owner));
    this.scene.keepOwners(isRunning);
    this.controls.keepOwners(isRunning);
    this.pacer.noteChange();
  }

  /** The node that last drew a box. */
  ownerOf(key: string): string | undefined {
    return this.scene.find(key)?.placement.owner;
  }

  /** Its place among the boxes of its layer and rank. */
  orderOf(key: string): number | undefined {
    return this.scene.find(key)?.order;
  }

  /** Upright, with all that has been drawn so far, flushed or not. */
  view(): SceneView {
    return this.scene.view(performance.now());
  }

  showTestCard(seconds: number): void {
    this.draw(testCard(this.canvas, seconds));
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
  private draw(update: BoxUpdate): void {
    this.scene.draw(update);
    this.expiry.setNoLaterThan(update.endsAt);
    this.pacer.noteChange();
  }

  private async flush(): Promise<void> {
    const areas = this.scene.compose(performance.now());
    this.output.noteChanged(areas);
    if (areas.length > 0) this.hasNewFrame = true;
    // Telling what has changed takes a copy of the picture, which a display that never rests can do without.
    if (this.power.canRest && this.scene.takeActivity()) this.power.wake();
    this.completions.flushBegan();
    const showsCard = this.scene.find(TEST_CARD)?.isLive ?? false;
    const state = showsCard ? { ...this.power.state, on: true } : this.power.state;
    const sending = this.output.send(this.scene.frame, state, !showsCard);
    if (this.hasNewFrame) this.emit("frame");
    this.hasNewFrame = false;
    if (!(await sending)) return;

    const { link } = this.output;
    if (link.state === "failed") this.pacer.flushAt(link.retryAt);
    if (state.on) this.pacer.flushAt(this.scene.dueAt);
    this.announce();
    if (link.state === "failed") this.completions.flushFailed(link.error);
    else this.completions.flushSucceeded();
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
    this.completions.releaseAll();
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
