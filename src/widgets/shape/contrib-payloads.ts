// The payloads of node-red-contrib-oled's FillRectangle, Line and Pixel nodes.
import { BLACK, WHITE } from "../../values/color";
import { isRecord } from "../../values/list-setting";
import type { Overrides } from "../../values/overrides";
import { type RawSettings, type Values, asSwitch, number, readSetting } from "../../values/settings";
import { refusal } from "../../values/errors";
import { limits } from "../../values/limits";
import { shapeSettings } from "./settings";

type Settings = typeof shapeSettings;

/** The value of a shape in colour 0. A black box would lie beneath all text, where its sender means to erase that. */
export const ERASER = Object.freeze({});

const coordinate = number(0, { min: -limits.coordinate, max: limits.coordinate, units: [] });
const pixels = (amount: number): { amount: number; percent: false } => ({ amount, percent: false });
const isPixel = (value: unknown): value is unknown[] =>
  Array.isArray(value) && value.length === 3 && !Array.isArray(value[0]);

/** There, 0 is off and 1 is fully on. */
function colorOf(raw: unknown, field: string): Pick<Overrides<Settings>, "color"> {
  if (raw === undefined) return {};
  const isOn = asSwitch(raw, field);
  return { color: isOn === undefined ? readSetting(shapeSettings.color, raw, field) : isOn ? WHITE : BLACK };
}

/** Each place is a box of its own, named by its corners, so that two shapes from one corner both stay. */
function placed(kind: string, [x0, y0, x1, y1]: number[]): Overrides<Settings> {
  const [left, top] = [Math.min(x0, x1), Math.min(y0, y1)];
  const [width, height] = [Math.abs(x1 - x0) + 1, Math.abs(y1 - y0) + 1].map((side) =>
    pixels(Math.min(side, limits.boxSide)),
  );
  const points = [
    [x0 - left, y0 - top],
    [x1 - left, y1 - top],
  ] as const;
  return { id: `${kind} ${x0},${y0} ${x1},${y1}`, left: pixels(left), top: pixels(top), width, height, points };
}

function fromObject(value: RawSettings, field: string, { shape }: Values<Settings>): Overrides<Settings> | undefined {
  const read = (...names: string[]): number[] | undefined =>
    names.every((name) => value[name] !== undefined)
      ? names.map((name) => Math.round(readSetting(coordinate, value[name], `${field}.${name}`)))
      : undefined;
  const color = (): Overrides<Settings> => colorOf(value.color, `${field}.color`);
  const ends = shape === "line" ? read("x0", "y0", "x1", "y1") : undefined;
  if (ends) return { ...placed(shape, ends), ...color() };
  const [x, y, w, h] = (shape === "rectangle" && read("x", "y", "w", "h")) || [];
  if (h === undefined) return undefined;
  return { ...placed(shape, [x, y, x + w - 1, y + h - 1]), ...color(), ...((w <= 0 || h <= 0) && { hidden: true }) };
}

function fromPixels(list: readonly unknown[], field: string): Overrides<Settings> {
  const wanted = `[x, y, color], or a list of at most ${limits.points} of those in one colour`;
  if (list.length > limits.points || !list.every(isPixel)) throw refusal(field, list, wanted);
  const colors = list.map(([, , color]) => colorOf(color, `The colour in ${field}`));
  if (colors.some(({ color }) => color !== colors[0].color)) throw refusal(field, list, wanted);
  const [xs, ys] = [0, 1].map((axis) =>
    list.map((pixel) => Math.round(readSetting(coordinate, pixel[axis], `A place in ${field}`))),
  );
  const corners = [Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)];
  const points = xs.map((x, at) => [x - corners[0], ys[at] - corners[1]] as const);
  return { ...placed("pixels", corners), ...colors[0], points };
}

/** The settings that such a payload means to a node of its shape. Any other payload is ignored, as ever. */
export function unpackShape(
  value: unknown,
  field: string,
  settings: Values<Settings>,
): { value: unknown; overrides: Overrides<Settings> } | undefined {
  const list = isPixel(value) ? [value] : Array.isArray(value) && isPixel(value[0]) ? value : undefined;
  const pixel = settings.shape === "pixels" && list ? fromPixels(list, field) : undefined;
  const overrides = pixel ?? (isRecord(value) ? fromObject(value, field, settings) : undefined);
  return overrides && { value: overrides.color === BLACK ? ERASER : undefined, overrides };
}
