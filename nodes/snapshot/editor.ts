import { flowNode } from "../editor/flow-node";
import { understood } from "../editor/setting-values";
import { translate } from "../editor/words";
import { snapshotSettings } from "./settings";

export const editor = flowNode({
  kind: "snapshot",
  schema: snapshotSettings,
  ignoresValue: true,
  detail: ({ onChange }) => (understood(snapshotSettings.onChange, onChange) ? translate("snapshot.onChange") : ""),
});
