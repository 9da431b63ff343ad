import { MOST_PLAYED_KEYS, type Key } from "../../../src/widgets/menu/keys";
import { type Menu, type MenuState, atRest, press } from "../../../src/widgets/menu/press";
import { menuSettings } from "../../../src/widgets/menu/settings";
import type { Form } from "../../editor/form";
import { buildKeypad, pressByKeyboard } from "../../editor/keypad";
import { understood } from "../../editor/setting-values";
import { translate } from "../../editor/words";

const KEYS: Key[] = ["up", "left", "select", "right", "back", "down"];

/** The keys that lead from rest to an item, given its place in each list on the way. */
function keysTo(path: readonly number[]): Key[] {
  const keys = path.flatMap((index, depth): Key[] => [
    depth === 0 ? "open" : "select",
    ...Array<Key>(index).fill("down"),
  ]);
  return keys.length > 0 ? keys : ["open"];
}

/** Works the unsaved menu. The runtime plays `keys` to draw it, and the same logic here tells what it would send. */
export class Trial {
  keys = keysTo([]);
  private readonly form: Form;
  private readonly onMove: (path: number[]) => void;

  constructor(form: Form, onMove: Trial["onMove"]) {
    this.form = form;
    this.onMove = onMove;
    const stage = Object.assign(form.find(".oled-stage"), { tabIndex: 0 });
    const onKey = (key: Key): void => this.press(key);
    stage.addEventListener("keydown", (event) => event.target === stage && pressByKeyboard(event, KEYS, onKey));
    stage.after(buildKeypad(KEYS, translate("menu.tryIt"), onKey));
    this.say(translate("menu.tryIt"));
  }

  goTo(path: readonly number[]): void {
    this.show(keysTo(path));
  }

  private press(key: Key): void {
    const { items: rawItems, closeAfterSeconds } = this.form.values();
    const items = understood(menuSettings.items, rawItems);
    if (!items) return;
    // Only scrolling depends on the rows, and that is the runtime's to draw.
    const isAlwaysOpen = understood(menuSettings.closeAfterSeconds, closeAfterSeconds) === 0;
    const menu: Menu = { items, isAlwaysOpen, isPage: false, rowsAt: () => 1 };
    const before = this.keys.reduce<MenuState>(
      (state, each) => press(menu, state, each).state,
      atRest(menu, new Map()),
    );
    const { state, sent } = press(menu, before, key);
    const path = state.position?.levels.map(({ cursor }) => cursor);
    if (sent) this.say(translate("menu.sends", { topic: sent.topic, payload: JSON.stringify(sent.payload) }));
    else this.say(translate(path ? "menu.tryIt" : "menu.closed"));
    if (path) this.onMove(path);
    this.show(this.keys.length < MOST_PLAYED_KEYS ? [...this.keys, key] : keysTo(path ?? []));
  }

  private say(words: string): void {
    this.form.find(".oled-sent").textContent = words;
  }

  private show(keys: Key[]): void {
    this.keys = keys;
    $(this.form.root).trigger("change");
  }
}
