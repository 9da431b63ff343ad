import type { RunCost } from "../bus/transport";
import type { Controller } from "../controllers/controller";
import type { AddressingMode, Pointer, Sink, Window } from "../controllers/pointer";

export interface Plan {
  readonly mode: AddressingMode;
  readonly windows: readonly Window[];
}

/** Prices a plan by running the code that would send it. */
export class Meter implements Sink {
  private total = 0;
  private runLength = 0;
  private runIsData = false;
  private readonly controller: Controller;
  private readonly runCost: RunCost;

  constructor(controller: Controller, runCost: RunCost) {
    this.controller = controller;
    this.runCost = runCost;
  }

  price({ mode, windows }: Plan, from: Pointer): number {
    const pointer = from.copy();
    this.total = 0;
    for (const window of windows) pointer.write(this, mode, window);
    this.endRun();
    return this.total;
  }

  opcode(): void {
    this.add(false, 1);
  }

  parameter(): void {
    this.add(this.controller.parametersAreData, 1);
  }

  pixels({ left, right, top, bottom }: Window): void {
    this.add(true, (right - left + 1) * (bottom - top + 1) * this.controller.ram.cellBytes);
  }

  private add(isData: boolean, count: number): void {
    if (isData !== this.runIsData) this.endRun();
    this.runIsData = isData;
    this.runLength += count;
  }

  private endRun(): void {
    if (this.runLength > 0) this.total += this.runCost(this.runLength);
    this.runLength = 0;
  }
}
