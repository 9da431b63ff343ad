import { InputError, toError } from "../values/errors";
import type { Drawing, Placement } from "./drawing";

const MOST_LANES = 4096;

/** A drawing that may take time, such as a picture to decode. Exactly one of its three endings is called. */
export interface Job {
  readonly placement: Placement;
  prepare(): Drawing | Promise<Drawing>;
  /** May throw, which fails the job. */
  draw(drawing: Drawing): void;
  supersede(): void;
  fail(error: Error): void;
}

interface Lane {
  running: Job;
  cancelled: boolean;
  next?: Job;
  release: () => void;
}

/** Runs at most one job for each box, with only the latest other one waiting, so that none lands out of order. */
export class SlowDrawings {
  private readonly lanes = new Map<string, Lane>();
  private readonly hold: () => () => void;

  constructor(hold: () => () => void) {
    this.hold = hold;
  }

  /** Draws before it returns if the job turns out to be quick. */
  submit(job: Job): void {
    const { key } = job.placement;
    const busy = this.lanes.get(key);
    if (busy) {
      const replaced = busy.next;
      busy.next = job;
      return replaced?.supersede();
    }
    if (this.lanes.size >= MOST_LANES) {
      return job.fail(new InputError(`${MOST_LANES} pictures are waiting to be decoded. Send them more slowly.`));
    }
    const outcome = attempt(job);
    if (!(outcome instanceof Promise)) return finish(job, outcome);
    const lane = { running: job, cancelled: false, release: this.hold() };
    this.lanes.set(key, lane);
    void this.follow(lane, outcome);
  }

  cancel(isAffected: (placement: Placement) => boolean): void {
    for (const lane of this.lanes.values()) cancel(lane, isAffected);
  }

  private async follow(lane: Lane, first: Promise<Outcome>): Promise<void> {
    let outcome = await first;
    // A picture that is already out of date is not flashed up. It stands by in case its successor is broken.
    // In a stream every picture is out of date when it is ready, so only the first one is kept back.
    if (lane.next && !lane.cancelled && !(outcome instanceof Error)) {
      const standby = { job: lane.running, drawing: outcome };
      outcome = await advance(lane, lane.next);
      if (outcome instanceof Error && !lane.cancelled) finish(standby.job, standby.drawing);
      else standby.job.supersede();
    }
    for (;;) {
      if (lane.cancelled && !(outcome instanceof Error)) lane.running.supersede();
      else finish(lane.running, outcome);
      lane.release();
      if (!lane.next) break;
      outcome = await advance(lane, lane.next);
    }
    this.lanes.delete(lane.running.placement.key);
  }
}

type Outcome = Drawing | Error;

function attempt(job: Job): Outcome | Promise<Outcome> {
  try {
    const drawing = job.prepare();
    return drawing instanceof Promise ? drawing.catch(toError) : drawing;
  } catch (thrown) {
    return toError(thrown);
  }
}

function advance(lane: Lane, job: Job): Outcome | Promise<Outcome> {
  Object.assign(lane, { running: job, next: undefined, cancelled: false });
  return attempt(job);
}

function finish(job: Job, outcome: Outcome): void {
  if (outcome instanceof Error) return job.fail(outcome);
  try {
    job.draw(outcome);
  } catch (thrown) {
    job.fail(toError(thrown));
  }
}

function cancel(lane: Lane, isAffected: (placement: Placement) => boolean): void {
  if (isAffected(lane.running.placement)) {
    lane.cancelled = true;
    lane.release();
  }
  const { next } = lane;
  if (!next || !isAffected(next.placement)) return;
  lane.next = undefined;
  next.supersede();
}
