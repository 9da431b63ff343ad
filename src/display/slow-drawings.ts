import { InputError, toError } from "../values/errors";
import { limits } from "../values/limits";
import type { Canvas } from "./box";
import type { Drawing, Placement } from "./drawing";

/** A drawing that may take time, such as a picture to decode. Exactly one of its three endings is called. */
export interface Job {
  readonly placement: Placement;
  readonly memo: unknown;
  /** What it is drawn for. A deploy may change that before it is ready. */
  readonly canvas: Canvas;
  /** It shows an old value again, so it neither wakes the panel nor prolongs a lifetime. */
  readonly isRedraw: boolean;
  prepare(): Drawing | Promise<Drawing>;
  drawn(): void;
  superseded(): void;
  failed(error: Error): void;
}

interface Parts {
  /** Keeps the flush back until the result is called. */
  hold(): () => void;
  reserveOrder(): number;
  /** May throw, which fails the job. */
  draw(job: Job, drawing: Drawing, order?: number): void;
}

interface Lane {
  running: Job;
  cancelled: boolean;
  next?: Job;
  /** The box's rank, from when it was first asked for. */
  order: number;
  release: () => void;
}

type Outcome = Drawing | Error;

/** Runs at most one job for each box, with only the latest other one waiting, so that none lands out of order. */
export class SlowDrawings {
  private readonly lanes = new Map<string, Lane>();
  private readonly parts: Parts;

  constructor(parts: Parts) {
    this.parts = parts;
  }

  get keys(): Iterable<string> {
    return this.lanes.keys();
  }

  /** The job that will have the last word on a box. */
  latest(key: string): Job | undefined {
    const lane = this.lanes.get(key);
    return lane?.next ?? (lane?.cancelled ? undefined : lane?.running);
  }

  /** Draws before it returns if the job turns out to be quick. */
  submit(job: Job): void {
    const { key, kind } = job.placement;
    const busy = this.lanes.get(key);
    if (busy)
      return kind === "image" || kind === busy.running.placement.kind
        ? this.queue(busy, job)
        : this.overtake(busy, job);
    if (this.lanes.size >= limits.waiting) {
      return job.failed(new InputError(`${limits.waiting} pictures are waiting to be decoded. Send them more slowly.`));
    }
    const outcome = attempt(job);
    if (!(outcome instanceof Promise)) return this.finish(job, outcome);
    const lane = { running: job, cancelled: false, order: this.parts.reserveOrder(), release: this.parts.hold() };
    this.lanes.set(key, lane);
    void this.follow(lane, outcome);
  }

  cancel(isAffected: (placement: Placement) => boolean): void {
    for (const lane of this.lanes.values()) cancel(lane, isAffected);
  }

  private queue(lane: Lane, job: Job): void {
    const replaced = lane.next;
    lane.next = job;
    if (lane.cancelled && !replaced) {
      // The clear that cancelled the last picture should not show before this one.
      lane.release();
      lane.release = this.parts.hold();
    }
    replaced?.superseded();
  }

  /** Text that takes over a picture's box need not wait for the decoder. */
  private overtake(lane: Lane, job: Job): void {
    const outcome = attempt(job);
    if (outcome instanceof Promise) return this.queue(lane, job);
    if (!(outcome instanceof Error)) cancel(lane, () => true);
    this.finish(job, outcome, lane.order);
  }

  private async follow(lane: Lane, first: Promise<Outcome>): Promise<void> {
    let outcome = await first;
    // A picture that is already out of date is not flashed up. It stands by in case its successor is broken.
    // In a stream every picture is out of date when it is ready, so only the first one is kept back.
    if (lane.next && !lane.cancelled && !(outcome instanceof Error)) {
      const standby = { job: lane.running, drawing: outcome };
      outcome = await advance(lane, lane.next);
      if (outcome instanceof Error && !lane.cancelled) this.finish(standby.job, standby.drawing, lane.order);
      else standby.job.superseded();
    }
    for (;;) {
      if (lane.cancelled && !(outcome instanceof Error)) lane.running.superseded();
      else this.finish(lane.running, outcome, lane.order);
      if (!lane.cancelled || !lane.next) lane.release();
      if (!lane.next) break;
      outcome = await advance(lane, lane.next);
    }
    this.lanes.delete(lane.running.placement.key);
  }

  private finish(job: Job, outcome: Outcome, order?: number): void {
    if (outcome instanceof Error) return job.failed(outcome);
    try {
      this.parts.draw(job, outcome, order);
    } catch (thrown) {
      return job.failed(toError(thrown));
    }
    job.drawn();
  }
}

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

function cancel(lane: Lane, isAffected: (placement: Placement) => boolean): void {
  const { next } = lane;
  if (isAffected(lane.running.placement)) lane.cancelled = true;
  if (next && isAffected(next.placement)) {
    lane.next = undefined;
    next.superseded();
  }
  if (lane.cancelled && !lane.next) lane.release();
}
