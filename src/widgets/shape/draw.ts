import { type PlacedMask, createBitmap, setPixel } from "../../graphics/bitmap";
import { type Point, type Rect, type Size, intersection, whole } from "../../graphics/geometry";
import { drawPolyline, drawRounded, fillPolygon } from "../../graphics/paths";

interface ShapeOptions {
  shape: "rectangle" | "line" | "ellipse" | "polygon" | "pixels";
  fill: boolean;
  radius: number;
  /** From the box's top left corner. */
  points: readonly Point[];
}

function around(points: readonly Point[]): Rect {
  const [xs, ys] = [points.map(([x]) => x), points.map(([, y]) => y)];
  const [left, top] = [Math.min(...xs), Math.min(...ys)];
  return { left, top, width: Math.max(...xs) - left + 1, height: Math.max(...ys) - top + 1 };
}

/** Without points, a line is the box's diagonal, a polygon a triangle in it, and pixels its top left one. */
function defaultPoints(shape: ShapeOptions["shape"], { width, height }: Size): Point[] {
  const [right, bottom] = [width - 1, height - 1];
  const corner = (x: number, y: number): Point => [x, y];
  if (shape === "polygon") return [corner(Math.floor(right / 2), 0), corner(right, bottom), corner(0, bottom)];
  return shape === "line" ? [corner(0, 0), corner(right, bottom)] : [corner(0, 0)];
}

/** Only the `visible` part of the box is drawn, so a box far larger than the panel costs no more. */
export function drawShape({ shape, fill, radius, points }: ShapeOptions, box: Size, visible = whole(box)): PlacedMask {
  if (shape === "rectangle" || shape === "ellipse") {
    const { left, top } = visible;
    const mask = createBitmap(visible);
    const corner = Math.min(radius, box.width / 2, box.height / 2);
    const radii: Point = shape === "ellipse" ? [box.width / 2, box.height / 2] : [corner, corner];
    drawRounded(mask, { ...whole(box), left: -left, top: -top }, radii, fill ? "fill" : "outline");
    return { left, top, mask };
  }
  const corners = points.length > 0 ? points : defaultPoints(shape, box);
  const bounds = intersection(around(corners), visible);
  const { left, top } = bounds;
  const mask = createBitmap(bounds);
  const path = corners.map(([x, y]): Point => [x - left, y - top]);
  if (shape === "pixels") for (const [x, y] of path) setPixel(mask, x, y);
  else drawPolyline(mask, shape === "polygon" ? [...path, path[0]] : path);
  if (shape === "polygon" && fill) fillPolygon(mask, path);
  return { left, top, mask };
}
