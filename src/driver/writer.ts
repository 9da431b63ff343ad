import { Batch } from "../bus/batch";
import type { RunCost } from "../bus/transport";
import type { Command } from "../controllers/command-table";
import type { Controller } from "../controllers/controller";
import { PackedRam } from "../controllers/packed-ram";
import { Pointer, type Sink, type Window, writeCommand } from "../controllers/pointer";
import type { Bitmap } from "../graphics/bitmap";
import { type Rect, whole } from "../graphics/geometry";
import type { Module } from "../modules/module";
import type { Plan } from "./meter";
import { Planner } from "./planner";

/**
 * Turns frames and commands into a batch. It takes each batch as delivered, so after one that was not,
 * the next must `paint`.
 */
export class Writer implements Sink {
  readonly batch = new Batch();
  private pointer: Pointer;
  private hasFrame = false;
  private source: Uint8Array;
  private readonly controller: Controller;
  private readonly ram: PackedRam;
  private readonly picture: Window;
  private readonly planner: Planner;

  constructor(module: Module, runCost: RunCost) {
    this.controller = module.controller;
    this.pointer = new Pointer(module.controller);
    this.ram = new PackedRam(module);
    this.source = this.ram.bytes;
    this.picture = this.ram.cellsOf(whole(module.size));
    this.planner = new Planner(module.controller, runCost, this.ram.changes, this.picture);
  }

  takeFrame(frame: Bitmap, changed: readonly Rect[]): void {
    for (const area of this.hasFrame ? changed : [whole(frame)]) this.ram.pack(frame, area);
    this.hasFrame = true;
  }

  commands(commands: readonly Command[]): void {
    for (const command of commands) writeCommand(this, command);
  }

  /** Adds what has changed since it was last added. */
  paintChanges(): void {
    const plan = this.planner.plan(this.pointer);
    if (plan) this.follow(plan);
  }

  /** Adds the whole picture, or all of RAM, and trusts nothing about the chip's addressing. */
  paint(extent: "picture" | "ram", blank: boolean): void {
    const { bytes, everything } = this.ram;
    this.pointer = new Pointer(this.controller);
    if (blank) this.source = new Uint8Array(bytes.length);
    this.follow(this.planner.fill(extent === "ram" ? everything : this.picture));
    this.source = bytes;
  }

  opcode(byte: number): void {
    this.batch.add(false, byte);
  }

  parameter(byte: number): void {
    this.batch.add(this.controller.parametersAreData, byte);
  }

  pixels({ left, right, top, bottom }: Window): void {
    const { cellBytes } = this.controller.ram;
    for (let row = top; row <= bottom; row++) {
      this.batch.addData(this.source, row * this.ram.bytesPerRow + left * cellBytes, (right - left + 1) * cellBytes);
    }
  }

  private follow({ mode, windows }: Plan): void {
    for (const window of windows) this.pointer.write(this, mode, window);
    this.ram.changes.clear();
  }
}
