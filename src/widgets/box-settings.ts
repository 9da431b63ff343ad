import { type Rect, type Size, intersection, whole } from "../graphics/geometry";
import { clamp } from "../values/clamp";
import { WHITE, color } from "../values/color";
import { length, toPixels } from "../values/length";
import { limits } from "../values/limits";
import { type Rule, rulesFor } from "../values/rules";
import { type Schema, type Setting, type Values, boolean, integer, name, seconds } from "../values/settings";

const offset = length({ amount: 0, percent: false }, -limits.coordinate, limits.coordinate);
const extent = length(undefined, 0, limits.boxSide);

export const areaSettings = { left: offset, top: offset, width: extent, height: extent };

const commonSettings = {
  ...areaSettings,
  color: color(WHITE),
  background: color("transparent"),
  page: name(),
  layer: integer(0, -1_000_000, 1_000_000),
  lifetimeSeconds: seconds(0),
  atStart: boolean(false),
  wake: boolean(true),
  hidden: boolean(false),
  blink: boolean(false),
};

/** A widget's own settings, those that every widget has, and rules that can set any of them. */
export function widgetSettings<S extends Schema>(
  own: S,
): typeof commonSettings & S & { rules: Setting<readonly Rule[]> } {
  const settings = { ...commonSettings, ...own };
  return { ...settings, rules: rulesFor(settings) };
}

export const boxSettings = widgetSettings({});

export type BoxSchema = typeof boxSettings;

/** The rectangle that the settings mean on a panel. A blank width or height reaches the panel's edge. */
export function placeArea(area: Values<typeof areaSettings>, panel: Size): Rect {
  const left = toPixels(area.left, panel.width);
  const top = toPixels(area.top, panel.height);
  const toEdge = (room: number): number => clamp(room, 0, limits.boxSide);
  return {
    left,
    top,
    width: area.width ? toPixels(area.width, panel.width) : toEdge(panel.width - left),
    height: area.height ? toPixels(area.height, panel.height) : toEdge(panel.height - top),
  };
}

/** The part of a box that is on the panel, from the box's corner. */
export function visiblePart(box: Rect, panel: Size): Rect {
  return intersection(whole(box), { ...whole(panel), left: -box.left, top: -box.top });
}
