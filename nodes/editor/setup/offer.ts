// An imported example draws on a virtual display. This offers it a real one.
import { element } from "../dom";
import { type EditorNode, nodeById } from "../red";
import { mayWrite } from "../requests";
import { wiredDisplays } from "./panels";
import { action, primary, words } from "./parts";
import { type Notification, RED, labelOf, usersOf } from "./red";
import { sharingChoices } from "./sharing";

interface Offer {
  readonly display: EditorNode;
  readonly hosts: string;
  readonly notification: Notification;
}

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

export function offerPanelOnImport(openSetup: (displayId: string) => void): void {
  /** Undo and Redo add the same object again, and an import makes a new one. */
  const known = new WeakSet<EditorNode>();
  let imported: EditorNode[] = [];
  let shown: Offer | undefined;

  function close(): void {
    shown?.notification.close();
    shown = undefined;
  }

  function show(display: EditorNode): void {
    close();
    // Node-RED stays on the old tab, and the offer lies over the row of tabs.
    const tabs = usersOf(display).flatMap(({ z = "" }) => (RED.nodes.workspace(z) ? [z] : []));
    if (tabs.length > 0 && !tabs.includes(RED.workspaces.active())) RED.workspaces.show(tabs[0]);
    const setUp = (): void => {
      close();
      openSetup(display.id);
    };
    shown = { display, hosts: hostIds(), notification: RED.notify(offerFor(display, setUp, close), { fixed: true }) };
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
  for (const event of ["nodes:remove", "nodes:change"]) {
    RED.events.on(event, ({ type }) => {
      if (!shown || !type.startsWith("oled-")) return;
      // Once the edit is complete: the buttons must not act on displays that are no longer as they were.
      setTimeout(() => {
        if (shown && !(isWaitingForPanel(shown.display) && shown.hosts === hostIds())) close();
      });
    });
  }
  // It would cover a dialog's buttons.
  RED.events.on("editor:open", () => shown?.notification.hideNotification());
  RED.events.on("editor:close", () => shown?.notification.showNotification());
}
