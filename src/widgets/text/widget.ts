import { resolve } from "node:path";
import { builtInFont } from "../../fonts/built-in";
import { loadFontFile } from "../../fonts/font-file";
import type { Typeface } from "../../fonts/typeface";
import { type BoxContent, still } from "../../graphics/content";
import { type DrawContext, type FileAccess, type Render, type Widget, requireFileAccess } from "../widget";
import { drawText } from "./draw";
import { readText, unpackText } from "./read";
import { textSettings } from "./settings";

type Settings = typeof textSettings;

const SCROLL_STEP_MS = 40;

function fontOf(name: string, files: FileAccess): Typeface | Promise<Typeface> {
  const builtIn = builtInFont(name);
  if (builtIn) return builtIn;
  requireFileAccess(files, "font");
  return loadFontFile(resolve(files.baseDirectory, name));
}

function textContent(
  text: string,
  font: Typeface,
  { settings, box, visible, canvas }: DrawContext<Settings>,
): BoxContent {
  const { size, align, valign, overflow } = settings;
  const drawn = drawText(text, { font, size, align, valign, overflow }, box, canvas.format.hasShades, visible);
  if (!drawn.scrolls) return still(drawn.at(0));
  return {
    // A ticker whose readings change scrolls on; other text starts from its beginning.
    identity: text.replace(/[\d.,-]+/g, ""),
    at: (elapsedMs) => ({
      layers: [drawn.at(Math.floor(elapsedMs / SCROLL_STEP_MS))],
      lastsMs: SCROLL_STEP_MS - (elapsedMs % SCROLL_STEP_MS),
    }),
  };
}

export const textWidget: Widget<Settings, string> = {
  settings: textSettings,
  rank: 60,
  sample: 21.5,
  readingSettings: ["template", "decimals"],
  summary: (text) => text,
  unpack: unpackText,
  read: readText,
  draw(text, context) {
    const font = fontOf(context.settings.font, context.files);
    const render = (loaded: Typeface): Render => (text === "" ? undefined : () => textContent(text, loaded, context));
    return font instanceof Promise ? font.then(render) : render(font);
  },
};
