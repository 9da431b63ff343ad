import { toError } from "../../../src/values/errors";
import type { LiveAnswer } from "../../admin/protocol";
import { button, element } from "../dom";
import { RED } from "../red";
import { ask, mayWrite, oneAtATime } from "../requests";
import { translate } from "../words";
import { brokenCard } from "./broken-card";
import { Card, SET_UP_ACTION } from "./card";
import { usedOnOpenTab } from "./open-tab";

const RETRY_MS = 2000;

/** The sidebar's content. It asks for frames only while somebody can see it. */
export function createLiveView(): HTMLElement {
  const notice = element("p", "oled-notice");
  const here = element("div");
  const summary = element("summary");
  const elsewhere = element("details", "oled-elsewhere", summary);
  const running = element("div", "", here, elsewhere);
  const setUp = button(translate("sidebar.setUp"), "", () => RED.actions.invoke(SET_UP_ACTION));
  const broken = element("div");
  const root = element("div", "oled-sidebar", notice, broken, running, element("footer", "", setUp));
  const cards = new Map<string, Card>();
  let brokenShown = "";
  let isBehindTab = false;

  function followTab(): void {
    // A click on a picture may change the tab, and the picture must still be there for the second click.
    isBehindTab = root.querySelector("canvas:hover") !== null;
    if (!isBehindTab) sortCards();
  }

  /** The open tab's displays show, and the others fold away. A tab that has none shows all. */
  function sortCards(): void {
    const isUsed = usedOnOpenTab();
    const used = [...cards.values()].filter(({ ids }) => ids.some(isUsed));
    const shown = used.length > 0 ? used : [...cards.values()];
    for (const card of cards.values()) {
      const place = shown.includes(card) ? here : elsewhere;
      if (card.root.parentElement === place) continue;
      place.append(card.root);
      card.enlarge(false);
    }
    elsewhere.hidden = shown.length === cards.size;
    summary.textContent = translate("sidebar.elsewhere", { total: cards.size - shown.length });
  }

  function show(answer: LiveAnswer): void {
    const sharers = (): string => JSON.stringify([...cards.values()].map(({ ids }) => ids));
    const before = sharers();
    for (const [id, card] of cards) {
      if (answer.displays.some((display) => display.id === id)) continue;
      card.root.remove();
      cards.delete(id);
    }
    for (const display of answer.displays) {
      const card = cards.get(display.id) ?? new Card(display.id);
      cards.set(display.id, card);
      card.update(display, answer.at);
    }
    if (sharers() !== before) sortCards();
    setUp.hidden = !mayWrite();
    // Rebuilding them with every frame would keep anyone from selecting an error's text.
    const brokenNow = JSON.stringify(answer.broken);
    if (brokenNow !== brokenShown) broken.replaceChildren(...answer.broken.map(brokenCard));
    brokenShown = brokenNow;
    notice.textContent = cards.size + answer.broken.length === 0 ? translate("sidebar.empty") : "";
  }

  const watch = oneAtATime(async () => {
    while (!document.hidden && root.clientWidth > 0) {
      try {
        show(await ask("live", { known: [...cards.values()].map(({ tag }) => tag) }));
        running.classList.remove("oled-stale");
      } catch (error) {
        notice.textContent = toError(error).message;
        running.classList.add("oled-stale");
        await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
      }
    }
  });

  // A tab that is switched away or closed has no width, so its size tells when it comes back.
  new ResizeObserver(() => {
    for (const card of cards.values()) card.fit();
    watch();
  }).observe(root);
  elsewhere.addEventListener("toggle", () => cards.forEach((card) => card.fit()));
  for (const event of ["workspace:change", "deploy"]) RED.events.on(event, followTab);
  root.addEventListener("pointerout", () => isBehindTab && followTab());
  elsewhere.hidden = true;
  document.addEventListener("visibilitychange", watch);
  return root;
}
