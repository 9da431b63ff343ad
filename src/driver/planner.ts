import type { RunCost } from "../bus/transport";
import type { Changes } from "../controllers/changes";
import type { Controller } from "../controllers/controller";
import { Pointer, type Window, highNibbleAfter } from "../controllers/pointer";
import { Bands, type WindowCosts } from "./bands";
import { Meter, type Plan } from "./meter";
import { route } from "./route";

/** Long enough for a run to be priced as long runs are. */
const SAMPLE_CELLS = 8;

/** Finds the cheapest way to send the changes, for any controller on any transport. */
export class Planner {
  private readonly controller: Controller;
  private readonly changes: Changes;
  private readonly meter: Meter;
  private readonly bands: Bands | undefined;
  private readonly fullFrame: Plan;
  /** The widest gaps in a page that are cheaper to send than to skip with one column command, and with two. */
  private readonly gaps: readonly [near: number, far: number];

  constructor(controller: Controller, runCost: RunCost, changes: Changes, picture: Window) {
    this.controller = controller;
    this.changes = changes;
    this.meter = new Meter(controller, runCost);
    this.bands = controller.window && new Bands(changes, this.windowCosts(runCost));
    this.fullFrame = this.fill(picture);
    const newRun = runCost(SAMPLE_CELLS) - SAMPLE_CELLS;
    this.gaps = [newRun + runCost(1), newRun + runCost(2)];
  }

  /** The plan that sends all of a window. */
  fill(window: Window): Plan {
    return { mode: this.controller.window ? "window" : "page", windows: [window] };
  }

  /** Undefined when nothing has changed. */
  plan(pointer: Pointer): Plan | undefined {
    const rows = this.changes.changedRows();
    if (rows.length === 0) return undefined;
    const rivals: Plan[] = [];
    if (this.bands)
      rivals.push({ mode: "window", windows: route(this.bands.cover(rows), pointer.window, this.bands.costs) });
    if (this.controller.page) rivals.push({ mode: "page", windows: this.spans(rows) });
    let best = this.fullFrame;
    let lowest = this.meter.price(best, pointer);
    for (const rival of rivals) {
      const price = this.meter.price(rival, pointer);
      if (price < lowest) [best, lowest] = [rival, price];
    }
    return best;
  }

  private spans(rows: readonly number[]): Window[] {
    const { changes } = this;
    const [near, far] = this.gaps;
    const spans: Window[] = [];
    for (const row of rows) {
      let left = changes.nextChanged(row, 0);
      for (let start = left; start >= 0;) {
        const end = changes.nextUnchanged(row, start);
        start = changes.nextChanged(row, end);
        const isNear = start >> 4 === highNibbleAfter(left, end - 1, this.controller.ram);
        if (start >= 0 && start - end <= (isNear ? near : far)) continue;
        spans.push({ left, right: end - 1, top: row, bottom: row });
        left = start;
      }
    }
    return spans;
  }

  /** Measured on the real commands, so that no chip or bus needs figures of its own. */
  private windowCosts(runCost: RunCost): WindowCosts {
    const first = { left: 0, right: SAMPLE_CELLS - 1, top: 0, bottom: 0 };
    const price = (...windows: Window[]): number =>
      this.meter.price({ mode: "window", windows: [first, ...windows] }, new Pointer(this.controller));
    const { cellBytes } = this.controller.ram;
    const cell = (runCost(2 * SAMPLE_CELLS) - runCost(SAMPLE_CELLS)) * (cellBytes / SAMPLE_CELLS);
    const pixels = SAMPLE_CELLS * cell;
    const newRun = runCost(SAMPLE_CELLS * cellBytes) - pixels;
    // Data that follows data with no command between would otherwise seem to start for nothing.
    const write = Math.max(newRun, price(first) - price() - pixels);
    const commandsFor = (next: Window): number => price(next) - price() - pixels - write;
    return {
      cell,
      write,
      oneRange: commandsFor({ ...first, top: 1, bottom: 1 }),
      bothRanges: commandsFor({ left: 1, right: SAMPLE_CELLS, top: 1, bottom: 1 }),
    };
  }
}
