import { flowNode } from "../editor/flow-node";
import { asTyped, understood } from "../editor/setting-values";
import { suggestPages } from "../editor/suggestions";
import { translate } from "../editor/words";
import { clearSettings } from "./settings";

export const editor = flowNode({
  kind: "clear",
  schema: clearSettings,
  ignoresValue: true,
  detail(values) {
    const scope = understood(clearSettings.scope, values.scope);
    if (scope === "page" && values.page) return asTyped(values.page);
    return scope ? translate(`clear.what.${scope}`) : "";
  },
  open(form) {
    suggestPages(form, "blank.shownPage");
    form.follow((values) => {
      const scope = understood(clearSettings.scope, values.scope);
      form.showFields({ page: scope !== "all" && scope !== "box", left: !scope || scope === "area" });
    });
  },
});
