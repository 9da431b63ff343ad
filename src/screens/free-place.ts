import { type Rect, type Size, overlaps } from "../graphics/geometry";

const NARROWEST = 24;
const LOWEST = 8;

/** How large each kind of drawing starts. */
export function usualSize(kind: string, panel: Size): Size {
  const square = (side: number): Size => ({ width: side, height: side });
  const line = panel.height <= 32 ? 11 : 16;
  if (kind === "image") return square(Math.min(32, panel.height));
  if (kind === "qr") return square(Math.min(panel.width, panel.height, 64));
  if (kind === "text" || kind === "bar")
    return { width: panel.width, height: kind === "bar" ? Math.min(line, 12) : line };
  return kind === "chart" || kind === "shape" ? { width: panel.width, height: Math.min(32, panel.height >> 1) } : panel;
}

/** The first place, from the top left, that has room for this size, or else for most of it. Undefined: the panel is full. */
export function freePlace(taken: readonly Rect[], wanted: Size, panel: Size): Rect | undefined {
  const starts = (ends: number[], side: number): number[] =>
    [...new Set([0, ...ends])].filter((at) => at >= 0 && at < side).sort((a, b) => a - b);
  const lefts = starts(
    taken.map(({ left, width }) => left + width),
    panel.width,
  );
  const tops = starts(
    taken.map(({ top, height }) => top + height),
    panel.height,
  );
  let best: Rect | undefined;
  const consider = (rect: Rect): void => {
    const isUsable = rect.width >= Math.min(NARROWEST, wanted.width) && rect.height >= Math.min(LOWEST, wanted.height);
    if (isUsable && rect.width * rect.height > (best ? best.width * best.height : 0)) best = rect;
  };
  for (const top of tops) {
    for (const left of lefts) {
      const full = {
        left,
        top,
        width: Math.min(wanted.width, panel.width - left),
        height: Math.min(wanted.height, panel.height - top),
      };
      const inTheWay = taken.filter((other) => overlaps(other, full));
      consider({ ...full, width: Math.min(full.width, ...inTheWay.map((other) => other.left - left)) });
      consider({ ...full, height: Math.min(full.height, ...inTheWay.map((other) => other.top - top)) });
    }
  }
  return best;
}
