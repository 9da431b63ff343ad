import type { BoxContent } from "../graphics/content";
import type { Size } from "../graphics/geometry";
import type { PixelFormat } from "../graphics/pixel-format";
import { toError } from "../values/errors";
import { type Drawing, NOTHING, type Placement } from "./drawing";
import { pageKey } from "./pages";
import { type Sprite, toSprite } from "./sprite";
import type { Trail } from "./trail";

/** BoxContent that has fallen further behind than this was paused, and carries on from where it stood. */
const LONGEST_CATCH_UP_MS = 1000;

export interface Canvas extends Size {
  readonly format: PixelFormat;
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

  private render: (() => BoxContent) | undefined;
  private onBroken: Drawing["onBroken"];
  private latest: Sprite | undefined;
  private playing: { art: BoxContent; step: number; nextAt: number } | undefined;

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

  fill({ render, memo, onBroken }: Drawing): void {
    this.onBroken = onBroken;
    this.render = render;
    this.memo = memo;
  }

  /** When it next moves. */
  get nextStepAt(): number {
    return this.playing?.nextAt ?? Infinity;
  }

  /** New content that moves as the old did takes over at its step. */
  sprite(canvas: Canvas, now: number): Sprite {
    if (this.trail) return this.trail.sprite();
    const { render, playing } = this;
    if (!render) return this.latest!;
    this.render = undefined;
    return this.show(canvas, () => {
      const art = render();
      const { motion } = art;
      const before = playing?.art.motion?.identity === motion?.identity ? playing : undefined;
      this.playing = motion && { step: 0, nextAt: now + motion.delayMs(0), ...before, art };
      return art;
    });
  }

  /** Moves on to the step that is due. */
  advance(canvas: Canvas, now: number): void {
    const { playing } = this;
    if (!playing?.art.motion) return;
    if (now - playing.nextAt > LONGEST_CATCH_UP_MS) playing.nextAt = now;
    while (playing.nextAt <= now) playing.nextAt += Math.max(1, playing.art.motion.delayMs(++playing.step));
    this.show(canvas, () => playing.art);
  }

  /** This runs in a timer, where a throw would end the process. */
  private show(canvas: Canvas, art: () => BoxContent): Sprite {
    try {
      return (this.latest = toSprite(art().at(this.playing?.step ?? 0), this.placement, canvas, canvas.format));
    } catch (thrown) {
      this.playing = undefined;
      this.onBroken?.(toError(thrown));
      return (this.latest = toSprite(NOTHING.at(0), this.placement, canvas, canvas.format));
    }
  }
}
