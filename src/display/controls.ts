import type { SendScope, PanelState } from "../driver/panel";
import type { Contrast, PowerState } from "./power-state";
import type { Pages } from "../scene/pages";

export type PowerAction = "on" | "off" | "toggle" | "reset";

interface ControlledParts {
  power: PowerState;
  pages: Pages;
  applyCommand(value: unknown, field: string): PanelState;
  demand(scope: SendScope): void;
  notePageTurn(): void;
}

/** What messages change besides boxes. Each change lasts as long as the node that last made it. */
export class Controls {
  private readonly parts: ControlledParts;
  private readonly setBy = new Map<"power" | "contrast" | "commands" | "page", string>();

  constructor(parts: ControlledParts) {
    this.parts = parts;
  }

  power(owner: string, action: PowerAction, offAfterMs: number): void {
    const { power } = this.parts;
    if (action === "reset") {
      power.wake();
      return this.parts.demand("reset");
    }
    power.switch(action === "toggle" ? !power.state.on : action === "on", offAfterMs);
    this.setBy.set("power", owner);
  }

  /** Someone is there. True if the panel was dimmed or asleep. */
  wake(): boolean {
    const { power } = this.parts;
    const wasResting = power.isResting;
    power.wake();
    return wasResting;
  }

  contrast(owner: string, level: Contrast | "default", fadeMs: number): void {
    const { power } = this.parts;
    power.setContrast(level === "default" ? power.defaultContrast : level, fadeMs);
    this.setBy.set("contrast", owner);
  }

  /** Throws, with nothing changed, if the chip would not take it. */
  command(owner: string, value: unknown, field: string): void {
    const { power } = this.parts;
    const [before, after] = [power.requested, this.parts.applyCommand(value, field)];
    power.adopt(after);
    if (after.on !== before.on) this.setBy.set("power", owner);
    if (after.contrast !== before.contrast || after.night !== before.night) this.setBy.set("contrast", owner);
    if (after.mode !== before.mode || after.commands !== before.commands) this.setBy.set("commands", owner);
  }

  /** A page's name, or a step forwards or back. */
  page(owner: string, to: string | 1 | -1, options: { wake: boolean; skipEmpty?: boolean }): void {
    const { pages } = this.parts;
    const before = pages.current;
    if (typeof to === "string") pages.pick(to);
    else pages.turn(to, options.skipEmpty);
    if (options.wake && pages.current !== before) this.parts.notePageTurn();
    this.setBy.set("page", owner);
  }

  keepOwners(isRunning: (owner: string) => boolean): void {
    const { power, pages } = this.parts;
    for (const [what, owner] of this.setBy) {
      if (isRunning(owner)) continue;
      this.setBy.delete(what);
      if (what === "power") power.switch(true);
      else if (what === "contrast") power.setContrast(power.defaultContrast);
      else if (what === "page") pages.pick(undefined);
      else if (power.forgetCommands()) this.parts.demand("refresh");
    }
  }
}
