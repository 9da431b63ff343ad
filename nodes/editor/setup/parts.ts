// The small pieces that the set-up's steps are made of.
import type { Problem } from "../../../src/bus/problems";
import type { Module } from "../../../src/modules/module";
import { button, element, icon } from "../dom";
import { describeDepth } from "../pixel-depth";
import { translate } from "../words";
import { RED } from "./red";

export const words = (key: string, values?: Record<string, string | number>): string =>
  translate(`setup.${key}`, values);

export const note = (text: string): HTMLElement => element("p", "oled-note", text);

/** `name` is also its key under `setup.action` in the locales. */
export function action(name: string, onClick: () => void): HTMLButtonElement {
  const made = button(words(`action.${name}`), "", onClick);
  made.dataset.action = name;
  return made;
}

export function primary(made: HTMLButtonElement): HTMLButtonElement {
  made.classList.add("oled-primary");
  return made;
}

/** A large button with a line of explanation. */
export function choice(name: string, title: string, detail: string, onClick: () => void): HTMLButtonElement {
  const made = button(element("b", "", title), "", onClick);
  made.append(element("small", "", detail));
  made.classList.add("oled-choice");
  made.dataset.action = name;
  return made;
}

export const choices = (...buttons: HTMLElement[]): HTMLElement => element("div", "oled-choices", ...buttons);

export function waiting(text: string): HTMLElement {
  return element("p", "oled-waiting", icon("circle-o-notch fa-spin"), text);
}

export function labelled(label: string, control: HTMLElement): HTMLElement {
  return element("label", "oled-labelled", label, control);
}

/** In groups that a person can tell without knowing the chip: monochrome, grey and colour. */
export function moduleList(modules: readonly Module[], chosen: Module): HTMLSelectElement {
  const listed = modules.some(({ id }) => id === chosen.id) ? modules : [chosen, ...modules];
  const groups = [...new Set(listed.map(({ controller }) => describeDepth(controller)))].map((depth) => {
    const members = listed.filter(({ controller }) => describeDepth(controller) === depth);
    const options = members.map(({ id, label }) => new Option(label, id, false, id === chosen.id));
    return Object.assign(element("optgroup", "", ...options), { label: depth });
  });
  return element("select", "oled-module", ...groups);
}

/** What is wrong in plain words, and the command that cures it. Without a command, the runtime's own message. */
export function problemCard({ device, reason, message, command }: Problem): HTMLElement {
  if (!command) return element("div", "oled-trouble", element("p", "", message));
  const cause = words(`problem.${reason}`, { device: device.type.toUpperCase() });
  return element("div", "oled-trouble", element("p", "", cause), element("code", "", command));
}

export function announceSaved(): void {
  // The keys for Undo work only in the workspace.
  RED.view.focus();
  // With nothing to deploy, the panel is already lit.
  if (RED.nodes.dirty()) RED.notify(element("p", "oled-saved", words("saved")), { type: "success" });
}
