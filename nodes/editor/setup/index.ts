import { element } from "../dom";
import { nodeById, savedSettings } from "../red";
import { mayWrite } from "../requests";
import { asTyped } from "../setting-values";
import { translate } from "../words";
import { SetupDialog } from "./dialog";
import { offerRoomOnDrop } from "./crowding";
import { StandingOffer } from "./standing-offer";
import { offerPanelOnImport } from "./offer";
import { searchForPanels } from "./panel-step";
import { likeliestDisplay } from "./panels";
import { words } from "./parts";
import { RED, isLocked } from "./red";

function refuse(reason: string): void {
  RED.notify(element("p", "", reason), { type: "warning" });
}

export function openSetup(target: SetupDialog["target"]): void {
  if (document.querySelector(".oled-setup")) return;
  if (!mayWrite()) return refuse(translate("request.forbidden"));
  const display = nodeById(target.id);
  if (display && isLocked(display)) return refuse(words("locked"));
  const name = asTyped(target.name);
  searchForPanels(new SetupDialog(target, name ? words("titleFor", { name }) : words("title")));
}

function setUpDisplay(id: unknown): void {
  const named = nodeById(id);
  const display = named?.type === "oled-display" ? named : likeliestDisplay();
  openSetup(display ? { ...savedSettings(display), id: display.id, z: display.z } : {});
}

/** The action's argument, if any, is a display node's id. */
export function installSetup(): void {
  RED.actions.add("oled:set-up-panel", setUpDisplay, { label: words("title") });
  const offer = new StandingOffer();
  offerPanelOnImport(offer, setUpDisplay);
  offerRoomOnDrop(offer);
}
