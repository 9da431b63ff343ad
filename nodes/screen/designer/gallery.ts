import { bindByName } from "../../../src/screens/binding";
import { STARTING_POINTS, startingPoint } from "../../../src/screens/starting-points";
import { button, element } from "../../editor/dom";
import { paint } from "../../editor/picture";
import { oneAtATime } from "../../editor/requests";
import { translate } from "../../editor/words";
import { type Item, withSettings } from "./design";
import { previewOf } from "./preview";
import type { Session } from "./session";

/** The starting points, each drawn for the user's own panel. `refresh` draws them again if that has changed. */
export function createGallery(session: Session): { root: HTMLElement; refresh: () => void } {
  const itemsOf = (name: (typeof STARTING_POINTS)[number]): Item[] =>
    startingPoint(name, session.panel, (word) => translate(`screen.words.${word}`)).map((item) =>
      withSettings(item, {}),
    );
  const canvases = STARTING_POINTS.map(() => element("canvas"));
  const choices = STARTING_POINTS.map((name, at) => {
    const words = translate(`screen.startingPoints.${name}`);
    const choice = button(canvases[at], words, () => {
      const hadItems = session.design.current.items.length > 0;
      session.design.change({
        items: bindByName(itemsOf(name), session.fields).map((item) => withSettings(item, {})),
        selection: [],
      });
      session.say(translate(hadItems ? "screen.replaced" : "screen.started"));
    });
    choice.append(element("span", "", words));
    choice.dataset.start = name;
    return choice;
  });
  const root = element("div", "oled-gallery", ...choices);
  let drawnFor = "";
  const refresh = oneAtATime(async () => {
    const wanted = JSON.stringify([session.panel, session.form.values().display]);
    if (wanted === drawnFor) return;
    [drawnFor, root.ariaBusy] = [wanted, "true"];
    root.classList.toggle("oled-wide", session.panel.width > 128);
    for (const [at, name] of STARTING_POINTS.entries()) {
      const answer = session.form.isOpen && (await previewOf(session, itemsOf(name), "alone"));
      if (answer && "picture" in answer) paint(canvases[at], answer.picture);
    }
    root.ariaBusy = "false";
  });
  return { root, refresh };
}
