import { type Bitmap, fillRect, setPixel } from "./bitmap";
import type { Point, Rect } from "./geometry";

/** One pixel thick, both ends included. It costs only as much as the part that can be on the bitmap. */
function drawLine(bitmap: Bitmap, from: Point, to: Point): void {
  if (Math.max(from[0], to[0]) < 0 || Math.min(from[0], to[0]) >= bitmap.width) return;
  const axis = Math.abs(to[0] - from[0]) >= Math.abs(to[1] - from[1]) ? 0 : 1;
  // Starting at the lower end makes a line the same in both directions.
  const [start, end] = from[axis] <= to[axis] ? [from, to] : [to, from];
  const slope = (end[1 - axis] - start[1 - axis]) / (end[axis] - start[axis] || 1);
  const last = Math.min(end[axis], (axis === 0 ? bitmap.width : bitmap.height) - 1);
  for (let along = Math.max(0, start[axis]); along <= last; along++) {
    const across = Math.round(start[1 - axis] + (along - start[axis]) * slope);
    if (axis === 0) setPixel(bitmap, along, across);
    else setPixel(bitmap, across, along);
  }
}

export function drawPolyline(bitmap: Bitmap, points: readonly Point[]): void {
  points.forEach((point, at) => drawLine(bitmap, points[Math.max(0, at - 1)], point));
}

/** The inside by the even-odd rule, without the outline. */
export function fillPolygon(bitmap: Bitmap, points: readonly Point[]): void {
  const { width, height, data } = bitmap;
  // Each edge flips all that lies right of it, so no row's crossings need sorting.
  const flips = new Uint8Array(width * height);
  points.forEach(([x0, y0], at) => {
    const [x1, y1] = points[(at + 1) % points.length];
    const end = Math.min(height, Math.max(y0, y1));
    for (let y = Math.max(0, Math.min(y0, y1)); y < end; y++) {
      const x = Math.max(0, Math.ceil(x0 + ((y - y0) * (x1 - x0)) / (y1 - y0)));
      if (x < width) flips[y * width + x] ^= 1;
    }
  });
  for (let y = 0; y < height; y++) {
    for (let at = y * width, inside = 0; at < (y + 1) * width; at++) if ((inside ^= flips[at])) data[at] = 255;
  }
}

/** A rectangle whose corners are quarters of an ellipse. Radii of half the sides make it a whole ellipse. */
export function drawRounded(bitmap: Bitmap, rect: Rect, radius: Point, style: "fill" | "outline", value = 255): void {
  const { left, top, width, height } = rect;
  const [radiusX, radiusY] = [Math.min(radius[0], width / 2), Math.min(radius[1], height / 2)];
  const indent = (row: number): number => {
    if (row < 0 || row >= height) return width;
    const intoCorner = radiusY - (Math.min(row, height - 1 - row) + 0.5);
    if (intoCorner <= 0) return 0;
    // Shrunk by a hair, small circles come out round rather than square.
    const reach = radiusX * Math.sqrt(1 - (intoCorner / radiusY) ** 2) - 0.12;
    return Math.min(Math.max(0, Math.round(radiusX - reach)), Math.floor((width - 1) / 2));
  };
  for (let row = Math.max(0, -top); row < Math.min(height, bitmap.height - top); row++) {
    const start = indent(row);
    const span = width - 2 * start;
    const edge = style === "fill" ? span : Math.max(1, Math.max(indent(row - 1), indent(row + 1)) - start);
    const run = Math.min(edge, span);
    fillRect(bitmap, { left: left + start, top: top + row, width: run, height: 1 }, value);
    if (edge < span)
      fillRect(bitmap, { left: left + width - start - run, top: top + row, width: run, height: 1 }, value);
  }
}
