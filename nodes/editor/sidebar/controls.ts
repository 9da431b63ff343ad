import { toError } from "../../../src/values/errors";
import type { PanelView } from "../../admin/protocol";
import { button, element, icon } from "../dom";
import { buildKeypad } from "../keypad";
import { ask, mayWrite } from "../requests";
import { translate } from "../words";

export function smallButton(symbol: string, words: string, onClick: () => void): HTMLButtonElement {
  const made = button(icon(symbol), translate(`sidebar.${words}`), onClick);
  made.classList.add("red-ui-button-small", `oled-${words}`);
  made.ariaLabel = made.title;
  return made;
}

function pageWords({ page, pages }: PanelView): string {
  const number = pages.findIndex((name) => name.toLowerCase() === page.toLowerCase()) + 1;
  return page ? translate("sidebar.page", { page, number: number || "–", total: pages.length }) : "";
}

/** What a card can do to its display: turn pages and press keys. */
export class Controls {
  private readonly page = element("span", "oled-page");
  private readonly turners: HTMLButtonElement[];
  private readonly problem = element("p", "oled-problem");
  private readonly keypad = element("fieldset");
  private keysShown = "";
  private lastRequest = Promise.resolve();
  readonly pager: HTMLElement;
  readonly keys = element("div", "", this.keypad, this.problem);

  constructor(id: string) {
    const turner = (to: "previous" | "next", symbol: string): HTMLButtonElement =>
      smallButton(symbol, `${to}Page`, () => this.inTurn(() => ask("turn-page", { id, to })));
    this.turners = [turner("previous", "chevron-left"), turner("next", "chevron-right")];
    this.pager = element("span", "oled-pager", ...this.turners, this.page);
  }

  show(look: PanelView): void {
    this.page.textContent = pageWords(look);
    for (const turner of this.turners) turner.hidden = !mayWrite() || look.pages.every((name) => name === look.page);
    this.keypad.disabled = !mayWrite();
    // Rebuilding it with every frame would take the focus away.
    const keysNow = JSON.stringify(look.keys);
    if (keysNow === this.keysShown) return;
    this.keysShown = keysNow;
    const owners = new Map(look.keys.map(({ key, owner }) => [key, owner]));
    const press = (key: string): void => {
      if (mayWrite()) this.inTurn(() => ask("press", { id: owners.get(key)!, key }));
    };
    const hint = translate(mayWrite() ? "sidebar.keys" : "request.forbidden");
    this.keypad.replaceChildren(...(owners.size > 0 ? [buildKeypad([...owners.keys()], hint, press)] : []));
  }

  /** One request at a time, or a quick `down` and `select` could arrive the other way round. */
  private inTurn(request: () => Promise<unknown>): void {
    this.lastRequest = this.lastRequest.then(request).then(
      () => void (this.problem.textContent = ""),
      (error) => void (this.problem.textContent = toError(error).message),
    );
  }
}
