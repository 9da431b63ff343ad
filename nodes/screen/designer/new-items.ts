import type { Point, Size } from "../../../src/graphics/geometry";
import { bindingOf, numberFor, fittingItem } from "../../../src/screens/binding";
import { freePlace, usualSize } from "../../../src/screens/free-place";
import { clamp } from "../../../src/values/clamp";
import type { Field } from "../../../src/widgets/readings/fields";
import { translate } from "../../editor/words";
import { type Item, withSettings } from "./design";
import { rectOf } from "./edits";
import type { Session } from "./session";

/** The palette's buttons and their icons. */
export const PALETTE = {
  label: "font",
  value: "hashtag",
  clock: "clock-o",
  icon: "smile-o",
  picture: "picture-o",
  bar: "tasks",
  gauge: "tachometer",
  chart: "line-chart",
  readings: "list",
  shape: "square-o",
  qr: "qrcode",
} as const;

/** A value is large, and leaves room for an icon beside it. */
function startingSize(item: Item, panel: Size): Size {
  const side = Math.min(32, panel.height >> 1, panel.width >> 2);
  if (item.size === "fit") return { width: Math.min(panel.width - side, 128), height: Math.max(side, 16) };
  if (item.style === "gauge") return { width: 48, height: Math.min(panel.height, 32) };
  return item.type === "image"
    ? { width: Math.max(side, 16), height: Math.max(side, 16) }
    : usualSize(String(item.type), panel);
}

/** In the next free place. If it was dropped, then around that point, and in a free place if there is one close by. */
export function inPlace({ design, panel }: Session, item: Item, at?: Point, size = startingSize(item, panel)): Item {
  const taken = design.current.items.filter(({ type }) => type !== "shape").map((other) => rectOf(other, panel));
  const free = freePlace(taken, size, panel);
  const [x, y] = at ?? [panel.width / 2, panel.height / 2];
  const isNear =
    free && x >= free.left && x <= free.left + free.width && y >= free.top - 4 && y <= free.top + free.height + 4;
  const around = (centre: number, length: number, side: number): number =>
    clamp(Math.round(centre - length / 2), 0, Math.max(0, side - length));
  const dropped = {
    left: around(x, size.width, panel.width),
    top: around(y, size.height, panel.height),
    width: size.width,
    height: size.height,
  };
  return withSettings(item, { ...(free && (!at || isNear) ? free : dropped) });
}

export const itemFor = (session: Session, field: Field): Item => ({
  ...fittingItem(field),
  ...bindingOf(field, session.fields),
});

/** An item that shows a number takes one that has arrived. */
export function paletteItem(
  { fields, design }: Session,
  kind: Exclude<keyof typeof PALETTE, "icon" | "picture">,
): Item {
  const field = numberFor(kind === "value" ? "text" : kind === "gauge" ? "bar" : kind, design.current.items, fields);
  const bound = field ? bindingOf(field, fields) : {};
  const large = { type: "text", size: "fit", align: "center", valign: "middle", overflow: "clip" };
  const items = {
    label: { type: "text", propertyType: "str", property: translate("screen.newText"), valign: "middle" },
    value: { ...large, ...bound },
    clock: { ...large, propertyType: "date", dateFormat: "HH:mm" },
    bar: { type: "bar", ...bound },
    gauge: { type: "bar", style: "gauge", label: "{{value}}", decimals: 0, ...bound },
    chart: { type: "chart", ...bound },
    readings: { type: "readings" },
    shape: { type: "shape" },
    qr: { type: "qr", propertyType: "str", property: "https://nodered.org" },
  };
  return items[kind];
}
