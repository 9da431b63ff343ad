import { toError } from "../../../src/values/errors";
import type { LiveAnswer } from "../../admin/protocol";
import { element } from "../dom";
import { ask, oneAtATime } from "../requests";
import { translate } from "../words";
import { Card, brokenCard } from "./card";

const RETRY_MS = 2000;

/** The sidebar's content. It asks for frames only while somebody can see it. */
export function createLiveView(): HTMLElement {
  const notice = element("p", "oled-notice");
  const running = element("div");
  const broken = element("div");
  const root = element("div", "oled-sidebar", notice, running, broken);
  const cards = new Map<string, Card>();
  let brokenShown = "";

  function show(answer: LiveAnswer): void {
    for (const [id, card] of cards) {
      if (answer.displays.some((display) => display.id === id)) continue;
      card.root.remove();
      cards.delete(id);
    }
    for (const display of answer.displays) {
      const card = cards.get(display.id) ?? new Card();
      if (!cards.has(display.id)) running.append(card.root);
      cards.set(display.id, card);
      card.update(display, answer.at);
    }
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
  document.addEventListener("visibilitychange", watch);
  return root;
}
