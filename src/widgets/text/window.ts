import type { Face } from "../../fonts/face";
import { moved } from "../../fonts/glyph";
import { type PlacedLine, paint } from "../../fonts/paint";
import type { PlacedMask } from "../../graphics/bitmap";
import type { Rect, Size } from "../../graphics/geometry";

/** A box of text, and the part of it that is on the panel. */
export interface TextWindow {
  readonly face: Face;
  readonly box: Size;
  readonly visible: Rect;
  readonly restingSteps: number;
}

export function paintVisible(lines: readonly PlacedLine[], { face, visible }: TextWindow): PlacedMask {
  const shifted = lines.map(({ line, left, top }) => ({ line, left: left - visible.left, top: top - visible.top }));
  return moved(paint(shifted, face, visible), visible.left, visible.top);
}
