import { type Bitmap, blendPixel, createBitmap, fillRect } from "../graphics/bitmap";
import { type Rect, type Size, whole } from "../graphics/geometry";
import type { BoxPixels, LayerPixels } from "./box-pixels";

/** Many old boxes merged into one bitmap, so that a flow which plots for ever stays small. */
export class MergedBoxes {
  private readonly grey: Bitmap;
  private readonly alpha: Bitmap;
  /** When each pixel disappears. Only boxes with a lifetime need it. */
  private ends: Float64Array | undefined;

  constructor(size: Size) {
    this.grey = createBitmap(size);
    this.alpha = createBitmap(size);
  }

  /** A new object each time, over the same pixels. */
  pixels(): BoxPixels {
    const rect = whole(this.grey);
    return { bounds: rect, layers: [{ rect, grey: this.grey.data, alpha: this.alpha.data, color: 255 }] };
  }

  absorb({ layers }: BoxPixels, endsAt: number): void {
    if (endsAt < Infinity) this.ends ??= new Float64Array(this.grey.data.length);
    for (const layer of layers) this.lay(layer, endsAt);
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

  /** Like painting a layer, but on pixels that are themselves partly transparent. */
  private lay({ rect, grey, alpha, color }: LayerPixels, endsAt: number): void {
    const [greys, covers] = [this.grey.data, this.alpha.data];
    for (let y = 0, from = 0; y < rect.height; y++) {
      for (let x = 0, to = (rect.top + y) * this.grey.width + rect.left; x < rect.width; x++, from++, to++) {
        const cover = alpha ? alpha[from] : 255;
        if (cover === 0) continue;
        blendPixel(greys, covers, to, grey ? (grey[from] * color) / 255 : color, cover);
        if (this.ends) this.ends[to] = endsAt;
      }
    }
  }
}
