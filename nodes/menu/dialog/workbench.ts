import { element } from "../../editor/dom";
import type { Form } from "../../editor/form";
import { openList } from "../../editor/list-editor";
import { translate } from "../../editor/words";
import { showItem } from "./item-form";
import { buildAdders, buildTools } from "./tools";
import { Tree } from "./tree";
import { Trial } from "./trial";

/** Sets up the tree, its selected item's fields and the keys, each following the others. Returns the keys to preview. */
export function openWorkbench(form: Form): () => unknown {
  const list = openList(form, "items");
  const trial = new Trial(form, (path) => tree?.selectAt(path));
  const tree: Tree | undefined =
    list &&
    new Tree(list.entries, {
      onChange(entries) {
        trial.goTo(tree!.selectedPath);
        form.set({ items: entries });
      },
      onPick: () => trial.goTo(tree!.selectedPath),
      onSelect: () => showItem(form.find(".oled-item"), tree!),
    });
  if (list && tree) {
    const focusLabel = (): void => form.find<HTMLInputElement>(".oled-item input").select();
    const header = element("header", "", element("strong", "", translate("menu.items")), buildTools(tree));
    list.place.append(header, tree.root, buildAdders(tree, focusLabel));
    tree.start();
  }
  return () => trial.keys;
}
