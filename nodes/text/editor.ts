import { builtInFontNames } from "../../src/fonts/names";
import { drawingNode } from "../editor/drawing-node";
import { asTyped } from "../editor/setting-values";
import { suggest } from "../editor/suggestions";
import { translate } from "../editor/words";
import { textSettings } from "../../src/widgets/text/settings";

const COMMON_SIZES = [8, 10, 12, 16, 24, 32, 48];

export const editor = drawingNode({
  kind: "text",
  schema: textSettings,
  detail: ({ template }) => asTyped(template),
  open(form) {
    suggest(form, "font", () => builtInFontNames.map((value) => ({ value, note: translate(`text.fonts.${value}`) })));
    suggest(form, "size", () => [
      { value: "fit", note: translate("text.fit") },
      ...COMMON_SIZES.map((size) => ({ value: String(size) })),
    ]);
  },
});
