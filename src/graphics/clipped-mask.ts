import { type Bitmap, type PlacedMask, createBitmap, fillRect, setPixel, stamp } from "./bitmap";
import { type Point, type Rect, type Size, overlaps, whole } from "./geometry";
import { drawPolyline, drawRounded } from "./paths";

/** A mask to draw a box on. Only its visible part has pixels, so a box far larger than the panel costs no more. */
export class ClippedMask implements PlacedMask {
  readonly size: Size;
  readonly visible: Rect;
  readonly left: number;
  readonly top: number;
  readonly mask: Bitmap;

  constructor(size: Size, visible = whole(size)) {
    this.size = size;
    this.visible = visible;
    this.left = visible.left;
    this.top = visible.top;
    this.mask = createBitmap(visible);
  }

  shows(rect: Rect): boolean {
    return overlaps(rect, this.visible);
  }

  /** Of a visible pixel. */
  get(x: number, y: number): number {
    return this.mask.data[(y - this.top) * this.mask.width + x - this.left];
  }

  set(x: number, y: number, coverage = 255): void {
    setPixel(this.mask, x - this.left, y - this.top, coverage);
  }

  fill(rect: Rect, coverage = 255): void {
    fillRect(this.mask, this.shifted(rect), coverage);
  }

  outline(rect: Rect): void {
    this.rounded(rect, [0, 0], "outline");
  }

  rounded(rect: Rect, radius: Point, style: "fill" | "outline", coverage = 255): void {
    drawRounded(this.mask, this.shifted(rect), radius, style, coverage);
  }

  polyline(points: readonly Point[]): void {
    const shifted = points.map(([x, y]): Point => [x - this.left, y - this.top]);
    drawPolyline(this.mask, shifted);
  }

  stamp(mask: Bitmap, left: number, top: number): void {
    stamp(this.mask, mask, left - this.left, top - this.top);
  }

  private shifted({ left, top, width, height }: Rect): Rect {
    return { left: left - this.left, top: top - this.top, width, height };
  }
}
