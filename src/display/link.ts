import type { SendScope, Panel, PanelState } from "../driver/panel";
import type { Bitmap } from "../graphics/bitmap";
import { type Rect, whole } from "../graphics/geometry";
import { HardwareError, toError } from "../values/errors";

const FIRST_RETRY_MS = 250;
const LONGEST_RETRY_MS = 5000;
/** A retry does not insist on a reset pulse, which would wipe the panels that share the line. */
const RETRY = { update: "refresh", refresh: "refresh", start: "start", reset: "start" } as const;
const BY_STRENGTH: readonly SendScope[] = ["update", "refresh", "start", "reset"];

export type LinkState =
  | { state: "starting" }
  | { state: "ready" }
  | { state: "failed"; error: HardwareError; retryMs: number; retryAt: number }
  | { state: "closed" };

function toFault(thrown: unknown): HardwareError {
  return thrown instanceof HardwareError ? thrown : new HardwareError("bus-error", toError(thrown).message);
}

/** Supervises one opening of a panel: mends a glitch at once, and after an outage retries with back-off. */
export class Link {
  current: LinkState = { state: "starting" };
  readonly panel: Panel;
  private scope: SendScope = "start";
  /** What the supply checks have seen of an outage. */
  private chip: "present" | "gone" | "back" = "present";
  private abandon: (() => void) | undefined;

  constructor(panel: Panel) {
    this.panel = panel;
  }

  /** Makes the next send do at least this much. */
  demand(scope: SendScope): void {
    if (BY_STRENGTH.indexOf(scope) > BY_STRENGTH.indexOf(this.scope)) this.scope = scope;
  }

  /** Never rejects: the outcome is in `current`. */
  send(frame: Bitmap, changed: readonly Rect[], state: PanelState): Promise<void> {
    return new Promise((resolve) => {
      this.abandon = resolve;
      void this.supervise(frame, changed, state).then(resolve);
    });
  }

  /** Asks the chip whether it has kept its supply. True if a send is due because of the answer. */
  async checkSupply(): Promise<boolean> {
    const report = await this.panel.checkSupply();
    if (this.current.state === "failed") {
      if (report === "silent") this.chip = "gone";
      else if (this.chip === "gone") this.chip = "back";
      return this.chip === "back";
    }
    if (this.current.state !== "ready" || report === "well") return false;
    // A refresh does not blink, should the silence have been a glitch. If it was none, the refresh finds the outage.
    this.demand(report === "lost" ? "start" : "refresh");
    return true;
  }

  /** Also ends a send that hangs on a dead bus, which would hold up the panel that comes after this one. */
  async close(onStop: "off" | "keep"): Promise<void> {
    this.current = { state: "closed" };
    await this.panel.close(onStop);
    this.abandon?.();
  }

  /** Between the retries of an outage it writes nothing. */
  private async supervise(frame: Bitmap, changed: readonly Rect[], state: PanelState): Promise<void> {
    const before = this.current;
    const began = performance.now();
    if (before.state === "closed") return;
    if (before.state === "failed" && began < before.retryAt && this.scope !== "reset" && this.chip !== "back") return;
    this.chip = before.state === "failed" && this.chip === "gone" ? "gone" : "present";
    const { scope } = this;
    this.scope = "update";
    let fault = await this.attempt(frame, before.state === "ready" ? changed : [whole(frame)], state, scope);
    if (fault && before.state !== "failed" && this.current === before) {
      fault = await this.attempt(frame, [whole(frame)], state, RETRY[scope]);
    }
    if (this.current !== before) return;
    if (!fault) {
      if (before.state !== "ready") this.current = { state: "ready" };
      return;
    }
    const retryMs = before.state === "failed" ? Math.min(2 * before.retryMs, LONGEST_RETRY_MS) : FIRST_RETRY_MS;
    this.current = { state: "failed", error: fault, retryMs, retryAt: began + retryMs };
    this.demand("start");
  }

  private async attempt(...show: Parameters<Panel["show"]>): Promise<HardwareError | undefined> {
    try {
      await this.panel.show(...show);
      return undefined;
    } catch (thrown) {
      return toFault(thrown);
    }
  }
}
