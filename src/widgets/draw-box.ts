// The one way from a widget and a value to a box, for nodes and previews alike.
import { type BoxContent, still } from "../graphics/content";
import { type Rect, isEmpty } from "../graphics/geometry";
import { pageKey } from "../scene/pages";
import type { Canvas, Placement } from "../scene/placement";
import { InputError } from "../values/errors";
import type { Overrides } from "../values/overrides";
import { matchingRule } from "../values/rules";
import type { RawSettings, Values } from "../values/settings";
import { inBox } from "./box-content";
import { type BoxSchema, placeArea, visiblePart } from "./box-settings";
import type { AnyWidget, DrawContext, FileAccess, ReadContext, Render, Widget } from "./widget";

/** A value, and all that is needed to draw it. */
export interface DrawRequest<S extends BoxSchema, State> {
  readonly owner: string;
  /** The key of the box that a message with no place or name of its own draws in. */
  readonly homeKey: string;
  readonly canvas: Canvas;
  readonly files: FileAccess;
  readonly field: string;
  readonly value: unknown;
  readonly msg: RawSettings;
  /** Where the value is from: "msg", "date" and so on. */
  readonly sourceType?: string;
  /** Its place among the items of a screen. */
  readonly item?: number;
  /** With the overrides applied. */
  readonly settings: Values<S>;
  readonly overrides: Overrides<S>;
  /** What the box with this key holds so far. */
  readonly previousState?: (key: string) => State | undefined;
  /** To draw an old value again: the state that was read from it, and the settings that have been edited since. */
  readonly again?: { readonly state: State; readonly edited: readonly string[] };
}

export interface DrawnBox<S extends BoxSchema, State> {
  readonly placement: Placement;
  /** The request's, with what the value itself carried taken out of the value and put in the overrides. */
  readonly value: unknown;
  readonly overrides: Overrides<S>;
  readonly state: State;
  /** 0: it stays. */
  readonly lifetimeMs: number;
  /** Does what may be slow. Its result holds on to nothing of the message. */
  readonly prepare: () => (() => BoxContent) | Promise<() => BoxContent>;
}

/** A screen lies beneath the single nodes of its layer, with its items in their own order. */
const itemRank = (item: number): number => 5 + item / 1000;

export const namedBoxKey = (id: string): string => `id ${id}`;

function keyOf(homeKey: string, { id, left, top, page }: Overrides<BoxSchema>, rect: Rect): string {
  if (id !== undefined) return namedBoxKey(id);
  let key = homeKey;
  // As the message gave them, so that a rotation does not give the box another name.
  if (left) key += ` left ${left.percent ? `${left.amount}%` : rect.left}`;
  if (top) key += ` top ${top.percent ? `${top.amount}%` : rect.top}`;
  return page === undefined ? key : `${key} page ${pageKey(page)}`;
}

/** Whether an edit of these settings has the last message read again. */
export function changesReading(
  { readingSettings }: Pick<AnyWidget, "readingSettings">,
  edited: readonly string[],
): boolean {
  return edited.some((name) => name === "rules" || readingSettings?.includes(name));
}

/** A clock draws itself at start, ticks, and never wakes the panel. Without a format, the present is only a number. */
export function isClock(sourceType: string | undefined, settings: object): boolean {
  return sourceType === "date" && "dateFormat" in settings && settings.dateFormat !== "";
}

function readState<S extends BoxSchema, State>(
  widget: Widget<S, State>,
  value: unknown,
  context: ReadContext<S>,
  { again, previousState }: DrawRequest<S, State>,
  key: string,
): State {
  if (!again) return widget.read(value, context, previousState?.(key));
  if (widget.accumulates || !changesReading(widget, again.edited)) return again.state;
  try {
    return widget.read(value, context, undefined);
  } catch (error) {
    // Only a part of the message was kept, which may not be enough for the new settings.
    if (error instanceof InputError) return again.state;
    throw error;
  }
}

function preparer<S extends BoxSchema, State>(
  widget: Widget<S, State>,
  state: State,
  context: DrawContext<S>,
): DrawnBox<S, State>["prepare"] {
  const settings: Values<BoxSchema> = context.settings;
  const finish = (render: Render): (() => BoxContent) =>
    render && !isEmpty(context.visible) && !settings.hidden ? () => inBox(render(), settings, context.box) : still;
  return () => {
    const render = widget.draw(state, context);
    return render instanceof Promise ? render.then(finish) : finish(render);
  };
}

/** Throws an InputError on bad input. `msg.oled` wins over what the value itself carries, and both over a rule. */
export function drawBox<S extends BoxSchema, State>(
  widget: Widget<S, State>,
  request: DrawRequest<S, State>,
): DrawnBox<S, State> {
  const { owner, item, canvas, files, field, msg } = request;
  let { value, settings, overrides } = request;
  const unpacked = request.again ? undefined : widget.unpack?.(value, field, settings);
  if (unpacked) {
    value = unpacked.value;
    overrides = { ...unpacked.overrides, ...overrides };
  }
  const rule = matchingRule((settings as Values<BoxSchema>).rules, value, field);
  if (rule || unpacked) settings = { ...settings, ...rule?.set, ...overrides };
  const shown = rule?.value === undefined ? value : rule.value;
  const ticks = isClock(request.sourceType, settings);

  const { page, layer, wake, lifetimeSeconds }: Values<BoxSchema> = settings;
  const box = placeArea(settings, canvas);
  const key = keyOf(request.homeKey, overrides, box);
  const visible = visiblePart(box, canvas);
  const reading = { field, settings, box, visible, canvas, files, msg, isClock: ticks, isFromRule: shown !== value };
  const state = readState(widget, shown, reading, request, key);
  const rank = item === undefined ? widget.rank : itemRank(item);
  return {
    placement: { key, owner, item, page, layer, rank, rect: box, wake: wake && !ticks, erases: widget.erases?.(state) },
    value,
    overrides,
    state,
    lifetimeMs: lifetimeSeconds * 1000,
    prepare: preparer(widget, state, { field, settings, box, visible, canvas, files }),
  };
}
