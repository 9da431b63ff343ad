import { resolve } from "node:path";
import { formatTime } from "../../dates/format";
import { builtInFont } from "../../fonts/built-in";
import { loadFontFile } from "../../fonts/font-file";
import type { Typeface } from "../../fonts/typeface";
import { type BoxContent, still } from "../../graphics/content";
import { withInlineIcons } from "../parts/inline-icons";
import { type DrawContext, type FileAccess, type Render, type Widget, requireFileAccess } from "../widget";
import { drawText } from "./draw";
import { TIME_MARK, type TextState, readText, unpackText } from "./read";
import { textSettings } from "./settings";

type Settings = typeof textSettings;

/** In which to read the start, before it scrolls. */
const RESTING_MS = 1200;

function fontOf(name: string, files: FileAccess): Typeface | Promise<Typeface> {
  const builtIn = builtInFont(name);
  if (builtIn) return builtIn;
  requireFileAccess(files, "font");
  return loadFontFile(resolve(files.baseDirectory, name));
}

function textContent(
  words: string,
  typeface: Typeface,
  { settings, box, visible, canvas }: DrawContext<Settings>,
): BoxContent {
  const { size, align, valign, overflow, scrollSpeed } = settings;
  const { text, font } = withInlineIcons(words, typeface);
  const stepMs = 1000 / scrollSpeed;
  const options = { font, size, align, valign, overflow, restingSteps: Math.ceil(RESTING_MS / stepMs) };
  const drawn = drawText(text, options, box, canvas.format.hasShades, visible);
  if (!drawn.scrolls) return still(drawn.at(0));
  return {
    // A ticker whose readings change scrolls on; other text starts from its beginning.
    identity: text.replace(/[\d.,-]+/g, ""),
    at: (elapsedMs) => ({
      layers: [drawn.at(Math.floor(elapsedMs / stepMs))],
      lastsMs: Math.ceil(stepMs - (elapsedMs % stepMs)),
    }),
  };
}

/** Text with a time in it, which is laid out again whenever it reads differently. */
function timeContent({ text, time = 0 }: TextState, font: Typeface, context: DrawContext<Settings>): BoxContent {
  let shown: { words: string; content: BoxContent } | undefined;
  return {
    identity: text,
    at(elapsedMs) {
      const timed = formatTime(time, context.settings);
      const words = text.replaceAll(TIME_MARK, () => timed.text);
      if (shown?.words !== words) shown = { words, content: textContent(words, font, context) };
      const { layers, lastsMs = Infinity } = shown.content.at(elapsedMs);
      return { layers, lastsMs: Math.min(lastsMs, timed.lastsMs) };
    },
  };
}

export const textWidget: Widget<Settings, TextState> = {
  settings: textSettings,
  rank: 60,
  sample: 21.5,
  readingSettings: ["template", "unit", "decimals", "dateFormat", "timeZone"],
  summary: ({ text }) => text.replaceAll(TIME_MARK, "…"),
  unpack: unpackText,
  read: readText,
  draw(state, context) {
    const font = fontOf(context.settings.font, context.files);
    const render = (loaded: Typeface): Render => {
      if (state.text === "") return undefined;
      return () =>
        state.time === undefined ? textContent(state.text, loaded, context) : timeContent(state, loaded, context);
    };
    return font instanceof Promise ? font.then(render) : render(font);
  },
};
