// Keys on the screen, for the sidebar and the menu's dialog alike.
import { button, element, icon } from "./dom";

/** The keys that have a symbol and a place of their own. */
const SYMBOLS = new Map([
  ["previous", "undo"],
  ["up", "caret-up"],
  ["next", "repeat"],
  ["left", "caret-left"],
  ["select", "circle"],
  ["right", "caret-right"],
  ["back", "reply"],
  ["down", "caret-down"],
]);

/** What a key of the keyboard stands for: the first of these that the keypad has. */
const KEYBOARD: Record<string, string[] | undefined> = {
  ArrowUp: ["up", "previous"],
  ArrowDown: ["down", "next"],
  ArrowLeft: ["left", "previous"],
  ArrowRight: ["right", "next"],
  Enter: ["select"],
  " ": ["select"],
  Backspace: ["back"],
  Escape: ["back"],
};

/** Works the keys from the keyboard. It takes the event, or the editor would move nodes and close dialogs with it. */
export function pressByKeyboard<Key extends string>(
  event: KeyboardEvent,
  keys: readonly Key[],
  press: (key: Key) => void,
): void {
  const meant = event.ctrlKey || event.metaKey || event.altKey ? [] : (KEYBOARD[event.key] ?? []);
  const [key] = meant.flatMap((name) => keys.filter((each) => each.toLowerCase() === name));
  if (key === undefined) return;
  event.preventDefault();
  event.stopPropagation();
  if (!event.repeat || event.key.startsWith("Arrow")) press(key);
}

/** After a click the keypad as a whole has the focus, so that Enter is `select` and not that click again. */
export function buildKeypad<Key extends string>(
  keys: readonly Key[],
  hint: string,
  press: (key: Key) => void,
): HTMLElement {
  const [cross, others] = [element("div", "oled-cross"), element("div", "oled-other-keys")];
  const root = Object.assign(element("div", "oled-keypad", cross, others), { tabIndex: 0, title: hint, role: "group" });
  for (const key of keys) {
    const symbol = SYMBOLS.get(key.toLowerCase());
    const made = button(symbol ? icon(symbol) : key, key, () => {
      if (symbol) root.focus();
      press(key);
    });
    made.ariaLabel = key;
    if (symbol) made.style.gridArea = key.toLowerCase();
    (symbol ? cross : others).append(made);
  }
  root.addEventListener("keydown", (event) => event.target === root && pressByKeyboard(event, keys, press));
  return root;
}
