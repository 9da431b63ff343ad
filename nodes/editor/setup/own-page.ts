// Puts what a display shows on a page of another's panel.
import { limits } from "../../../src/values/limits";
import { isBlank } from "../../../src/values/settings";
import { boxSettings } from "../../../src/widgets/box-settings";
import { clearSettings } from "../../clear/settings";
import { type EditorNode, nodeById } from "../red";
import { asTyped, understood } from "../setting-values";
import { translate } from "../words";
import type { Edits } from "./edits";
import { RED, isLocked, usersOf } from "./red";

const TURN_SECONDS = 10;
/** From the lowest node of a tab to one that is put beneath it. */
const ROW_HEIGHT = 60;

/** A notification, which has a lifetime, is meant to cover any page. */
function lastingBoxes(display: EditorNode): EditorNode[] {
  const draws = ({ type }: EditorNode): boolean => "layer" in RED.nodes.getType(type).defaults;
  return usersOf(display).filter(
    (node) => draws(node) && !understood(boxSettings.lifetimeSeconds, node.lifetimeSeconds),
  );
}

const hasPages = (display: EditorNode): boolean => lastingBoxes(display).some(({ page }) => !isBlank(page));

/** A box that is common to several pages would be drawn over the other display's page too. */
function canKeepToPages(display: EditorNode): boolean {
  if (hasPages(display)) return lastingBoxes(display).every(({ page }) => !isBlank(page));
  return !usersOf(display).some(isLocked);
}

export function canSharePages(guest: EditorNode, host: EditorNode): boolean {
  return canKeepToPages(guest) && canKeepToPages(host) && !usersOf(guest).some(isLocked);
}

function freePageName(wanted: unknown, taken: readonly unknown[]): string {
  const name =
    asTyped(wanted)
      .trim()
      .slice(0, limits.nameCharacters / 2) || translate("setup.share.page");
  const isFree = (page: string): boolean => taken.every((other) => asTyped(other).toLowerCase() !== page.toLowerCase());
  for (let number = 1; ; number++) {
    const page = number === 1 ? name : `${name} ${number}`;
    if (isFree(page)) return page;
  }
}

function moveToPage(edits: Edits, display: EditorNode, page: string): void {
  for (const node of lastingBoxes(display)) edits.set(node, { page });
  // Clearing everything used to mean only this display's boxes.
  for (const node of usersOf(display).filter(({ type, page }) => type === "oled-clear" && isBlank(page))) {
    const scope = understood(clearSettings.scope, node.scope);
    if (scope !== "box") edits.set(node, { page, ...(scope === "all" && { scope: "page" }) });
  }
}

/** Unless a page node turns them already. */
function addPageTurner(edits: Edits, host: EditorNode, { z, x }: EditorNode): void {
  if (usersOf(host).some(({ type }) => type === "oled-page")) return;
  let lowest = 0;
  RED.nodes.eachNode((node) => {
    if (node.z === z) lowest = Math.max(lowest, Number(node.y));
  });
  const settings = { name: translate("setup.share.turner"), display: host.id, rotateSeconds: String(TURN_SECONDS) };
  edits.add("oled-page", settings, { z, x, y: lowest + ROW_HEIGHT });
}

/** The guest's nodes move to the host, and the pages take turns. */
export function shareAsPage(edits: Edits, guest: EditorNode, host: EditorNode): void {
  const takenPages = (): unknown[] => [...usersOf(host), ...usersOf(guest)].map(({ page }) => page);
  for (const display of [host, guest]) {
    if (!hasPages(display)) moveToPage(edits, display, freePageName(display.name, takenPages()));
  }
  const moved = usersOf(guest);
  for (const node of moved) edits.set(node, { display: host.id });
  addPageTurner(edits, host, moved[0]);
}

const othersOf = (node: EditorNode): EditorNode[] =>
  lastingBoxes(nodeById(node.display)!).filter((other) => other !== node && !other.d && other.type !== "oled-menu");

export function canTakeOwnPage(node: EditorNode): boolean {
  const others = othersOf(node);
  return others.every(({ page }) => !isBlank(page)) || others.every((other) => isBlank(other.page) && !isLocked(other));
}

/** One node gets a page, and the others of its display get one too if they have none. */
export function giveOwnPage(edits: Edits, node: EditorNode, name: string): void {
  const display = nodeById(node.display)!;
  const takenPages = (): unknown[] => usersOf(display).map(({ page }) => page);
  const [theirs, unpaged] = [
    freePageName(display.name, takenPages()),
    othersOf(node).filter(({ page }) => isBlank(page)),
  ];
  for (const other of unpaged) edits.set(other, { page: theirs });
  edits.set(node, { page: freePageName(name, takenPages()) });
  addPageTurner(edits, display, node);
}
