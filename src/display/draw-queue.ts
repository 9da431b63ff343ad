import { InputError, toError } from "../values/errors";
import { limits } from "../values/limits";
import type { BoxUpdate, Canvas, Placement } from "../scene/placement";

/** A drawing that may take time, such as a picture to decode. Exactly one of its three endings is called. */
export interface DrawJob {
  readonly placement: Placement;
  /** What it is drawn for. A deploy may change that before it is ready. */
  readonly canvas: Canvas;
  /** It is not even begun while its box is busy. */
  readonly isUsuallySlow?: boolean;
  prepare(): BoxUpdate | Promise<BoxUpdate>;
  drawn(): void;
  superseded(): void;
  failed(error: Error): void;
}

interface QueueTarget {
  /** Keeps the flush back until the result is called. */
  hold(): () => void;
  /** False if the job is for a canvas that has gone. May throw, which fails the job. */
  draw(job: DrawJob, update: BoxUpdate): boolean;
}

/** The jobs of one box. */
interface Lane {
  running: DrawJob;
  cancelled: boolean;
  next?: DrawJob;
  release: () => void;
}

type Outcome = BoxUpdate | Error;

/** Runs at most one job for each box, with only the latest other one waiting, so that none lands out of order. */
export class DrawQueue {
  private readonly lanes = new Map<string, Lane>();
  private readonly target: QueueTarget;

  constructor(target: QueueTarget) {
    this.target = target;
  }

  /** Draws before it returns if the job turns out to be quick. */
  submit(job: DrawJob): void {
    const { key, rank } = job.placement;
    const busy = this.lanes.get(key);
    if (busy)
      return job.isUsuallySlow || rank === busy.running.placement.rank
        ? this.queue(busy, job)
        : this.overtake(busy, job);
    if (this.lanes.size >= limits.waiting) {
      return job.failed(new InputError(`${limits.waiting} pictures are waiting to be decoded. Send them more slowly.`));
    }
    const outcome = attempt(job);
    if (!(outcome instanceof Promise)) return this.finish(job, outcome);
    const lane = { running: job, cancelled: false, release: this.target.hold() };
    this.lanes.set(key, lane);
    void this.follow(lane, outcome);
  }

  cancel(isAffected: (placement: Placement) => boolean): void {
    for (const lane of this.lanes.values()) cancel(lane, isAffected);
  }

  private queue(lane: Lane, job: DrawJob): void {
    const replaced = lane.next;
    lane.next = job;
    if (lane.cancelled && !replaced) {
      // The clear that cancelled the last picture should not show before this one.
      lane.release();
      lane.release = this.target.hold();
    }
    replaced?.superseded();
  }

  /** Text that takes over a picture's box need not wait for the decoder. */
  private overtake(lane: Lane, job: DrawJob): void {
    const outcome = attempt(job);
    if (outcome instanceof Promise) return this.queue(lane, job);
    if (!(outcome instanceof Error)) cancel(lane, () => true);
    this.finish(job, outcome);
  }

  private async follow(lane: Lane, first: Promise<Outcome>): Promise<void> {
    let outcome = await first;
    // A picture that is already out of date is not flashed up. It stands by in case its successor is broken.
    // In a stream every picture is out of date when it is ready, so only the first one is kept back.
    if (lane.next && !lane.cancelled && !(outcome instanceof Error)) {
      const standby = { job: lane.running, update: outcome };
      outcome = await advance(lane, lane.next);
      if (outcome instanceof Error && !lane.cancelled) this.finish(standby.job, standby.update);
      else standby.job.superseded();
    }
    for (;;) {
      if (lane.cancelled && !(outcome instanceof Error)) lane.running.superseded();
      else this.finish(lane.running, outcome);
      if (!lane.cancelled || !lane.next) lane.release();
      if (!lane.next) break;
      outcome = await advance(lane, lane.next);
    }
    this.lanes.delete(lane.running.placement.key);
  }

  private finish(job: DrawJob, outcome: Outcome): void {
    if (outcome instanceof Error) return job.failed(outcome);
    try {
      if (!this.target.draw(job, outcome)) return job.superseded();
    } catch (thrown) {
      return job.failed(toError(thrown));
    }
    job.drawn();
  }
}

function attempt(job: DrawJob): Outcome | Promise<Outcome> {
  try {
    const drawing = job.prepare();
    return drawing instanceof Promise ? drawing.catch(toError) : drawing;
  } catch (thrown) {
    return toError(thrown);
  }
}

function advance(lane: Lane, job: DrawJob): Outcome | Promise<Outcome> {
  Object.assign(lane, { running: job, next: undefined, cancelled: false });
  return attempt(job);
}

function cancel(lane: Lane, isAffected: (placement: Placement) => boolean): void {
  const { next } = lane;
  if (isAffected(lane.running.placement)) lane.cancelled = true;
  if (next && isAffected(next.placement)) {
    lane.next = undefined;
    next.superseded();
  }
  if (lane.cancelled && !lane.next) lane.release();
}
