import { type Bitmap, type Levels, createBitmap, fillRect } from "../graphics/bitmap";
import { type Rect, type Size, whole } from "../graphics/geometry";
import { type Sprite, paint } from "./sprite";

/** Many old boxes merged into one bitmap, so that a flow which plots for ever stays small. */
export class Trail {
  private readonly grey: Bitmap;
  private readonly alpha: Bitmap;
  /** When each pixel disappears. Only boxes with a lifetime need it. */
  private ends: Float64Array | undefined;

  constructor(size: Size) {
    this.grey = createBitmap(size);
    this.alpha = createBitmap(size);
  }

  /** A new object each time, over the same pixels. */
  sprite(): Sprite {
    const rect = whole(this.grey);
    return { rect, bounds: rect, grey: this.grey.data, alpha: this.alpha.data, color: 255 };
  }

  absorb(sprite: Sprite, endsAt: number, levels: Levels): void {
    const { bounds, background } = sprite;
    const [under, over] = [createBitmap(bounds), createBitmap(bounds)];
    const toOrigin = (rect: Rect): Rect => ({ ...rect, left: rect.left - bounds.left, top: rect.top - bounds.top });
    const moved = {
      ...sprite,
      rect: toOrigin(sprite.rect),
      background: background && { ...background, rect: toOrigin(background.rect) },
    };
    // Painted on black and on white, a sprite shows its colour and how much it lets through.
    over.data.fill(255);
    for (const ground of [under, over]) paint(ground, moved, whole(bounds), levels);
    if (endsAt < Infinity) this.ends ??= new Float64Array(this.grey.data.length);
    const [grey, alpha] = [this.grey.data, this.alpha.data];
    under.data.forEach((light, from) => {
      const through = (over.data[from] - light) / 255;
      if (through === 1) return;
      const to = (bounds.top + Math.floor(from / bounds.width)) * this.grey.width + bounds.left + (from % bounds.width);
      const cover = 255 * (1 - through) + alpha[to] * through;
      grey[to] = Math.min(255, Math.round((light * 255 + grey[to] * alpha[to] * through) / cover));
      alpha[to] = Math.round(cover);
      if (this.ends) this.ends[to] = endsAt;
    });
  }

  erase(area: Rect): void {
    fillRect(this.alpha, area, 0);
  }

  /** Removes the pixels whose time is up, and returns when the next ones are due. */
  expire(now: number): number {
    let next = Infinity;
    this.ends?.forEach((end, at) => {
      if (end <= now) this.alpha.data[at] = 0;
      else next = Math.min(next, end);
    });
    return next;
  }
}
