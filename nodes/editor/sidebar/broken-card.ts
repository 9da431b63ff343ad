import type { LiveAnswer } from "../../admin/protocol";
import { element } from "../dom";
import { translate } from "../words";
import { editorNodeOf, labelOf, openNode } from "./boxes";

/** A node that cannot work. Its label opens its dialog. */
export function brokenCard({ id, name, error, fault }: LiveAnswer["broken"][number]): HTMLElement {
  const node = editorNodeOf(id);
  const label = name || (node ? labelOf(node) : id);
  const link = Object.assign(element("a", "", label), { href: "#", title: translate("sidebar.open") });
  link.addEventListener("click", (event) => {
    event.preventDefault();
    // An import or an undo may have replaced the node since.
    const present = editorNodeOf(id);
    if (present) openNode(present);
  });
  const state = element("span", "oled-state", translate(fault ? `status.fault.${fault}` : "status.bad-setting"));
  const header = element("header", "", element("strong", "", node ? link : label), state);
  const card = element("section", "oled-card", header, element("p", "oled-problem", error));
  card.dataset.state = "failed";
  return card;
}
