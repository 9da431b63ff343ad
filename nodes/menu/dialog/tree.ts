// The items as nested lists to drag about. The elements' order is the tree's, and each holds its own settings.
import { InputError } from "../../../src/values/errors";
import { isRecord, toEntries } from "../../../src/values/list-setting";
import type { RawSettings } from "../../../src/values/settings";
import type { Item } from "../../../src/widgets/menu/items";
import { itemType, readItem } from "../../../src/widgets/menu/read-items";
import { element, icon } from "../../editor/dom";
import type { Entry } from "../../editor/list-editor";
import { asTyped, attempt, understood, unlessRefused } from "../../editor/setting-values";
import { translate } from "../../editor/words";

export const TYPE_ICONS: Record<Item["type"], string> = {
  action: "play",
  switch: "toggle-on",
  number: "sliders",
  choice: "list-ul",
  label: "info",
  menu: "folder-o",
};

interface TreeListener {
  onChange(entries: Entry[]): void;
  /** Another item is the selected one, for whatever reason. */
  onSelect(): void;
  /** The user has chosen it in the tree. */
  onPick(): void;
}

/** The part of jQuery UI that we call. */
interface Sortable {
  sortable(options: object): void;
}

export const typeOf = (entry: RawSettings): Item["type"] | undefined => understood(itemType, entry.type);

const listIn = (row: Element | null): HTMLElement | null => row?.querySelector(":scope > ol") ?? null;
const rowsOf = (list: Element | null): Element[] => [...(list?.children ?? [])];
const parentOf = (row: Element): Element | null => row.parentElement!.closest(".oled-tree li");

/** Undefined unless it is a submenu with a list of items. Anything else in `items` stays as it was written. */
function childrenOf(entry: RawSettings): RawSettings[] | undefined {
  const children = typeOf(entry) === "menu" ? unlessRefused(() => toEntries(entry.items || [], "")) : undefined;
  return children?.every(isRecord) ? children : undefined;
}

export class Tree {
  readonly root = element("div", "oled-tree");
  private readonly top: HTMLElement;
  private readonly entries = new WeakMap<Element, Entry>();
  private readonly listener: TreeListener;
  private selected: Element | undefined;

  constructor(entries: readonly RawSettings[], listener: TreeListener) {
    this.listener = listener;
    this.top = this.buildList(entries);
    this.top.dataset.empty = translate("menu.empty");
    this.root.append(this.top);
  }

  start(): void {
    this.select(rowsOf(this.top).at(0));
  }

  /** Change it in place, and then call `noteEdit`. */
  get selectedEntry(): Entry | undefined {
    return this.selected && this.entries.get(this.selected);
  }

  get selectedPath(): number[] {
    return this.selectedTrail().map((row) => rowsOf(row.parentElement).indexOf(row));
  }

  /** The labels on the way to the selected item, and its own. */
  get selectedLabels(): string[] {
    return this.selectedTrail().map((row) => asTyped(this.entries.get(row)!.label).trim());
  }

  get labels(): string[] {
    return [...this.top.querySelectorAll("li")].map((row) => asTyped(this.entries.get(row)?.label));
  }

  selectAt(path: readonly number[]): void {
    let row: Element | undefined;
    for (const index of path) row = rowsOf(row ? listIn(row) : this.top).at(index);
    if (row !== this.selected) this.select(row);
  }

  noteEdit(): void {
    if (this.selected) this.describe(this.selected);
    this.listener.onChange(this.read(this.top));
  }

  /** Into the selected item if that is a submenu, and else after it. */
  add(entry: RawSettings): void {
    const row = this.buildRow(entry);
    const list = this.selected ? listIn(this.selected) : this.top;
    if (list) list.append(row);
    else this.selected?.after(row);
    this.settleOn(row);
  }

  duplicate(): void {
    if (!this.selected) return;
    const copy = this.buildRow(this.readRow(this.selected));
    this.selected.after(copy);
    this.settleOn(copy);
  }

  remove(): void {
    const row = this.selected;
    if (!row) return;
    const neighbour = row.nextElementSibling ?? row.previousElementSibling ?? parentOf(row);
    $(row).remove();
    this.settleOn(neighbour ?? undefined);
  }

  /** One line up or down, into and out of submenus, for those who do not drag. */
  move(by: 1 | -1): void {
    const row = this.selected;
    if (!row) return;
    const neighbour = by === 1 ? row.nextElementSibling : row.previousElementSibling;
    const inner = listIn(neighbour);
    if (inner) inner[by === 1 ? "prepend" : "append"](row);
    else (neighbour ?? parentOf(row))?.[by === 1 ? "after" : "before"](row);
    this.settleOn(row);
  }

  private selectedTrail(): Element[] {
    const trail: Element[] = [];
    for (let row = this.selected ?? null; row; row = parentOf(row)) trail.unshift(row);
    return trail;
  }

  private select(row: Element | undefined): void {
    this.selected?.firstElementChild?.removeAttribute("aria-current");
    this.selected = row;
    row?.firstElementChild?.setAttribute("aria-current", "true");
    row?.firstElementChild?.scrollIntoView({ block: "nearest" });
    this.listener.onSelect();
  }

  private settleOn(row: Element | undefined): void {
    this.select(row);
    this.noteEdit();
  }

  private read(list: Element): Entry[] {
    return rowsOf(list).map((row) => this.readRow(row));
  }

  private readRow(row: Element): Entry {
    const list = listIn(row);
    return { ...this.entries.get(row), ...(list && { items: this.read(list) }) };
  }

  private buildList(entries: readonly RawSettings[]): HTMLElement {
    const list = element("ol", "", ...entries.map((entry) => this.buildRow(entry)));
    ($(list) as unknown as Sortable).sortable({
      connectWith: ".oled-tree ol",
      items: "> li",
      placeholder: "oled-drop",
      tolerance: "pointer",
      distance: 4,
      stop: (_: unknown, { item }: { item: JQuery }) => this.settleOn(item[0]),
    });
    return list;
  }

  private buildRow(entry: RawSettings): HTMLElement {
    const line = Object.assign(element("div", "oled-line"), { tabIndex: 0, role: "button" });
    const children = childrenOf(entry);
    const row = element("li", "", line, ...(children ? [this.buildList(children)] : []));
    const pick = (): void => {
      this.select(row);
      this.listener.onPick();
    };
    line.addEventListener("click", pick);
    line.addEventListener("keydown", ({ key }) => (key === "Enter" || key === " ") && pick());
    this.entries.set(row, { ...entry });
    this.describe(row);
    return row;
  }

  private describe(row: Element): void {
    const entry = this.entries.get(row)!;
    const line = row.firstElementChild as HTMLElement;
    const verdict = attempt(() => readItem({ ...entry, items: [] }, "item"));
    const type = typeOf(entry);
    line.classList.toggle("oled-wrong", verdict instanceof InputError);
    line.title = verdict instanceof InputError ? verdict.message : translate(`menu.types.${type}`);
    const symbol = icon(type && !(verdict instanceof InputError) ? TYPE_ICONS[type] : "warning");
    line.replaceChildren(symbol, element("span", "", asTyped(entry.label)), element("small", "", asTyped(entry.topic)));
  }
}
