// Rubbing pixels out of boxes that have been drawn, as a black shape does on a plain framebuffer.
import { type Rect, intersection, overlaps } from "../graphics/geometry";
import type { BoxPixels } from "./box-pixels";

/** Clears the coverage of a rectangle wherever the eraser has any. */
export function eraseIn(alpha: Uint8Array, rect: Rect, eraser: BoxPixels): void {
  const indexIn = ({ left, top, width }: Rect, x: number, y: number): number => (y - top) * width + x - left;
  for (const hole of eraser.layers) {
    const { left, top, width, height } = intersection(rect, hole.rect);
    for (let y = top; y < top + height; y++) {
      for (let x = left; x < left + width; x++)
        if (hole.alpha?.[indexIn(hole.rect, x, y)] !== 0) alpha[indexIn(rect, x, y)] = 0;
    }
  }
}

export function erased({ layers, bounds }: BoxPixels, eraser: BoxPixels): BoxPixels {
  const left = layers.flatMap((layer) => {
    const { rect } = layer;
    if (!overlaps(rect, eraser.bounds)) return layer;
    const alpha = layer.alpha ? Uint8Array.from(layer.alpha) : new Uint8Array(rect.width * rect.height).fill(255);
    eraseIn(alpha, rect, eraser);
    return alpha.some(Boolean) ? { ...layer, alpha } : [];
  });
  return { layers: left, bounds };
}
