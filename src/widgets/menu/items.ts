// A menu's tree, and the values that its items hold.

export type Value = string | number | boolean;

export interface Option {
  readonly label: string;
  readonly value: Value;
}

interface Common {
  readonly label: string;
  /** Blank: none. */
  readonly icon: string;
  readonly topic: string;
}

export interface ActionItem extends Common {
  readonly type: "action";
  readonly value: unknown;
  readonly confirm: boolean;
}

export interface SwitchItem extends Common {
  readonly type: "switch";
  readonly value: boolean;
}

export interface NumberItem extends Common {
  readonly type: "number";
  readonly value: number;
  readonly min: number;
  readonly max: number;
  readonly step: number;
  readonly unit: string;
}

export interface ChoiceItem extends Common {
  readonly type: "choice";
  readonly value: Value;
  readonly options: readonly Option[];
}

export interface LabelItem extends Common {
  readonly type: "label";
  readonly value: string;
  readonly unit: string;
}

export interface Submenu extends Common {
  readonly type: "menu";
  readonly items: readonly Item[];
}

/** Their `value` is what they hold until a person or a message sets another. */
export type ValueItem = SwitchItem | NumberItem | ChoiceItem | LabelItem;
export type Item = ActionItem | ValueItem | Submenu;

/** The values that have been set, by `slotOf`. */
export type ItemValues = ReadonlyMap<string, Value>;

export const holdsValue = (item: Item): item is ValueItem => item.type !== "action" && item.type !== "menu";

/** It names no place in the tree, so an item keeps its value when it is moved. */
export const slotOf = ({ type, topic }: ValueItem): string => `${type} ${topic}`;

export function allItems(items: readonly Item[]): Item[] {
  return items.flatMap((item) => (item.type === "menu" ? [item, ...allItems(item.items)] : [item]));
}

function canHold(item: ValueItem, value: Value | undefined): boolean {
  if (item.type === "number") return typeof value === "number" && value >= item.min && value <= item.max;
  if (item.type === "choice") return item.options.some((option) => option.value === value);
  return typeof value === typeof item.value;
}

/** A value that an edit of the item has put out of its range no longer counts. */
export function valueOf<I extends ValueItem>(item: I, values: ItemValues): I["value"] {
  const stored = values.get(slotOf(item));
  return canHold(item, stored) ? stored! : item.value;
}

export function withValue(values: ItemValues, item: ValueItem, value: Value): ItemValues {
  return new Map(values).set(slotOf(item), value);
}

/** Without the values of items that are not in the tree. */
export function valuesFor(items: readonly Item[], values: ItemValues): ItemValues {
  const slots = new Set(allItems(items).filter(holdsValue).map(slotOf));
  return new Map([...values].filter(([slot]) => slots.has(slot)));
}
