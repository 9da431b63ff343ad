import { resolve } from "node:path";
import type { NodeAPI } from "node-red";
import type { Canvas } from "../../src/display/box";
import { type Drawing, type Kind, NOTHING, type Placement } from "../../src/display/drawing";
import { pageKey } from "../../src/display/pages";
import type { BoxContent } from "../../src/graphics/content";
import { type Rect, type Size, isEmpty } from "../../src/graphics/geometry";
import type { PixelFormat } from "../../src/graphics/pixel-format";
import { InputError } from "../../src/values/errors";
import type { RawSettings, Values } from "../../src/values/settings";
import { type boxSettings, placeArea } from "./box-settings";
import type { Overrides } from "./overrides";

export type BoxSchema = typeof boxSettings;

/** Where relative paths start, and whether files may be read at all. */
export interface Files {
  readonly baseDirectory: string;
  readonly mayRead: boolean;
}

export interface Context<S extends BoxSchema> {
  readonly field: string;
  readonly settings: Values<S>;
  readonly box: Rect;
  readonly panel: Size;
  readonly format: PixelFormat;
  readonly msg: RawSettings;
  readonly files: Files;
}

/** Called when the box is first shown. Undefined: the box is empty, its background included. */
export type Render = (() => BoxContent) | undefined;

/** What is a drawing node's own. Both steps throw an InputError on bad input. */
export interface DrawingType<S extends BoxSchema, V> {
  readonly kind: Kind;
  readonly settings: S;
  /** What the editor's preview shows until a message has come. */
  readonly sample: unknown;
  readonly ignoresValue?: boolean;
  /** What it keeps is made of many messages, so the last one cannot stand in for it. */
  readonly accumulates?: boolean;
  /** Takes settings out of a value that carries its own. */
  unpack?(value: unknown, field: string): { value: unknown; overrides: Overrides<S> } | undefined;
  /** Turns a message's value into what the box keeps. */
  read(value: unknown, context: Context<S>, previous: V | undefined): V;
  draw(kept: V, context: Context<S>): Render | Promise<Render>;
}

export type AnyDrawingType = DrawingType<BoxSchema, unknown>;

/** A value and all that is needed to draw it. */
interface Request {
  readonly owner: string;
  readonly canvas: Canvas;
  readonly files: Files;
  readonly field: string;
  readonly value: unknown;
  readonly msg: RawSettings;
  /** With the overrides applied. */
  readonly settings: Values<BoxSchema>;
  readonly overrides: Overrides<BoxSchema>;
}

/** A request, unpacked and placed. */
interface Layout extends Pick<Request, "value" | "overrides"> {
  readonly placement: Placement;
  readonly context: Context<BoxSchema>;
}

export function filesOf(RED: NodeAPI, mayRead: boolean): Files {
  const { fileWorkingDirectory = "" } = RED.settings as { fileWorkingDirectory?: string };
  return { baseDirectory: resolve(fileWorkingDirectory), mayRead };
}

export function requireFileAccess({ mayRead }: Files, field: string): void {
  if (!mayRead) throw new InputError(`${field} names a file, which only a user who may deploy can preview.`);
}

export const namedBoxKey = (id: string): string => `id ${id}`;

function placeBox(
  owner: string,
  kind: Kind,
  settings: Values<BoxSchema>,
  overrides: Overrides<BoxSchema>,
  canvas: Canvas,
): Placement {
  const rect = placeArea(settings, canvas);
  const { page, layer, color, background, wake } = settings;
  let key = overrides.id === undefined ? owner : namedBoxKey(overrides.id);
  if (overrides.id === undefined) {
    // As the message gave them, so that a rotation does not give the box another name.
    const { left, top } = overrides;
    if (left) key += ` left ${left.percent ? `${left.amount}%` : rect.left}`;
    if (top) key += ` top ${top.percent ? `${top.amount}%` : rect.top}`;
    if (overrides.page !== undefined) key += ` page ${pageKey(page)}`;
  }
  return { key, owner, kind, page, layer, rect, color, background, wake, lifetimeMs: settings.lifetimeSeconds * 1000 };
}

/** Settings that the value itself carries apply beneath those of `msg.oled`. */
export function layOut(type: AnyDrawingType, request: Request): Layout {
  const { owner, canvas, files, field, msg } = request;
  let { value, settings, overrides } = request;
  const unpacked = type.unpack?.(value, field);
  if (unpacked) {
    value = unpacked.value;
    overrides = { ...unpacked.overrides, ...overrides };
    settings = { ...settings, ...overrides };
  }
  const placement = placeBox(owner, type.kind, settings, overrides, canvas);
  const context = { field, settings, box: placement.rect, panel: canvas, format: canvas.format, msg, files };
  return { value, overrides, placement, context };
}

export function prepareDrawing(
  type: AnyDrawingType,
  kept: unknown,
  { placement, context }: Layout,
  memo?: unknown,
  onBroken?: Drawing["onBroken"],
): Drawing | Promise<Drawing> {
  const toDrawing = (render: Render): Drawing =>
    render && !isEmpty(placement.rect)
      ? { placement, render, memo, onBroken }
      : { placement: { ...placement, background: "transparent" }, render: () => NOTHING, memo };
  const render = type.draw(kept, context);
  return render instanceof Promise ? render.then(toDrawing) : toDrawing(render);
}
