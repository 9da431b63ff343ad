// The panels that the editor's display nodes name, and how a display is given one.
import { panelKey, readWiring } from "../../../src/bus/wiring";
import type { Guess } from "../../../src/setup/guesses";
import type { RawSettings } from "../../../src/values/settings";
import { displaySettings } from "../../display/settings";
import { type EditorNode, configNodes, nodeById, savedSettings } from "../red";
import { understood, unlessRefused } from "../setting-values";
import { type Edits, differences } from "./edits";
import { RED, isLocked, usersOf } from "./red";

export interface PanelSettings extends Guess {
  /** The properties of an `oled-bus` node. */
  readonly bus: RawSettings;
}

/** The same for all wirings of one panel. Undefined for one that only the runtime can read. */
export function keyOf(bus: RawSettings | undefined): string | undefined {
  return bus && unlessRefused(() => panelKey(readWiring(bus)));
}

/** Undefined for a virtual display, and for one whose module or wiring a subflow's variable chooses. */
export function panelSettingsOf(display: RawSettings): PanelSettings | undefined {
  const [bus, profile] = [nodeById(display.bus), nodeById(display.profile)];
  if (!bus || (display.profile && !profile)) return undefined;
  return {
    bus: savedSettings(bus),
    profile: profile ? savedSettings(profile) : {},
    rotation: understood(displaySettings.rotation, display.rotation) ?? 0,
    mirror: understood(displaySettings.mirror, display.mirror) ?? false,
  };
}

/** The display nodes that name a panel, those in use first. */
export function displaysOn(key: string | undefined): EditorNode[] {
  const named = configNodes("oled-display").filter(({ bus, d }) => key && !d && keyOf(nodeById(bus)) === key);
  return named.sort((a, b) => Math.sign(usersOf(b).length) - Math.sign(usersOf(a).length));
}

/** One display in use for each panel that is set up. A display that belongs to one tab is not for others. */
export function wiredDisplays(): EditorNode[] {
  const isGlobal = (display: EditorNode): boolean =>
    [display, nodeById(display.bus), nodeById(display.profile)].every((node) => !node?.z);
  return configNodes("oled-display").filter(
    (display) =>
      displaysOn(keyOf(nodeById(display.bus)))[0] === display && usersOf(display).length > 0 && isGlobal(display),
  );
}

/** The id of a profile or bus node with these values: the display's own, unless that would change another display. */
export function dataNodeFor(edits: Edits, display: RawSettings, field: "profile" | "bus", values: RawSettings): string {
  const own = nodeById(display[field]);
  if (own && !own.d && differences(own, values).length === 0) return own.id;
  if (!own || own.d || isLocked(own) || usersOf(own).some(({ id }) => id !== display.id)) {
    return edits.add(`oled-${field}`, values).id;
  }
  edits.set(own, values);
  return own.id;
}

/** Displays that already shared the panel with this one go on doing so. Any other on it becomes virtual. */
export function givePanel(edits: Edits, display: EditorNode, settings: RawSettings): void {
  const others = displaysOn(keyOf(nodeById(settings.bus))).filter((other) => other !== display && !isLocked(other));
  const wasShared = others.length > 0 && keyOf(nodeById(display.bus)) === keyOf(nodeById(settings.bus));
  edits.set(display, settings);
  for (const other of others) edits.set(other, wasShared ? settings : { bus: "" });
}

export function savePanel(edits: Edits, display: EditorNode, { profile, bus, rotation, mirror }: PanelSettings): void {
  // Rewiring a bus node in place would make the display look as if it had always been on the new panel.
  const isMoving = keyOf(nodeById(display.bus)) !== keyOf(bus) && displaysOn(keyOf(bus)).length > 0;
  givePanel(edits, display, {
    profile: dataNodeFor(edits, display, "profile", profile),
    bus: dataNodeFor(edits, isMoving ? {} : display, "bus", bus),
    rotation,
    mirror,
  });
}

/** The display that a person most likely means: the open tab's, else the only one. */
export function likeliestDisplay(): EditorNode | undefined {
  const displays = configNodes("oled-display").filter(({ d }) => !d);
  const isOnTab = (display: EditorNode): boolean => usersOf(display).some(({ z }) => z === RED.workspaces.active());
  return displays.find(isOnTab) ?? (displays.length === 1 ? displays[0] : undefined);
}
