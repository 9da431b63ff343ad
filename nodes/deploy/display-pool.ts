import { Display } from "../../src/display/display";
import type { Setup } from "../../src/display/configuration";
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
  private lent: { display: Display; setup: Setup }[] = [];
  /** While a borrower is still letting go of a panel. */
  private returning: Promise<unknown> | undefined;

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

  /** Closes the displays that are in a borrower's way. They keep their pictures. Resolves once the panels are free. */
  lend(isInTheWay: (panel: FormerPanel) => boolean): Promise<unknown> {
    const wanted = this.pooled.filter((entry) => entry.setup?.wiring && isInTheWay(entry));
    const running = wanted.filter(({ display }) => display.status.state !== "closed");
    this.lent = running.map(({ display, setup }) => ({ display, setup: setup! }));
    return Promise.all([this.returning, ...wanted.map(({ display }) => display.close())]);
  }

  /** Opens them again. They, and any that a deploy opens, stay off the wires until the borrower has closed. */
  takeBack(borrowerClosed: Promise<unknown>): void {
    const returning = (this.returning = Promise.all([this.returning, borrowerClosed]));
    void returning.then(() => {
      if (this.returning === returning) this.returning = undefined;
    });
    for (const { display, setup } of this.lent.splice(0)) display.open(setup, returning);
  }

  private openPanel({ key, claims }: PlannedPanel, old: PooledDisplay | undefined): Display | Error {
    const [{ setup }] = claims;
    const display = old?.display ?? new Display(setup);
    const entry = { key, display, nodeIds: claims.map(({ id }) => id) };
    try {
      if (old?.setup !== setup) display.open(setup, this.returning);
      this.pooled.push({ ...entry, setup });
      return display;
    } catch (error) {
      void display.close();
      this.pooled.push(entry);
      return toError(error);
    }
  }
}
