import { clamp } from "../../../src/values/clamp";
import { itemType, sourceTypeOf } from "../../../src/screens/items";
import { element, icon } from "../../editor/dom";
import { asTyped, understood } from "../../editor/setting-values";
import { kindName, translate } from "../../editor/words";
import type { Item } from "./design";
import { reordered } from "./edits";
import type { Session } from "./session";

const ICONS: Record<string, string | undefined> = {
  text: "font",
  image: "picture-o",
  bar: "tasks",
  chart: "line-chart",
  shape: "square-o",
  qr: "qrcode",
  readings: "list",
};
const LONGEST_NAME = 60;

function nameOf(item: Item): string {
  if (item.name) return asTyped(item.name);
  if (item.type === "shape") return translate(`choice.shape.${asTyped(item.shape) || "rectangle"}`);
  if (sourceTypeOf(item) === "date") return `${translate("text.clock")} ${asTyped(item.dateFormat)}`;
  const property = asTyped(item.property).slice(0, LONGEST_NAME);
  if (sourceTypeOf(item) !== "msg") return property.replace(/^mdi:/, "");
  return property.replace(/^payload\.?/, "") || asTyped(item.topic) || "msg.payload";
}

/** Its kind and its name: "bar: humidity". */
export function titleOf(item: Item): string {
  const kind = understood(itemType, item.type);
  return kind ? translate("label", { kind: kindName(kind), detail: nameOf(item) }) : nameOf(item);
}

/** The items, topmost first. A bad one is marked, with the reason. Returns the way to show the runtime's own verdicts. */
export function createItemList(
  session: Session,
  list: HTMLElement,
): (errors: readonly (string | null)[], of: readonly Item[]) => void {
  const { design } = session;
  const problems = new WeakMap<Item, string>();
  const fromRuntime = new WeakMap<Item, string | null>();
  let isSorting = false;

  function rowOf(item: Item, index: number): HTMLElement {
    if (!problems.has(item)) problems.set(item, session.itemProblem(item));
    const problem = problems.get(item) || (fromRuntime.get(item) ?? "");
    const picture = icon(problem ? "exclamation-triangle" : (ICONS[asTyped(item.type) || "text"] ?? "question"));
    const row = element(
      "li",
      problem && "oled-bad",
      picture,
      element("span", "", titleOf(item)),
      element("small", "oled-problem", problem),
    );
    row.dataset.index = String(index);
    return Object.assign(row, {
      role: "option",
      title: problem,
      ariaSelected: String(design.current.selection.includes(index)),
    });
  }

  function draw(): void {
    if (isSorting) return;
    list.replaceChildren(...design.current.items.map(rowOf).reverse());
    const selected = list.querySelector<HTMLElement>("[aria-selected=true]");
    if (selected)
      list.scrollTop = clamp(
        list.scrollTop,
        selected.offsetTop + selected.offsetHeight - list.clientHeight,
        selected.offsetTop,
      );
    list.dataset.empty = translate("screen.noItems");
  }

  list.addEventListener("click", ({ target, shiftKey, ctrlKey, metaKey }) => {
    const row = (target as Element).closest("li");
    if (!row) return;
    const [index, { selection }] = [Number(row.dataset.index), design.current];
    const toggled = selection.includes(index) ? selection.filter((other) => other !== index) : [...selection, index];
    design.select(shiftKey || ctrlKey || metaKey ? toggled : [index]);
    list.focus();
  });
  const sortable = $(list) as JQuery & { sortable(options: object): void };
  sortable.sortable({
    axis: "y",
    distance: 4,
    start: () => (isSorting = true),
    stop() {
      isSorting = false;
      design.change(
        reordered(
          design.current,
          [...list.children].map((row) => Number((row as HTMLElement).dataset.index)).reverse(),
        ),
      );
      draw();
    },
  });
  design.watch(draw);
  draw();
  return (errors, of) => {
    const isNews = of.some((item, index) => (fromRuntime.get(item) ?? null) !== errors[index]);
    of.forEach((item, index) => fromRuntime.set(item, errors[index]));
    if (isNews) draw();
  };
}
