// An imported example draws on a virtual display. This offers it a real one.
import { element } from "../dom";
import { type EditorNode, nodeById } from "../red";
import { mayWrite } from "../requests";
import { wiredDisplays } from "./panels";
import { action, primary, words } from "./parts";
import { RED, labelOf, usersOf } from "./red";
import { sharingChoices } from "./sharing";
import type { StandingOffer } from "./standing-offer";

const hostIds = (): string =>
  wiredDisplays()
    .map(({ id }) => id)
    .join();

function isWaitingForPanel(display: EditorNode): boolean {
  return nodeById(display.id) === display && !display.bus && !display.d && usersOf(display).length > 0;
}

function offerFor(display: EditorNode, setUp: () => void, close: () => void): HTMLElement {
  const hosts = wiredDisplays();
  const guest = labelOf(display);
  const buttons = (...all: HTMLElement[]): HTMLElement => element("div", "oled-buttons", ...all);
  const content =
    hosts.length === 1
      ? [
          element("p", "", words("offer.second", { guest })),
          ...sharingChoices(display, hosts[0], close),
          buttons(action("sidebarOnly", close), action("otherPanel", setUp)),
        ]
      : [
          element("p", "", words("offer.first", { guest })),
          buttons(action("sidebarOnly", close), primary(action("setUp", setUp))),
        ];
  return element("div", "oled-offer", ...content);
}

export function offerPanelOnImport(offer: StandingOffer, openSetup: (displayId: string) => void): void {
  /** Undo and Redo add the same object again, and an import makes a new one. */
  const known = new WeakSet<EditorNode>();
  let imported: EditorNode[] = [];
  const close = (): void => offer.close();

  function show(display: EditorNode): void {
    // Node-RED stays on the old tab, and the offer lies over the row of tabs.
    const tabs = usersOf(display).flatMap(({ z = "" }) => (RED.nodes.workspace(z) ? [z] : []));
    if (tabs.length > 0 && !tabs.includes(RED.workspaces.active())) RED.workspaces.show(tabs[0]);
    const setUp = (): void => {
      close();
      openSetup(display.id);
    };
    const hosts = hostIds();
    offer.show(offerFor(display, setUp, close), () => isWaitingForPanel(display) && hosts === hostIds());
  }

  RED.events.on("nodes:add", (node) => {
    if (node.type !== "oled-display" || known.has(node)) return;
    known.add(node);
    // Flows that are loaded are not marked as changed, and a display that a dialog adds is no example.
    if (!node.changed || RED.editor.getEditStack().length > 0 || !mayWrite()) return;
    imported.push(node);
    // Its users are added after it.
    setTimeout(() => {
      const display = imported.find(isWaitingForPanel);
      imported = [];
      if (display) show(display);
    });
  });
}
