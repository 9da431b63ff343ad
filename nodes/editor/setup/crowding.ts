// A node from the palette may find its display full. This asks what should become of the others.
import { coveredBy } from "../displays";
import { element } from "../dom";
import { type EditorNode, nodeById } from "../red";
import { kindName } from "../words";
import { type Edits, undoably } from "./edits";
import { canTakeOwnPage, giveOwnPage } from "./own-page";
import { choice, choices, words } from "./parts";
import { RED, isLocked, labelOf } from "./red";
import type { StandingOffer } from "./standing-offer";

const MOST_NAMED = 3;

function question(offer: StandingOffer, node: EditorNode, others: readonly EditorNode[]): HTMLElement {
  const names = others.slice(0, MOST_NAMED).map(labelOf).join(", ") + (others.length > MOST_NAMED ? "…" : "");
  const way = (name: string, change: (edits: Edits) => void): HTMLElement =>
    choice(name, words(`crowded.${name}.title`), words(`crowded.${name}.detail`), () => {
      offer.close();
      undoably(change);
      RED.view.focus();
    });
  const page = kindName(node.type.replace("oled-", ""));
  const ways = [
    ...(others.some(isLocked)
      ? []
      : [way("instead", (edits) => others.forEach((other) => edits.set(other, { d: true })))]),
    ...(canTakeOwnPage(node) ? [way("ownPage", (edits) => giveOwnPage(edits, node, page))] : []),
    way("together", () => undefined),
  ];
  return element("div", "oled-offer", element("p", "", words("crowded.question", { names })), choices(...ways));
}

export function offerRoomOnDrop(offer: StandingOffer): void {
  const idsOf = (nodes: readonly EditorNode[]): string => nodes.map(({ id }) => id).join();
  RED.events.on("oled:dropped", ({ id }) => {
    // It is not in the workspace yet.
    setTimeout(() => {
      const node = nodeById(id);
      const others = node ? coveredBy(node) : [];
      if (!node || others.length === 0 || RED.editor.getEditStack().length > 0) return;
      offer.show(
        question(offer, node, others),
        () => nodeById(id) === node && idsOf(coveredBy(node)) === idsOf(others),
      );
    });
  });
}
