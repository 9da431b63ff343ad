// What a key does to a menu. It is all pure, and the node, the preview and the dialog share it.
import { clamp } from "../../values/clamp";
import { stepped } from "./item-value";
import {
  type ActionItem,
  type Item,
  type ItemValues,
  type Submenu,
  type Value,
  type ValueItem,
  valueOf,
  withValue,
} from "./items";
import type { Key } from "./keys";

export interface Menu {
  readonly items: readonly Item[];
  readonly isAlwaysOpen: boolean;
  /** It is always open on one of several pages, so it leaves the keys that its top level does not need for turning them. */
  readonly isPage: boolean;
  /** How many rows show, at the top level (0) or in a submenu. */
  rowsAt(depth: number): number;
}

/** One list on the way down: the item under the cursor, and the first that shows. */
export interface Level {
  readonly cursor: number;
  readonly top: number;
}

/** What is being done with the item under the cursor. */
export type Mode =
  | { readonly name: "browsing" }
  | { readonly name: "editing"; readonly draft: Value }
  | { readonly name: "confirming"; readonly isYes: boolean }
  /** Browsing, just after its action has run. */
  | { readonly name: "ran" };

export interface Position {
  /** From the top level to the list that shows. */
  readonly levels: readonly Level[];
  readonly mode: Mode;
}

export interface MenuState {
  /** Undefined: it is closed. */
  readonly position: Position | undefined;
  readonly values: ItemValues;
}

export interface Outcome {
  readonly state: MenuState;
  /** For the first output. */
  readonly sent?: { readonly topic: string; readonly payload: unknown };
  /** The key is for the second output. */
  readonly isUnused?: boolean;
}

const BROWSING: Mode = { name: "browsing" };
const FIRST: Level = { cursor: 0, top: 0 };
const START: Position = { levels: [FIRST], mode: BROWSING };
const MOVES: Partial<Record<Key, 1 | -1>> = { down: 1, next: 1, up: -1, previous: -1 };
const RAISES: Partial<Record<Key, 1 | -1>> = { up: 1, right: 1, next: 1, down: -1, left: -1, previous: -1 };

export function atRest({ isAlwaysOpen }: Pick<Menu, "isAlwaysOpen">, values: ItemValues): MenuState {
  return { position: isAlwaysOpen ? START : undefined, values };
}

/** The list that shows, the submenu that it belongs to, and the item under the cursor. Only an empty menu has none. */
export function locate(
  root: readonly Item[],
  { levels }: Position,
): { items: readonly Item[]; parent?: Submenu; item?: Item } {
  let [items, parent]: [readonly Item[], Submenu?] = [root];
  for (const { cursor } of levels.slice(0, -1)) {
    const entered = items.at(cursor);
    if (entered?.type === "menu") [items, parent] = [entered.items, entered];
  }
  return { items, parent, item: items.at(levels.at(-1)!.cursor) };
}

/** The first row to show: as near to `top` as keeps the cursor in view and the rows filled. */
export function scrolled({ cursor, top }: Level, rows: number, count: number): number {
  return clamp(clamp(top, cursor - rows + 1, cursor), 0, Math.max(0, count - rows));
}

function moved(menu: Menu, position: Position, by: 1 | -1): Position {
  const { levels } = position;
  const { length } = locate(menu.items, position).items;
  const { cursor: from, top } = levels.at(-1)!;
  const cursor = (from + by + length) % length;
  const level = { cursor, top: scrolled({ cursor, top }, menu.rowsAt(levels.length - 1), length) };
  return { levels: levels.with(-1, level), mode: BROWSING };
}

/** A key's surroundings, in an open menu. */
interface Turn {
  readonly menu: Menu;
  readonly position: Position;
  readonly values: ItemValues;
}

const at = ({ values }: Turn, position: Position): Outcome => ({ state: { position, values } });
const inMode = (turn: Turn, mode: Mode): Outcome => at(turn, { ...turn.position, mode });

function run(turn: Turn, item: ActionItem): Outcome {
  return { ...inMode(turn, { name: "ran" }), sent: { topic: item.topic, payload: structuredClone(item.value) } };
}

function keep(turn: Turn, item: ValueItem, value: Value): Outcome {
  if (value === valueOf(item, turn.values)) return inMode(turn, BROWSING);
  const changed = { ...turn, values: withValue(turn.values, item, value) };
  return { ...inMode(changed, BROWSING), sent: { topic: item.topic, payload: value } };
}

function select(turn: Turn, item: Item): Outcome {
  const { position, values } = turn;
  switch (item.type) {
    case "action":
      return item.confirm ? inMode(turn, { name: "confirming", isYes: true }) : run(turn, item);
    case "switch":
      return keep(turn, item, !valueOf(item, values));
    case "number":
    case "choice":
      return inMode(turn, { name: "editing", draft: valueOf(item, values) });
    case "menu":
      return at(turn, item.items.length > 0 ? { levels: [...position.levels, FIRST], mode: BROWSING } : position);
    case "label":
      return at(turn, position);
  }
}

function browse(turn: Turn, item: Item | undefined, key: Key): Outcome {
  const { menu, position, values } = turn;
  const move = MOVES[key];
  if (move && item) return at(turn, moved(menu, position, move));
  if (item && (key === "select" || (key === "right" && item.type === "menu"))) return select(turn, item);
  if ((key === "back" || key === "left") && position.levels.length > 1) {
    return at(turn, { levels: position.levels.slice(0, -1), mode: BROWSING });
  }
  if (key === "back" && !menu.isAlwaysOpen) return { state: atRest(menu, values) };
  return { ...at(turn, position), isUnused: menu.isPage && position.levels.length === 1 };
}

export function press(menu: Menu, state: MenuState, key: Key): Outcome {
  const { position, values } = state;
  if (key === "close") return { state: atRest(menu, values) };
  const opens = key === "select" || key === "open";
  if (!position) return opens ? { state: { position: START, values } } : { state, isUnused: true };
  if (key === "open") return { state };

  const turn = { menu, position, values };
  const { mode } = position;
  const { item } = locate(menu.items, position);
  const raise = RAISES[key];
  if (mode.name === "editing" && (item?.type === "number" || item?.type === "choice")) {
    if (raise) return inMode(turn, { ...mode, draft: stepped(item, mode.draft, raise) });
    return key === "select" ? keep(turn, item, mode.draft) : inMode(turn, BROWSING);
  }
  if (mode.name === "confirming" && item?.type === "action") {
    if (raise) return inMode(turn, { ...mode, isYes: !mode.isYes });
    return key === "select" && mode.isYes ? run(turn, item) : inMode(turn, BROWSING);
  }
  return browse(turn, item, key);
}
