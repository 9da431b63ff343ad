import type { SendScope, PanelState } from "../driver/panel";
import type { Light } from "./light";
import type { Pages } from "./pages";

export type PowerAction = "on" | "off" | "toggle" | "reset";

interface Parts {
  light: Light;
  pages: Pages;
  applyCommand(value: unknown, field: string): PanelState;
  demand(scope: SendScope): void;
  notePageTurn(): void;
}

/** What messages change besides boxes. Each change lasts as long as the node that last made it. */
export class Controls {
  private readonly parts: Parts;
  private readonly setBy = new Map<"power" | "contrast" | "commands" | "page", string>();

  constructor(parts: Parts) {
    this.parts = parts;
  }

  power(owner: string, action: PowerAction, offAfterMs: number): void {
    const { light } = this.parts;
    if (action === "reset") {
      light.wake();
      return this.parts.demand("reset");
    }
    light.switch(action === "toggle" ? !light.state.on : action === "on", offAfterMs);
    this.setBy.set("power", owner);
  }

  contrast(owner: string, level: number | "default", fadeMs: number): void {
    const { light } = this.parts;
    light.setContrast(level === "default" ? light.defaultContrast : level, fadeMs);
    this.setBy.set("contrast", owner);
  }

  /** Throws, with nothing changed, if the chip would not take it. */
  command(owner: string, value: unknown, field: string): void {
    const { light } = this.parts;
    const [before, after] = [light.requested, this.parts.applyCommand(value, field)];
    light.adopt(after);
    if (after.on !== before.on) this.setBy.set("power", owner);
    if (after.contrast !== before.contrast) this.setBy.set("contrast", owner);
    if (after.mode !== before.mode || after.commands !== before.commands) this.setBy.set("commands", owner);
  }

  /** A page's name, or a step forwards or back. */
  page(owner: string, to: string | 1 | -1, options: { wake: boolean }): void {
    const { pages } = this.parts;
    const before = pages.current;
    if (typeof to === "string") pages.pick(to);
    else pages.turn(to);
    if (options.wake && pages.current !== before) this.parts.notePageTurn();
    this.setBy.set("page", owner);
  }

  keepOwners(isRunning: (owner: string) => boolean): void {
    const { light, pages } = this.parts;
    for (const [what, owner] of this.setBy) {
      if (isRunning(owner)) continue;
      this.setBy.delete(what);
      if (what === "power") light.switch(true);
      else if (what === "contrast") light.setContrast(light.defaultContrast);
      else if (what === "page") pages.pick(undefined);
      else if (light.forgetCommands()) this.parts.demand("refresh");
    }
  }
}
