import { builtInFontNames } from "../../src/fonts/names";
import { isBlank } from "../../src/values/settings";
import { dateExamples, suggestPlaces } from "../editor/date-fields";
import type { Form } from "../editor/form";
import { drawingDialog } from "../editor/drawing-dialog";
import { asTyped } from "../editor/setting-values";
import { suggest } from "../editor/suggestions";
import { UNITS } from "../editor/units";
import { translate } from "../editor/words";
import { textSettings } from "../../src/widgets/text/settings";

const COMMON_SIZES = [8, 10, 12, 16, 24, 32, 48];

/** Fills in what an edit calls for: a format for a clock, and room for larger text. */
function followEdits(form: Form): void {
  let before = form.values();
  form.follow((values) => {
    const [last, now] = [before, (before = values)];
    form.showFields({ scrollSpeed: now.overflow === "scroll" });
    if (now.propertyType === "date" && last.propertyType !== "date" && isBlank(now.dateFormat))
      form.set({ dateFormat: "HH:mm" });
    if (now.size !== last.size && !isBlank(now.height) && Number(now.size) > Number(now.height))
      form.set({ height: now.size });
  });
}

export const editor = drawingDialog({
  kind: "text",
  schema: textSettings,
  detail: ({ template }) => asTyped(template),
  open(form) {
    suggest(form, "dateFormat", dateExamples);
    suggest(form, "unit", () => UNITS.map((value) => ({ value })));
    suggestPlaces(form);
    followEdits(form);
    suggest(form, "font", () => builtInFontNames.map((value) => ({ value, note: translate(`text.fonts.${value}`) })));
    suggest(form, "size", () => [
      { value: "fit", note: translate("text.fit") },
      ...COMMON_SIZES.map((size) => ({ value: String(size) })),
    ]);
  },
});
