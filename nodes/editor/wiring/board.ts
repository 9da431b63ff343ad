// A board that is chosen in the wiring's dialog also sets the module and the rotation, which other nodes hold.
import type { Board } from "../../../src/setup/boards";
import { profileOf } from "../../../src/setup/guesses";
import type { Form } from "../form";
import { type EditorNode, nodeById } from "../red";
import { undoably } from "../setup/edits";
import { dataNodeFor } from "../setup/panels";
import { isLocked, labelOf, usersOf } from "../setup/red";
import { chosenBoard } from "./presets";

/** The display's dialog, while it is open. The wiring's dialog then lies on top of it. */
let displayForm: Form | undefined;

export function receiveBoards(form: Form): void {
  displayForm = form;
  form.onClose(() => (displayForm = undefined));
}

function fillIn(form: Form, { module, rotation }: Board): void {
  const display = { ...form.values(), id: form.node.id };
  const id = undoably((edits) => dataNodeFor(edits, display, "profile", profileOf(module)));
  const list = form.control("profile") as HTMLSelectElement;
  const option = [...list.options].find(({ value }) => value === id) ?? list.appendChild(new Option("", id));
  option.text = labelOf(nodeById(id)!);
  $(list).val(id).trigger("change");
  form.set({ rotation, mirror: false });
}

function applyToUsers(bus: EditorNode, { module, rotation }: Board): void {
  undoably((edits) => {
    for (const display of usersOf(bus).filter((user) => user.type === "oled-display" && !isLocked(user))) {
      edits.set(display, {
        profile: dataNodeFor(edits, display, "profile", profileOf(module)),
        rotation,
        mirror: false,
      });
    }
  });
}

/** For when the wiring's dialog is saved. */
export function passBoardOn(form: Form): void {
  const board = chosenBoard(form);
  if (board && displayForm) fillIn(displayForm, board);
  else if (board) applyToUsers(form.node, board);
}
