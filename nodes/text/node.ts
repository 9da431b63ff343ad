import { resolve } from "node:path";
import { builtInFont } from "../../src/fonts/built-in";
import { loadFontFile } from "../../src/fonts/font-file";
import type { Typeface } from "../../src/fonts/typeface";
import type { BoxContent } from "../../src/graphics/content";
import { copyToKeep } from "../../src/values/copy";
import { refusal } from "../../src/values/errors";
import { formatValue } from "../../src/values/format";
import { type RawSettings, isBlank, number, readSetting } from "../../src/values/settings";
import { drawText } from "../../src/widgets/text";
import { drawingNode } from "../runtime/drawing-node";
import { type Context, type Files, requireFileAccess } from "../runtime/drawing-type";
import type { Overrides } from "../runtime/overrides";
import { fillTemplate } from "../runtime/template";
import { textSettings } from "./settings";

type Settings = typeof textSettings;

const SCROLL_STEP_MS = 40;
const CONTRIB_LINE_PIXELS = 8;
const contribLines = number(1, { min: 0.75, max: 64, units: [] });

/** `{text, x, y, size}`, as node-red-contrib-oled takes it. */
function unpack(value: unknown, field: string): { value: unknown; overrides: Overrides<Settings> } | undefined {
  if (typeof value !== "object" || value === null || !Object.hasOwn(value, "text")) return undefined;
  const { text, x, y, size, ...rest } = value as RawSettings;
  if (Object.keys(rest).length > 0 && x === undefined && y === undefined) return undefined;
  const overrides: Overrides<Settings> = {};
  if (!isBlank(x)) overrides.left = readSetting(textSettings.left, x, `${field}.x`);
  if (!isBlank(y)) overrides.top = readSetting(textSettings.top, y, `${field}.y`);
  if (!isBlank(size))
    overrides.size = Math.round(CONTRIB_LINE_PIXELS * readSetting(contribLines, size, `${field}.size`));
  return { value: text, overrides };
}

function textOf(value: unknown, { settings: { template, decimals }, field, msg }: Context<Settings>): string {
  const formatted = (): string => {
    if (value === undefined) throw refusal(field, value, "text, a number, or an empty string to empty the box");
    return formatValue(value, decimals, field);
  };
  if (template === "") return formatted();
  const showsValue = /\{\{[{&\s]*(value|payload)\s*\}/.test(template);
  return showsValue && (value === null || value === "") ? "" : fillTemplate(template, msg, { value: formatted });
}

function fontOf(name: string, files: Files): Typeface | Promise<Typeface> {
  const builtIn = builtInFont(name);
  if (builtIn) return builtIn;
  requireFileAccess(files, "font");
  return loadFontFile(resolve(files.baseDirectory, name));
}

function textArt(text: string, font: Typeface, { settings, box, format }: Context<Settings>): BoxContent {
  const { size, align, valign, overflow } = settings;
  const drawn = drawText(text, { font, size, align, valign, overflow }, box, format.hasShades);
  // A ticker whose readings change scrolls on; other text starts from its beginning.
  const motion = drawn.scrolls ? { delayMs: () => SCROLL_STEP_MS, identity: text.replace(/[\d.,-]+/g, "") } : undefined;
  return { at: (step) => drawn.at(step), motion };
}

export const textNode = drawingNode("oled-text", {
  kind: "text",
  settings: textSettings,
  sample: 21.5,
  unpack,
  read(value, context) {
    // A message may have to wait for a font file, and a bad one must not take the place of a good one there.
    if (!builtInFont(context.settings.font)) textOf(value, context);
    return copyToKeep(value);
  },
  draw(value, context) {
    const text = textOf(value, context);
    const font = fontOf(context.settings.font, context.files);
    const render = (loaded: Typeface): (() => BoxContent) | undefined =>
      text === "" ? undefined : () => textArt(text, loaded, context);
    return font instanceof Promise ? font.then(render) : render(font);
  },
});
