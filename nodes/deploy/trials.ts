import type { EventEmitter } from "node:events";
import { type Wiring, panelKey } from "../../src/bus/wiring";
import { Display } from "../../src/display/display";
import type { Setup } from "../../src/display/configuration";
import type { DisplayPool } from "./display-pool";

/** A trial that nobody prolongs ends after this long, which is how a closed browser gives the panel back. */
export const TRIAL_SECONDS = 5;
/** A dialog that was left open must not keep the panel, or burn the card into it. */
const LONGEST_TRIAL_SECONDS = 600;
/** A start can hang on a dead bus. */
const LONGEST_START_SECONDS = 15;

interface Trial {
  readonly token: string;
  readonly display: Display;
  readonly endsAt: number;
  timer?: NodeJS.Timeout;
}

function started(display: Display): Promise<void> {
  return new Promise((resolve) => {
    const unwatch = display.watch(() => {
      if (display.status.state === "starting") return;
      unwatch();
      resolve();
    });
  });
}

/** Shows the test card with settings that are not deployed, on one panel at a time, which it borrows if it is in use. */
export class Trials {
  private readonly pool: DisplayPool;
  private readonly events: EventEmitter;
  private current: Trial | undefined;

  constructor(pool: DisplayPool, events: EventEmitter) {
    this.pool = pool;
    this.events = events;
  }

  /**
   * Replaces any other trial, and resolves once the card is on the glass, has failed, or was called off: see the
   * display's status. The deployed display of `nodeId` makes way too, since it may hold the same pins.
   */
  async start(token: string, setup: Setup & { wiring: Wiring }, nodeId = ""): Promise<Display> {
    this.end();
    const display = new Display(setup);
    this.current = { token, display, endsAt: performance.now() + LONGEST_TRIAL_SECONDS * 1000 };
    this.events.on("flows:stopping", this.end);
    const panelIsFree = this.pool.lend(
      ({ key, nodeIds }) => key === panelKey(setup.wiring) || nodeIds.includes(nodeId),
    );
    try {
      display.open(setup, panelIsFree);
    } catch (error) {
      this.end();
      throw error;
    }
    display.showTestCard(2 * LONGEST_TRIAL_SECONDS);
    this.endIn(LONGEST_START_SECONDS);
    await started(display);
    this.prolong(token);
    return display;
  }

  /** False if that trial is over. */
  prolong(token: string): boolean {
    if (this.current?.token !== token || performance.now() > this.current.endsAt) return false;
    this.endIn(TRIAL_SECONDS);
    return true;
  }

  /** Leaves a later trial alone. */
  cancel(token: string): void {
    if (this.current?.token === token) this.end();
  }

  readonly end = (): void => {
    const trial = this.current;
    if (!trial) return;
    this.current = undefined;
    clearTimeout(trial.timer);
    this.events.off("flows:stopping", this.end);
    this.pool.takeBack(trial.display.close());
  };

  private endIn(seconds: number): void {
    clearTimeout(this.current?.timer);
    if (this.current) this.current.timer = setTimeout(this.end, seconds * 1000);
  }
}
