import { ARROWS } from "../../editor/preview/placement";
import { mapSelected, movedBy, placed, rectOf, removed, restacked } from "./edits";
import type { Session } from "./session";
import { duplicate } from "./toolbars";

function actionOf(session: Session, { key, ctrlKey, metaKey, shiftKey }: KeyboardEvent): (() => void) | undefined {
  const { design, panel } = session;
  const { current } = design;
  const count = current.items.length;
  if (ctrlKey || metaKey) {
    const commands: Record<string, (() => void) | undefined> = {
      z: () => (shiftKey ? design.redo() : design.undo()),
      y: () => design.redo(),
      d: () => duplicate(session),
      a: () => design.select(current.items.map((_, index) => index)),
    };
    return commands[key.toLowerCase()];
  }
  const step = (by: number): void =>
    design.select(count === 0 ? [] : [((current.selection.at(0) ?? (by > 0 ? -1 : 0)) + by + count) % count]);
  if (key === "n" || key === "p") return () => step(key === "n" ? 1 : -1);
  const [across, down] = ARROWS[key] ?? [];
  if (current.selection.length === 0) return across === undefined ? undefined : () => step(1);
  if (across !== undefined && down !== undefined) {
    const resized = (): typeof current =>
      mapSelected(current, (item) => {
        const rect = rectOf(item, panel);
        return placed(
          item,
          { ...rect, width: Math.max(1, rect.width + across), height: Math.max(1, rect.height + down) },
          panel,
        );
      });
    return () => design.change(shiftKey ? resized() : movedBy(current, across, down, panel), "drag", "arrows");
  }
  if (key === "Delete" || key === "Backspace") return () => design.change(removed(current));
  if (key === "PageUp" || key === "PageDown") return () => design.change(restacked(current, key === "PageUp" ? 1 : -1));
  return key === "Escape" ? () => design.select([]) : undefined;
}

/** The keys work wherever nothing is being typed. Node-RED's own undo and delete must not hear them. */
export function listenForKeys(session: Session, area: HTMLElement): void {
  area.addEventListener("keydown", (event) => {
    const action = (event.target as Element).matches("input, textarea, select") ? undefined : actionOf(session, event);
    if (!action) return;
    event.preventDefault();
    event.stopPropagation();
    action();
  });
}
