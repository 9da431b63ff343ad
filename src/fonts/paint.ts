import { type PlacedMask, EMPTY_MASK, createBitmap, stamp } from "../graphics/bitmap";
import { type Rect, type Size, intersection, isEmpty, whole } from "../graphics/geometry";
import type { Face } from "./face";
import type { Line } from "./line";

export interface PlacedLine {
  readonly line: Line;
  readonly left: number;
  readonly top: number;
}

function visibleInks(lines: readonly PlacedLine[], face: Face, box: Size): PlacedMask[] {
  const inks: PlacedMask[] = [];
  for (const { line, left, top } of lines) {
    if (top >= box.height || top + face.size <= 0) continue;
    const overhang = face.size / 2;
    for (let at = 0; at < line.glyphs.length; at++) {
      const [glyph, pen] = [line.glyphs[at], left + line.pens[at]];
      if (pen - overhang >= box.width) break;
      if (pen + glyph.advance + overhang <= 0) continue;
      const ink = face.ink(glyph);
      if (ink.mask.width > 0) inks.push({ left: pen + ink.left, top: top + face.baseline + ink.top, mask: ink.mask });
    }
  }
  return inks;
}

function boundsOf(inks: readonly PlacedMask[]): Rect {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const ink of inks) {
    left = Math.min(left, ink.left);
    top = Math.min(top, ink.top);
    right = Math.max(right, ink.left + ink.mask.width);
    bottom = Math.max(bottom, ink.top + ink.mask.height);
  }
  return { left, top, width: right - left, height: bottom - top };
}

function drawnIn(area: Rect, inks: readonly PlacedMask[]): PlacedMask {
  if (inks.length === 0 || isEmpty(area)) return EMPTY_MASK;
  const mask = createBitmap(area);
  for (const ink of inks) stamp(mask, ink.mask, ink.left - area.left, ink.top - area.top);
  return { left: area.left, top: area.top, mask };
}

/** Several inks as one. */
export function overlaid(inks: readonly PlacedMask[]): PlacedMask {
  const lit = inks.filter(({ mask }) => mask.width > 0);
  return drawnIn(boundsOf(lit), lit);
}

/** Draws the part of the lines that lies inside the box, on a mask no larger than that part. */
export function paint(lines: readonly PlacedLine[], face: Face, box: Size): PlacedMask {
  const inks = visibleInks(lines, face, box);
  return drawnIn(intersection(boundsOf(inks), whole(box)), inks);
}
