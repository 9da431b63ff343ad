import { flowNode } from "../editor/flow-node";
import { understood } from "../editor/setting-values";
import { translate } from "../editor/words";
import { pageSettings } from "./settings";

export const editor = flowNode({
  kind: "page",
  schema: pageSettings,
  detail({ rotateSeconds }) {
    const seconds = understood(pageSettings.rotateSeconds, rotateSeconds);
    return seconds ? translate("page.every", { seconds }) : "";
  },
});
