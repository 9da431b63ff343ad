import { type RasterImage, blendPixel, createBitmap, fillRect, planeOf } from "../graphics/bitmap";
import { type Rect, whole } from "../graphics/geometry";
import { storedLevels } from "../graphics/pixel-format";
import { WHITE } from "../values/color";
import type { BoxPixels } from "./box-pixels";
import type { LayerPixels } from "./layer-pixels";
import type { Canvas } from "./placement";

/** Many old boxes merged into one bitmap, so that a flow which plots for ever stays small. */
export class MergedBoxes {
  private readonly canvas: Canvas;
  private readonly merged: Required<RasterImage>;
  /** When each pixel disappears. Only boxes with a lifetime need it. */
  private ends: Float64Array | undefined;

  constructor(canvas: Canvas) {
    this.canvas = canvas;
    this.merged = { bitmap: createBitmap(canvas, canvas.format.planes), alpha: createBitmap(canvas) };
  }

  /** A new object each time, over the same pixels. */
  pixels(): BoxPixels {
    const rect = whole(this.canvas);
    return { bounds: rect, layers: [{ rect, image: this.merged.bitmap, alpha: this.merged.alpha.data, color: WHITE }] };
  }

  absorb({ layers }: BoxPixels, endsAt: number): void {
    if (endsAt < Infinity) this.ends ??= new Float64Array(this.merged.alpha.data.length);
    for (const layer of layers) this.lay(layer, endsAt);
  }

  erase(area: Rect): void {
    fillRect(this.merged.alpha, area, 0);
  }

  /** Removes the pixels whose time is up, and returns when the next ones are due. */
  expire(now: number): number {
    let next = Infinity;
    this.ends?.forEach((end, at) => {
      if (end <= now) this.merged.alpha.data[at] = 0;
      else next = Math.min(next, end);
    });
    return next;
  }

  /** Like painting a layer, but on pixels that are themselves partly transparent. */
  private lay({ rect, image, alpha, color }: LayerPixels, endsAt: number): void {
    const levels = storedLevels(color, this.canvas.format);
    const planes = image && levels.map((_, plane) => planeOf(image, plane).data);
    const values = [...levels];
    for (let y = 0, from = 0; y < rect.height; y++) {
      for (let x = 0, to = (rect.top + y) * this.canvas.width + rect.left; x < rect.width; x++, from++, to++) {
        const cover = alpha ? alpha[from] : 255;
        if (cover === 0) continue;
        for (let at = 0; planes && at < planes.length; at++) values[at] = (planes[at][from] * levels[at]) / 255;
        blendPixel(this.merged, to, values, cover);
        if (this.ends) this.ends[to] = endsAt;
      }
    }
  }
}
