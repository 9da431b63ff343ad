import { levelOf } from "../../src/display/sprite";
import { still } from "../../src/graphics/content";
import { refusal } from "../../src/values/errors";
import { asText } from "../../src/values/text";
import { drawQr } from "../../src/widgets/qr";
import { drawingNode } from "../runtime/drawing-node";
import { qrSettings } from "./settings";

export const qrNode = drawingNode<typeof qrSettings, string>("oled-qr", {
  kind: "qr",
  settings: qrSettings,
  sample: "https://nodered.org",
  read(value, { field }) {
    const text = typeof value === "number" && Number.isFinite(value) ? String(value) : asText(value, field);
    if (!text) throw refusal(field, value, "the text to encode, such as a web address");
    return text;
  },
  draw(text, { settings, box, format, field }) {
    // Readers expect dark on light, whichever way round the two colours are given.
    const light = levelOf(settings.color, format) || levelOf(settings.background, format) || 255;
    const code = still(drawQr(text, light, box, field));
    return () => code;
  },
});
