// What a pointer does on the panel: select, move, resize, and draw a frame around several.
import { type Point, type Rect, intersection, overlaps } from "../../../src/graphics/geometry";
import { type Grips, drag } from "../../editor/preview/placement";
import type { Snapshot } from "./design";
import { boundsOf, mapSelected, movedBy, placed, rectOf } from "./edits";
import type { Session } from "./session";

/** Follows the pointer, by panel pixels from where it went down. Returns the lines that it snapped to. */
export type Gesture = (distance: Point, reach: number) => { guides?: (number | undefined)[]; frame?: Rect };

const AXES = [
  ["left", "width"],
  ["top", "height"],
] as const;

/** The smallest item there, so that a frame or a background does not hide what lies on it. */
export function itemAt({ design, panel }: Session, [left, top]: Point): number | undefined {
  const spot = { left: Math.floor(left), top: Math.floor(top), width: 1, height: 1 };
  const hits = design.current.items
    .map((item, index) => ({ index, rect: rectOf(item, panel) }))
    .filter(({ rect }) => overlaps(rect, spot));
  return hits.sort((a, b) => a.rect.width * a.rect.height - b.rect.width * b.rect.height || b.index - a.index).at(0)
    ?.index;
}

export function dragging({ design, panel }: Session, grips: Grips): Gesture {
  const before: Snapshot = design.current;
  const bounds = boundsOf(before, panel);
  const others = before.items
    .filter((_, index) => !before.selection.includes(index))
    .map((item) => rectOf(item, panel));
  return (distance, reach) => {
    const [across, down] = AXES.map(([start, length], axis) => {
      const spanOf = (rect: Rect): { start: number; length: number } => ({ start: rect[start], length: rect[length] });
      const grip = grips[axis];
      const line = { span: spanOf(bounds), side: panel[length], toEdge: false, neighbours: others.map(spanOf) };
      return grip ? drag(line, grip, distance[axis], reach) : { span: line.span, guide: undefined };
    });
    const rect = { left: across.span.start, top: down.span.start, width: across.span.length, height: down.span.length };
    const next =
      grips[0] === "whole"
        ? movedBy(before, rect.left - bounds.left, rect.top - bounds.top, panel)
        : mapSelected(before, (item) => placed(item, rect, panel));
    design.change(next, "drag", before);
    return { guides: [across.guide, down.guide] };
  };
}

/** Selects the items that lie mostly inside the frame. */
export function framing({ design, panel }: Session, [x, y]: Point, keep: readonly number[]): Gesture {
  return ([across, down]) => {
    const frame = {
      left: Math.min(x, x + across),
      top: Math.min(y, y + down),
      width: Math.abs(across),
      height: Math.abs(down),
    };
    const area = ({ width, height }: Rect): number => width * height;
    const inside = design.current.items.flatMap((item, index) => {
      const rect = rectOf(item, panel);
      return 2 * area(intersection(rect, frame)) > area(rect) ? [index] : [];
    });
    design.select([...keep, ...inside]);
    return { frame };
  };
}
