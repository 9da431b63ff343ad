export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Rect extends Size {
  readonly left: number;
  readonly top: number;
}

export type Point = readonly [x: number, y: number];
export type Align = "left" | "center" | "right";
export type VerticalAlign = "top" | "middle" | "bottom";

export function whole({ width, height }: Size): Rect {
  return { left: 0, top: 0, width, height };
}

export function isEmpty(size: Size): boolean {
  return size.width <= 0 || size.height <= 0;
}

export function overlaps(a: Rect, b: Rect): boolean {
  return (
    Math.max(a.left, b.left) < Math.min(a.left + a.width, b.left + b.width) &&
    Math.max(a.top, b.top) < Math.min(a.top + a.height, b.top + b.height)
  );
}

export function intersection(a: Rect, b: Rect): Rect {
  const left = Math.max(a.left, b.left);
  const top = Math.max(a.top, b.top);
  const width = Math.max(0, Math.min(a.left + a.width, b.left + b.width) - left);
  const height = Math.max(0, Math.min(a.top + a.height, b.top + b.height) - top);
  return { left, top, width, height };
}

/** The smallest rectangle around both. */
export function union(a: Rect, b: Rect): Rect {
  if (isEmpty(a)) return b;
  if (isEmpty(b)) return a;
  const left = Math.min(a.left, b.left);
  const top = Math.min(a.top, b.top);
  const width = Math.max(a.left + a.width, b.left + b.width) - left;
  const height = Math.max(a.top + a.height, b.top + b.height) - top;
  return { left, top, width, height };
}

export function inset(rect: Rect, by: number): Rect {
  return { left: rect.left + by, top: rect.top + by, width: rect.width - 2 * by, height: rect.height - 2 * by };
}

/** Where something `length` long starts inside `room`. */
export function alignedStart(align: Align | VerticalAlign, length: number, room: number): number {
  if (align === "left" || align === "top") return 0;
  return align === "right" || align === "bottom" ? room - length : Math.floor((room - length) / 2);
}

export function sameRect(a: Rect, b: Rect): boolean {
  return a.left === b.left && a.top === b.top && a.width === b.width && a.height === b.height;
}
