import type { Art } from "../graphics/art";
import type { Levels } from "../graphics/bitmap";
import type { Size } from "../graphics/geometry";
import type { Drawing, Placement } from "./drawing";
import { pageKey } from "./pages";
import { type Sprite, toSprite } from "./sprite";
import type { Trail } from "./trail";

/** Art that has fallen further behind than this was paused, and carries on from where it stood. */
const LONGEST_CATCH_UP_MS = 1000;

export interface Canvas extends Size {
  readonly levels: Levels;
}

/** One retained drawing: rendered when first needed, and stepped if it moves. */
export class Box {
  placement!: Placement;
  pageKey!: string;
  memo: unknown;
  endsAt = Infinity;
  /** Its lifetime is over. It stays, unseen, so that a chart keeps its series. */
  expired = false;
  /** It was drawn for a panel of another size or depth. */
  outdated = false;
  /** What the framebuffer holds of it. */
  painted: Sprite | undefined;
  trail: Trail | undefined;
  /** Its rank by first appearance. */
  readonly order: number;

  private render: (() => Art) | undefined;
  private latest: Sprite | undefined;
  private playing: { art: Art; step: number; nextAt: number } | undefined;

  constructor(order: number) {
    this.order = order;
  }

  place(placement: Placement): void {
    if (placement.page !== this.placement?.page) this.pageKey = pageKey(placement.page);
    this.placement = placement;
    this.expired = this.outdated = false;
  }

  get isLive(): boolean {
    return !this.expired && !this.outdated;
  }

  fill({ render, memo }: Drawing): void {
    this.render = render;
    this.memo = memo;
  }

  /** When it next moves. */
  get nextStepAt(): number {
    return this.playing?.nextAt ?? Infinity;
  }

  sprite(canvas: Canvas, now: number): Sprite {
    if (this.trail) return this.trail.sprite();
    if (this.render) {
      const art = this.render();
      const { motion } = art;
      const before = this.playing?.art.motion?.identity === motion?.identity ? this.playing : undefined;
      this.playing = motion && { step: 0, nextAt: now + motion.delayMs(0), ...before, art };
      this.render = undefined;
      this.latest = toSprite(art.at(this.playing?.step ?? 0), this.placement, canvas, canvas.levels);
    }
    const { playing } = this;
    if (playing?.art.motion && playing.nextAt <= now) {
      if (now - playing.nextAt > LONGEST_CATCH_UP_MS) playing.nextAt = now;
      while (playing.nextAt <= now) playing.nextAt += Math.max(1, playing.art.motion.delayMs(++playing.step));
      this.latest = toSprite(playing.art.at(playing.step), this.placement, canvas, canvas.levels);
    }
    return this.latest!;
  }
}
