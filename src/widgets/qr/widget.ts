import { still } from "../../graphics/content";
import { BLACK, WHITE } from "../../values/color";
import { refusal } from "../../values/errors";
import { detached } from "../../values/excerpt";
import { asText } from "../../values/text";
import type { Widget } from "../widget";
import { drawQr } from "./draw";
import { encodeQr } from "./encode";
import { qrSettings } from "./settings";

export const qrWidget: Widget<typeof qrSettings, string> = {
  settings: qrSettings,
  rank: 50,
  sample: "https://nodered.org",
  read(value, { field }) {
    const text = typeof value === "number" && Number.isFinite(value) ? String(value) : asText(value, field);
    if (!text) throw refusal(field, value, "the text to encode, such as a web address");
    return detached(text);
  },
  draw(text, { settings, box, visible, canvas, field }) {
    const modules = encodeQr(text, box, canvas, field);
    // Readers expect dark on light, whichever way round the two colours are given.
    const light = [settings.color, settings.background].find((color) => color !== "transparent" && color !== BLACK);
    return () => still({ ...drawQr(modules, box, visible), color: typeof light === "number" ? light : WHITE });
  },
};
