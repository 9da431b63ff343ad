import { Display } from "../../src/display/display";
import type { Setup } from "../../src/display/setup";
import { toError } from "../../src/values/errors";
import { type FormerPanel, type PlannedPanel, carryOver } from "./plan";

interface PooledDisplay extends FormerPanel {
  readonly display: Display;
  /** What it is open with. */
  readonly setup?: Setup;
}

/** One Display for each panel, kept across deploys. */
export class DisplayPool {
  private pooled: PooledDisplay[] = [];

  /** Those that are closed for a deploy too. */
  get displays(): Display[] {
    return this.pooled.map(({ display }) => display);
  }

  /** Opens a display for each panel, or says why it cannot, and closes the rest. It leaves alone what is already right. */
  open(panels: readonly PlannedPanel[]): (Display | Error)[] {
    const carried = carryOver(this.pooled, panels);
    const spare = this.pooled.filter((old) => ![...carried.values()].includes(old));
    for (const { display } of spare) void display.close();
    this.pooled = spare.map((old) => ({ ...old, setup: undefined }));
    return panels.map((panel) => this.openPanel(panel, carried.get(panel)));
  }

  /** Forgets the displays that none of these nodes had. */
  keepFor(isWanted: (nodeId: string, display: Display) => boolean): void {
    this.pooled = this.pooled.filter(({ nodeIds, display }) => nodeIds.some((id) => isWanted(id, display)));
  }

  private openPanel({ key, claims }: PlannedPanel, old: PooledDisplay | undefined): Display | Error {
    const [{ setup }] = claims;
    const display = old?.display ?? new Display(setup);
    const entry = { key, display, nodeIds: claims.map(({ id }) => id) };
    try {
      if (old?.setup !== setup) display.open(setup);
      this.pooled.push({ ...entry, setup });
      return display;
    } catch (error) {
      void display.close();
      this.pooled.push(entry);
      return toError(error);
    }
  }
}
