import { resolve } from "node:path";
import type { NodeAPI } from "node-red";
import type { Drawing, Kind, Placement } from "../../src/display/drawing";
import { pageKey } from "../../src/display/pages";
import { type Art, still } from "../../src/graphics/art";
import { type Levels, createBitmap } from "../../src/graphics/bitmap";
import { type Size, isEmpty } from "../../src/graphics/geometry";
import type { Canvas } from "../../src/display/box";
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
  readonly box: Size;
  readonly levels: Levels;
  readonly msg: RawSettings;
  readonly files: Files;
}

/** Called when the box is first shown. Undefined: the box is empty, its background included. */
export type Render = (() => Art) | undefined;

/** What is a drawing node's own. Both steps throw an InputError on bad input. */
export interface DrawingType<S extends BoxSchema, V> {
  readonly kind: Kind;
  readonly settings: S;
  /** What the editor's preview shows until a message has come. */
  readonly sample: unknown;
  readonly ignoresValue?: boolean;
  /** Takes settings out of a value that carries its own. */
  unpack?(value: unknown, field: string): { value: unknown; overrides: Overrides<S> } | undefined;
  /** Turns a message's value into what the box keeps. */
  read(value: unknown, context: Context<S>, previous: V | undefined): V;
  draw(kept: V, context: Context<S>): Render | Promise<Render>;
}

export type AnyDrawingType = DrawingType<BoxSchema, unknown>;

/** What a box keeps, so that it can be drawn again with other settings. */
export interface Memo {
  readonly kind: Kind;
  readonly kept: unknown;
  readonly overrides: Overrides<BoxSchema>;
  readonly msg: RawSettings;
  /** The node's settings and its value's source, as they were. */
  readonly signature: { readonly settings: string; readonly source: string };
  readonly isFromStart: boolean;
}

export function filesOf(RED: NodeAPI, mayRead: boolean): Files {
  const { fileWorkingDirectory = "" } = RED.settings as { fileWorkingDirectory?: string };
  return { baseDirectory: resolve(fileWorkingDirectory), mayRead };
}

export function requireFileAccess({ mayRead }: Files, field: string): void {
  if (!mayRead) throw new InputError(`${field} names a file, which only a user who may deploy can preview.`);
}

export const namedBoxKey = (id: string): string => `id ${id}`;

export function placeBox(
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

const NOTHING = still({ left: 0, top: 0, mask: createBitmap({ width: 0, height: 0 }) });

export function prepareDrawing(
  type: AnyDrawingType,
  kept: unknown,
  context: Context<BoxSchema>,
  placement: Placement,
  memo?: Memo,
): Drawing | Promise<Drawing> {
  const toDrawing = (render: Render): Drawing =>
    render && !isEmpty(placement.rect)
      ? { placement, render, memo }
      : { placement: { ...placement, background: "transparent" }, render: () => NOTHING, memo };
  const render = type.draw(kept, context);
  return render instanceof Promise ? render.then(toDrawing) : toDrawing(render);
}

/** Applies the settings that the value itself carries, beneath those of `msg.oled`. */
export function unpackValue(
  type: AnyDrawingType,
  input: { value: unknown; field: string; settings: Values<BoxSchema>; overrides: Overrides<BoxSchema> },
): Omit<typeof input, "field"> {
  const unpacked = type.unpack?.(input.value, input.field);
  if (!unpacked) return input;
  const overrides = { ...unpacked.overrides, ...input.overrides };
  return { value: unpacked.value, overrides, settings: { ...input.settings, ...overrides } };
}
