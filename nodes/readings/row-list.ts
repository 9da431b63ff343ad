// The list of a readings node: its rows, and beneath them the other fields that have arrived.
import { readSettings } from "../../src/values/settings";
import { rowFinder } from "../../src/widgets/readings/row-match";
import { rowSettings } from "../../src/widgets/readings/settings";
import type { ArrivedField } from "../admin/protocol";
import type { Form } from "../editor/form";
import { type Entry, editList, openList } from "../editor/list-editor";
import { ask, mayWrite, oneAtATime } from "../editor/requests";
import { unlessRefused } from "../editor/setting-values";
import { translate } from "../editor/words";
import { type RowControls, buildRow } from "./row-controls";

function shows(entry: Entry, field: ArrivedField): boolean {
  const row = unlessRefused(() => readSettings(rowSettings, { key: entry.key, topic: entry.topic }));
  return row !== undefined && rowFinder([row])(field).length > 0;
}

/** The row that shows a field as it shows with no rows at all. */
function rowFor({ path, topic, unit }: ArrivedField): Entry {
  return {
    ...(path.length > 0 && { key: path.join(".") }),
    ...(topic && { topic }),
    ...(unit === "%" && { min: 0, max: 100 }),
  };
}

export function editRows(form: Form): void {
  const list = openList(form, "rows");
  if (!list) return;
  const note = form.find(".oled-rows-note");
  const rows = new Map<Entry, RowControls>();
  const unticked = new WeakSet<Entry>();
  const showsAll = (): boolean => form.list("rows")?.length === 0;
  const explain = (): void =>
    void (note.textContent = translate(
      `readings.${rows.size === 0 ? "noFields" : showsAll() ? "showsAll" : "showsTicked"}`,
    ));

  const add = editList(
    list.place,
    list.entries,
    {
      addLabel: translate("readings.add"),
      removable: false,
      buildRow(row, entry, changed) {
        const tick = (isTicked: boolean): void => (unticked[isTicked ? "delete" : "add"](entry), changed());
        rows.set(entry, buildRow(row, { entry, changed }, !unticked.has(entry), tick));
      },
    },
    (entries) => {
      form.set({ rows: entries.filter((entry) => !unticked.has(entry)) });
      explain();
    },
  );

  const look = oneAtATime(async () => {
    const fields = mayWrite() ? await ask("fields", form.arrivals()).catch(() => []) : [];
    if (!form.isOpen) return;
    for (const field of fields) {
      if (![...rows.keys()].some((entry) => shows(entry, field)) && !field.isDetail) {
        const entry = rowFor(field);
        if (!showsAll()) unticked.add(entry);
        add(entry);
      }
      for (const [entry, controls] of rows) if (shows(entry, field)) controls.show(field);
    }
    explain();
  });
  form.poll(look);
  explain();
  look();
}
