import { RED, configNodes } from "../red";
import { translate } from "../words";
import { createLiveView } from "./live-view";

const TAB = "oled";
const ACTION = "oled:show-displays";
const INTRODUCED = "oled-sidebar-introduced";

/** Opens the tab for the first display that this browser sees running, and from then on leaves it to the user. */
function introduce(): void {
  if (RED.settings.getLocal(INTRODUCED) || configNodes("oled-display").length === 0) return;
  RED.settings.setLocal(INTRODUCED, "true");
  // The editor picks its own first tab right after the flows have loaded.
  setTimeout(() => RED.sidebar.show(TAB));
}

RED.plugins.registerPlugin("oled-sidebar", {
  onadd() {
    RED.sidebar.addTab({
      id: TAB,
      label: translate("sidebar.label"),
      name: translate("sidebar.name"),
      iconClass: "fa fa-tv",
      content: $(createLiveView()),
      action: ACTION,
      enableOnEdit: true,
      pinned: true,
    });
    RED.actions.add(ACTION, () => RED.sidebar.show(TAB), { label: translate("sidebar.action") });
    RED.events.on("flows:loaded", introduce);
    RED.events.on("deploy", introduce);
  },
});
