import { type BoxContent, still } from "../graphics/content";
import { toError } from "../values/errors";
import { type BoxPixels, NO_PIXELS, toBoxPixels } from "./box-pixels";
import { eraseIn, erased } from "./erasing";
import type { MergedBoxes } from "./merged-boxes";
import { pageKey } from "./pages";
import type { BoxListener, BoxUpdate, Canvas, Placement } from "./placement";

/** Content that has fallen further behind than this was out of sight, and carries on from where it stood. */
const LONGEST_CATCH_UP_MS = 1000;
const NOTHING = still();

/** A frame of a box's content, and its place in time. */
interface Moment {
  readonly content: BoxContent;
  readonly began: number;
  readonly madeAt: number;
  readonly dueAt: number;
  readonly pixels: BoxPixels;
  readonly error?: Error;
}

/** One retained drawing: rendered when first needed, and again whenever its content moves. */
export class Box {
  placement!: Placement;
  pageKey!: string;
  order = 0;
  endsAt = Infinity;
  listener: BoxListener | undefined;
  /** False before its first update, and once it has expired. An expired box stays, empty, so that a clear finds it. */
  isLive = false;
  /** What the framebuffer holds of it. */
  painted: BoxPixels | undefined;
  merged: MergedBoxes | undefined;

  private content: BoxContent | (() => BoxContent) = NOTHING;
  private moment: Moment | undefined;

  place(placement: Placement): void {
    if (placement.page !== this.placement?.page) this.pageKey = pageKey(placement.page);
    this.placement = placement;
    this.isLive = true;
  }

  fill({ render, order, endsAt, listener }: BoxUpdate): void {
    this.content = render;
    this.order = order;
    this.endsAt = endsAt;
    this.listener = listener;
  }

  /** Frees its content. */
  expire(): void {
    this.content = NOTHING;
    this.moment = undefined;
    this.endsAt = Infinity;
    this.listener?.expired();
  }

  /** When it next moves. */
  get dueAt(): number {
    return this.moment?.dueAt ?? Infinity;
  }

  /** How it looks now. Looking moves nothing on. */
  peek(canvas: Canvas, now: number): BoxPixels {
    return this.merged?.pixels() ?? this.momentAt(canvas, now).pixels;
  }

  /** Moves on to the frame that is due. With `onlyContent`, time stands still for content that carries on. */
  advance(canvas: Canvas, now: number, onlyContent = false): BoxPixels {
    if (this.merged) return this.merged.pixels();
    const moment = this.momentAt(canvas, now, onlyContent);
    const error = moment === this.moment ? undefined : moment.error;
    if (moment.content !== this.moment?.content) this.listener?.rendered(moment.content);
    this.moment = moment;
    this.content = moment.content;
    if (error) this.listener?.broke(error);
    return moment.pixels;
  }

  /** What goes stays away until the box is drawn again, or moves. */
  erase(eraser: BoxPixels, canvas: Canvas, now: number): void {
    const pixels = this.advance(canvas, now, true);
    if (this.merged) eraseIn(pixels.layers[0].alpha!, pixels.bounds, eraser);
    else this.moment &&= { ...this.moment, pixels: erased(pixels, eraser) };
  }

  /** This runs in a timer, where a throw would end the process. */
  private momentAt(canvas: Canvas, now: number, onlyContent = false): Moment {
    const last = this.moment;
    if (last?.content === this.content && now < last.dueAt) return last;
    try {
      if (typeof this.content === "function") this.content = this.content();
      const { content } = this;
      const before = last && carriesOn(last.content, content) ? last : undefined;
      const madeAt = before && onlyContent ? before.madeAt : now;
      const began = before ? resumed(before, madeAt) : now;
      const { layers, lastsMs = Infinity } = content.at(Math.round(madeAt - began));
      const pixels = toBoxPixels(layers, this.placement.rect, canvas);
      return { content, began, madeAt, dueAt: madeAt + lastsMs, pixels };
    } catch (thrown) {
      return { content: NOTHING, began: now, madeAt: now, dueAt: Infinity, pixels: NO_PIXELS, error: toError(thrown) };
    }
  }
}

function carriesOn(before: BoxContent, after: BoxContent): boolean {
  return before === after || (after.identity !== undefined && after.identity === before.identity);
}

function resumed({ began, dueAt }: Moment, now: number): number {
  return now - dueAt > LONGEST_CATCH_UP_MS ? began + now - dueAt : began;
}

export function stackingOrder(a: Box, b: Box): number {
  return a.placement.layer - b.placement.layer || a.placement.rank - b.placement.rank || a.order - b.order;
}
