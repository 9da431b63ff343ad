import { requireIcon } from "../../icons/lookup";
import { gapRowIn } from "../../scene/placement";
import { BLACK, WHITE } from "../../values/color";
import { describe, refusal } from "../../values/errors";
import { PALETTE, accentOf } from "../parts/palette";
import type { DrawContext, Widget } from "../widget";
import { drawList } from "./draw-list";
import { drawConfirmation, drawEditor, drawHeading } from "./draw-prompts";
import { type Item, type ItemValues, allItems } from "./items";
import { MOST_PLAYED_KEYS, toKey } from "./keys";
import { type Layout, layOut } from "./layout";
import { type Colors, type Part, Pen, together } from "./pen";
import { type Menu, type MenuState, type Position, atRest, locate, press } from "./press";
import { menuSettings } from "./settings";

type Context = Pick<DrawContext<typeof menuSettings>, "settings" | "box" | "visible" | "canvas">;

function layoutIn({ settings, box, visible, canvas }: Context, wantsHeading: boolean): Layout {
  const gapRow = gapRowIn(box, canvas);
  return layOut({ visible, gapRow, size: settings.size }, wantsHeading);
}

const listLayout = (context: Context, depth: number): Layout =>
  layoutIn(context, depth > 0 || context.settings.title !== "");

export function menuIn(context: Context): Menu {
  const { items, closeAfterSeconds, page } = context.settings;
  const isAlwaysOpen = closeAfterSeconds === 0;
  return {
    items,
    isAlwaysOpen,
    isPage: isAlwaysOpen && page !== "",
    rowsAt: (depth) => listLayout(context, depth).rows.length,
  };
}

/** The settings cannot check this, because the dialog shares them and has no list of icons. */
export function requireIcons(items: readonly Item[]): void {
  for (const { icon, label } of allItems(items)) if (icon) requireIcon(icon, `The icon of ${describe(label)}`);
}

function colorsOf(context: Context): Colors {
  const { color, background } = context.settings;
  const text = color === "transparent" ? WHITE : color;
  const ground = background === "transparent" ? BLACK : background;
  const [accent, editing, on] = [PALETTE.blue, PALETTE.orange, PALETTE.green].map(
    (each) => accentOf(context)(each) ?? text,
  );
  return { text, ground, accent, editing, on };
}

function drawView(context: Context, position: Position, values: ItemValues): Part {
  const { settings, box, canvas } = context;
  const pen = new Pen(box, canvas.format.hasShades, colorsOf(context));
  const { items, parent, item } = locate(settings.items, position);
  const { mode, levels } = position;
  const prompt = layoutIn(context, true);
  if (mode.name === "editing" && (item?.type === "number" || item?.type === "choice")) {
    return together([drawHeading(pen, prompt, item.label, "prompt"), drawEditor(pen, prompt, item, mode.draft)]);
  }
  if (mode.name === "confirming" && item) {
    const question = item.label.replace(/[?？]?$/, "?");
    return together([drawHeading(pen, prompt, question, "prompt"), drawConfirmation(pen, prompt, mode.isYes)]);
  }
  const layout = listLayout(context, levels.length - 1);
  return together([
    drawHeading(pen, layout, parent?.label ?? settings.title, parent ? "submenu" : "title"),
    drawList(pen, layout, { items, values, level: levels.at(-1)!, hasRun: mode.name === "ran" }),
  ]);
}

/** Its value is a key or a list of keys, which it plays from rest. The node presses keys itself, since it has outputs to serve. */
export const menuWidget: Widget<typeof menuSettings, MenuState> = {
  settings: menuSettings,
  rank: 70,
  sample: "close",
  accumulates: true,
  // Other items would show values that the panel does not.
  readingSettings: ["items"],
  read(value, context) {
    const { field, settings } = context;
    requireIcons(settings.items);
    const keys: unknown[] = Array.isArray(value) ? value : [value];
    if (keys.length > MOST_PLAYED_KEYS) throw refusal(field, value, `at most ${MOST_PLAYED_KEYS} keys`);
    const menu = menuIn(context);
    return keys.reduce<MenuState>((state, key) => press(menu, state, toKey(key, field)).state, atRest(menu, new Map()));
  },
  draw({ position, values }, context) {
    // The position stays the same object while only values change, so a live label does not restart a scrolling one.
    return position && (() => ({ at: drawView(context, position, values), identity: position }));
  },
};
