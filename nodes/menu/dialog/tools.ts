import type { RawSettings } from "../../../src/values/settings";
import type { Item } from "../../../src/widgets/menu/items";
import { button, element, icon } from "../../editor/dom";
import { translate } from "../../editor/words";
import { TYPE_ICONS, type Tree } from "./tree";

/** The buttons that act on the selected item. */
export function buildTools(tree: Tree): HTMLElement {
  const tool = (symbol: string, name: string, act: () => void): HTMLElement => {
    const made = button(icon(symbol), translate(`menu.${name}`), act);
    made.classList.add("red-ui-button-small", `oled-${name}`);
    made.ariaLabel = made.title;
    return made;
  };
  return element(
    "span",
    "",
    tool("arrow-up", "moveUp", () => tree.move(-1)),
    tool("arrow-down", "moveDown", () => tree.move(1)),
    tool("clone", "duplicate", () => tree.duplicate()),
    tool("trash", "remove", () => tree.remove()),
  );
}

/** It works as it is. Its label differs from all others, since a blank topic is made from it. */
function newEntry(type: Item["type"], taken: readonly string[]): RawSettings {
  const name = translate(`menu.types.${type}`);
  let label = name;
  for (let number = 2; taken.includes(label); number++) label = `${name} ${number}`;
  return { type, label, ...(type === "choice" && { options: ["A", "B", "C"] }) };
}

export function buildAdders(tree: Tree, onAdded: () => void): HTMLElement {
  const adders = (Object.keys(TYPE_ICONS) as Item["type"][]).map((type) => {
    const made = button(icon("plus"), translate(`menu.about.${type}`), () => {
      tree.add(newEntry(type, tree.labels));
      onAdded();
    });
    made.append(` ${translate(`menu.types.${type}`)}`);
    made.dataset.adds = type;
    return made;
  });
  return element("div", "oled-adders", ...adders);
}
