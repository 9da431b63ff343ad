import type { Contrast } from "../../src/display/power-state";
import { refusal } from "../../src/values/errors";
import { quantityOrNaN } from "../../src/values/number";
import { asKeyword } from "../../src/values/text";
import { flowNode } from "../runtime/flow-node";
import { contrastSettings } from "./settings";

/** True and false say whether to dim, as they do in node-red-contrib-oled. */
const KEYWORDS = new Map<string | undefined, Contrast | "default">([
  ["default", "default"],
  ["night", "night"],
  ["true", 0],
  ["false", "default"],
]);

function toContrast(raw: unknown, scale: "raw" | "percent", field: string): Contrast | "default" {
  const named = KEYWORDS.get(asKeyword(raw, field));
  if (named !== undefined) return named;
  const { value, unit } = quantityOrNaN(raw, field);
  const full = unit === "%" || scale === "percent" ? 100 : 255;
  if (value >= 0 && value <= full && ["", "%"].includes(unit)) return Math.round((value * 255) / full);
  throw refusal(
    field,
    raw,
    `a contrast from 0 to ${scale === "percent" ? 100 : 255}, a percentage such as "40%", "night" or "default"`,
  );
}

export const nodeType = flowNode("oled-contrast", {
  settings: contrastSettings,
  create: ({ node }) => ({
    input({ display, value, field, settings, pass }) {
      display.controls.contrast(node.id, toContrast(value, settings.scale, field), settings.fadeMs);
      pass(node.id);
    },
  }),
});
