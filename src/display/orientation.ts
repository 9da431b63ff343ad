import { type Bitmap, type PlaneCount, createBitmap, planeCount, planeOf } from "../graphics/bitmap";
import { type Point, type Rect, type Size, intersection, isEmpty, whole } from "../graphics/geometry";

export interface Orientation {
  /** Clockwise. */
  readonly rotation: 0 | 90 | 180 | 270;
  /** Left to right, as the reader sees it. */
  readonly mirror: boolean;
}

/** The size that nodes draw in. */
export function uprightSize({ width, height }: Size, rotation: Orientation["rotation"]): Size {
  return rotation % 180 === 0 ? { width, height } : { width: height, height: width };
}

/** Carries the upright picture over to the panel's own axes. Hardware flips move the offsets on many modules. */
export class Orienter {
  private readonly orientation: Orientation;
  private readonly turned: Bitmap;
  private shift: Point | undefined;

  constructor(panel: Size, orientation: Orientation, planes: PlaneCount) {
    this.orientation = orientation;
    this.turned = createBitmap(panel, planes);
  }

  /** `shift` moves the upright picture right and down. */
  apply(upright: Bitmap, areas: readonly Rect[], shift: Point): { frame: Bitmap; changed: readonly Rect[] } {
    const moved = shift[0] !== this.shift?.[0] || shift[1] !== this.shift[1];
    const changed = moved ? [whole(upright)] : areas;
    this.shift = shift;
    const { rotation, mirror } = this.orientation;
    if (rotation === 0 && !mirror && shift[0] === 0 && shift[1] === 0) return { frame: upright, changed };

    if (moved) this.turned.data.fill(0);
    const written = changed
      .map((area) => intersection({ ...area, left: area.left + shift[0], top: area.top + shift[1] }, whole(upright)))
      .filter((area) => !isEmpty(area))
      .map((area) => this.copy(upright, area, shift));
    return { frame: this.turned, changed: moved ? [whole(this.turned)] : written };
  }

  private toPanel(uprightX: number, y: number, upright: Size): Point {
    const x = this.orientation.mirror ? upright.width - 1 - uprightX : uprightX;
    const [right, bottom] = [this.turned.width - 1, this.turned.height - 1];
    switch (this.orientation.rotation) {
      case 0:
        return [x, y];
      case 90:
        return [right - y, x];
      case 180:
        return [right - x, bottom - y];
      case 270:
        return [y, bottom - x];
    }
  }

  private copy(upright: Bitmap, { left, top, width, height }: Rect, shift: Point): Rect {
    const index = (x: number, y: number): number => {
      const [panelX, panelY] = this.toPanel(x, y, upright);
      return panelY * this.turned.width + panelX;
    };
    const start = index(left, top);
    const [across, down] = [index(left + 1, top) - start, index(left, top + 1) - start];
    for (let plane = 0; plane < planeCount(upright); plane++) {
      const [from, to] = [planeOf(upright, plane).data, planeOf(this.turned, plane).data];
      for (let y = 0; y < height; y++) {
        const row = (top + y - shift[1]) * upright.width + left - shift[0];
        for (let x = 0; x < width; x++) to[start + y * down + x * across] = from[row + x];
      }
    }
    const [x0, y0] = this.toPanel(left, top, upright);
    const [x1, y1] = this.toPanel(left + width - 1, top + height - 1, upright);
    return {
      left: Math.min(x0, x1),
      top: Math.min(y0, y1),
      width: Math.abs(x1 - x0) + 1,
      height: Math.abs(y1 - y0) + 1,
    };
  }
}
