import type { RawSettings } from "../../src/values/settings";
import type { Form } from "./form";

/** One entry being edited. Settings that its row does not show stay in it. */
export type Entry = Record<string, unknown>;

export interface ListOptions {
  /** The words on the button beneath the list. Left out: there is none. */
  addLabel?: string;
  newEntry?(): Entry;
  removable?: boolean;
  /** Fills a row. Its controls change the entry, and then call `changed`. */
  buildRow(row: HTMLElement, entry: Entry, changed: () => void): void;
}

/** A list to reorder by dragging, like that of the core Switch node. Returns a way to add to it. */
export function editList(
  place: HTMLElement,
  entries: readonly RawSettings[],
  options: ListOptions,
  onChange: (entries: Entry[]) => void,
): (entry: Entry) => void {
  const list = $("<ol>").appendTo(place);
  let isQuiet = false;
  const changed = (): void => {
    if (!isQuiet)
      onChange(
        list
          .editableList("items")
          .toArray()
          .map((row) => $(row).data("entry") as Entry),
      );
  };
  list.editableList({
    addButton: options.addLabel ?? false,
    sortable: true,
    removable: options.removable ?? true,
    scrollOnAdd: false,
    height: "auto",
    addItem(row, _, { entry = options.newEntry?.() ?? {} }: { entry?: Entry }) {
      $(row).data("entry", entry);
      options.buildRow($(row)[0], entry, changed);
      changed();
    },
    removeItem: changed,
    sortItems: changed,
  });
  const add = (entry: Entry): void => {
    isQuiet = true;
    list.editableList("addItem", { entry });
    isQuiet = false;
  };
  for (const entry of entries) add(structuredClone(entry));
  return add;
}

/** The entries of a list setting, and the place for their editor. What is no list, such as `${ENV}`, is edited as text. */
export function openList(form: Form, name: string): { place: HTMLElement; entries: RawSettings[] } | undefined {
  const entries = form.list(name);
  if (!entries) form.control(name).setAttribute("type", "text");
  return entries && { place: form.find(`[data-list="${name}"]`), entries };
}
