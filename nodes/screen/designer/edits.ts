// What can be done to a design. Each is a function from one snapshot to the next.
import { type Rect, type Size, alignedStart, union, whole } from "../../../src/graphics/geometry";
import { readSettings } from "../../../src/values/settings";
import { areaSettings, placeArea } from "../../../src/widgets/box-settings";
import { inUnitOf } from "../../editor/preview/placement";
import { understood, unlessRefused } from "../../editor/setting-values";
import { type Item, type Snapshot, withSettings } from "./design";

export const ALIGNMENTS = ["left", "center", "right", "top", "middle", "bottom"] as const;

const DUPLICATE_OFFSET = 4;

export function rectOf(item: Item, panel: Size): Rect {
  return unlessRefused(() => placeArea(readSettings(areaSettings, item), panel)) ?? whole(panel);
}

export function boundsOf({ items, selection }: Snapshot, panel: Size): Rect {
  return selection.map((index) => rectOf(items[index], panel)).reduce(union);
}

/** A percentage stays a percentage, and a side that ends up as it was keeps its text. */
export function placed(item: Item, rect: Rect, panel: Size): Item {
  const sides = { left: panel.width, top: panel.height, width: panel.width, height: panel.height };
  return (["left", "top", "width", "height"] as const).reduce((moved, name) => {
    if (rectOf(moved, panel)[name] === rect[name]) return moved;
    const before = understood(areaSettings[name], item[name]);
    return withSettings(moved, { [name]: before?.percent ? inUnitOf(before, rect[name], sides[name]) : rect[name] });
  }, item);
}

export function mapSelected({ items, selection }: Snapshot, change: (item: Item) => Item): Snapshot {
  return { selection, items: items.map((item, index) => (selection.includes(index) ? change(item) : item)) };
}

export function movedBy(snapshot: Snapshot, across: number, down: number, panel: Size): Snapshot {
  return mapSelected(snapshot, (item) => {
    const rect = rectOf(item, panel);
    return placed(item, { ...rect, left: rect.left + across, top: rect.top + down }, panel);
  });
}

/** Several items line up with each other, and one with the panel. */
export function aligned(snapshot: Snapshot, how: (typeof ALIGNMENTS)[number], panel: Size): Snapshot {
  const frame = snapshot.selection.length > 1 ? boundsOf(snapshot, panel) : whole(panel);
  const [start, length] = ALIGNMENTS.indexOf(how) < 3 ? (["left", "width"] as const) : (["top", "height"] as const);
  return mapSelected(snapshot, (item) => {
    const rect = rectOf(item, panel);
    return placed(item, { ...rect, [start]: frame[start] + alignedStart(how, rect[length], frame[length]) }, panel);
  });
}

export function added({ items }: Snapshot, more: readonly Item[]): Snapshot {
  return { items: [...items, ...more], selection: more.map((_, at) => items.length + at) };
}

export function duplicated(snapshot: Snapshot, panel: Size): Snapshot {
  const copies = added(
    snapshot,
    snapshot.selection.map((index) => snapshot.items[index]),
  );
  return movedBy(copies, DUPLICATE_OFFSET, DUPLICATE_OFFSET, panel);
}

export function removed({ items, selection }: Snapshot): Snapshot {
  return { items: items.filter((_, index) => !selection.includes(index)), selection: [] };
}

/** `order` lists the old indexes, bottom to top. */
export function reordered({ items, selection }: Snapshot, order: readonly number[]): Snapshot {
  return {
    items: order.map((index) => items[index]),
    selection: order.flatMap((index, at) => (selection.includes(index) ? [at] : [])),
  };
}

/** One place up the stack, or down. */
export function restacked(snapshot: Snapshot, by: 1 | -1): Snapshot {
  const order = snapshot.items.map((_, index) => index);
  for (const index of by === 1 ? snapshot.selection.toReversed() : snapshot.selection) {
    const other = order[index + by];
    if (other !== undefined && !snapshot.selection.includes(other))
      [order[index], order[index + by]] = [other, order[index]];
  }
  return reordered(snapshot, order);
}
