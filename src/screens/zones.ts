// Cutting a panel into parts, for the starting points.
import { type Rect, whole } from "../graphics/geometry";
import type { Canvas } from "../scene/placement";

/** So many pixels, or a share of what those leave: `{share: 2}`. */
type Part = number | { share: number };

export const REST: Part = { share: 1 };

function cut(start: number, length: number, parts: readonly Part[], gap: number): [start: number, length: number][] {
  const fixed = parts.reduce<number>(
    (sum, part) => sum + (typeof part === "number" ? part : 0),
    gap * (parts.length - 1),
  );
  const shares = parts.reduce<number>((sum, part) => sum + (typeof part === "number" ? 0 : part.share), 0);
  let at = start;
  return parts.map((part) => {
    const [from, size] = [
      Math.round(at),
      typeof part === "number" ? part : (Math.max(0, length - fixed) * part.share) / shares,
    ];
    const end = Math.round(at + size);
    at += size + gap;
    return [from, end - from];
  });
}

export function columns(rect: Rect, parts: readonly Part[], gap = 3): Rect[] {
  return cut(rect.left, rect.width, parts, gap).map(([left, width]) => ({ ...rect, left, width }));
}

export function rows(rect: Rect, parts: readonly Part[], gap = 1): Rect[] {
  return cut(rect.top, rect.height, parts, gap).map(([top, height]) => ({ ...rect, top, height }));
}

/** As high as this at most, in the middle of the rectangle. */
export function band(rect: Rect, height: number): Rect {
  return rect.height <= height ? rect : { ...rect, top: rect.top + ((rect.height - height) >> 1), height };
}

export interface Zones {
  readonly all: Rect;
  /** A line for a heading. On the yellow and blue panel it is the yellow part. */
  readonly head: Rect;
  readonly body: Rect;
  /** The size of text in the head. */
  readonly small: number;
  readonly shape: "strip" | "wide" | "usual" | "tall";
}

export function zonesOf(panel: Canvas): Zones {
  const all = whole(panel);
  const isStrip = panel.height < 48;
  const isHeadBelow = (panel.gapRow ?? 0) > panel.height / 2;
  const headHeight = isStrip ? 10 : 16;
  const [head, body] = isHeadBelow ? rows(all, [REST, headHeight], 0).reverse() : rows(all, [headHeight, REST], 0);
  const shape = isStrip
    ? "strip"
    : panel.width >= 3 * panel.height
      ? "wide"
      : panel.width < 1.4 * panel.height
        ? "tall"
        : "usual";
  return { all, head, body, shape, small: isStrip || panel.width < 96 ? 10 : panel.width < 128 ? 12 : 14 };
}
