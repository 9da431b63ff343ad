import { type Command, type Role, lastOfEachRegister, registerOf, specOf } from "../controllers/command-table";
import { contrastCommands } from "../controllers/contrast";
import { type Controller, DISPLAY_OFF, DISPLAY_ON } from "../controllers/controller";
import { type Module, lastCommand } from "../modules/module";
import type { DisplayMode, PanelState } from "./panel";

// The commands of each step in a panel's life. Nothing here does I/O.

const SETTINGS: readonly Role[] = ["setting", "rows", "layout"];
/** What is safe to send as the maker prints it, while the display is off and whatever came before. */
const AS_PRINTED: readonly Role[] = [...SETTINGS, "contrast", "mode", "addressing", "inert"];

function withRoles({ commands }: Controller, roles: readonly Role[], list: readonly Command[]): Command[] {
  return list.filter((command) => roles.includes(specOf(commands, command).role));
}

function withFollowUps({ commands }: Controller, list: readonly Command[]): Command[] {
  return list.flatMap((command, at) => {
    const { followedBy } = specOf(commands, command);
    return followedBy === undefined || list[at + 1]?.[0] === followedBy ? [command] : [command, [followedBy]];
  });
}

/** Gets the attention of a chip in any state, and changes nothing on one that is well. */
export function regainControl(controller: Controller): Command[] {
  // Fillers feed a command that was cut short. Where parameters are data, any command ends it.
  const longest = Math.max(...Array.from(controller.commands.values(), (spec) => spec.parameters));
  const filler = [controller.filler ?? controller.nop];
  const fillers = Array.from({ length: controller.parametersAreData ? 0 : longest }, () => filler);
  return [...fillers, ...controller.release];
}

/** The maker's code up to display-on, with the display's contrast in place of its own, then the user's commands. */
export function startSettings(module: Module, state: PanelState, wasReset: boolean): Command[] {
  const { controller, init } = module;
  const { commands, resetValues } = controller;
  const contrast = setContrast(module, state);
  const printed = withRoles(controller, AS_PRINTED, init).map(
    (command) => lastCommand(contrast, command[0]) ?? command,
  );
  const covered = new Set(printed.map((command) => registerOf(commands, command)));
  const implied = wasReset ? [] : resetValues.filter((command) => !covered.has(registerOf(commands, command)));
  return withFollowUps(controller, [...implied, ...printed, ...withRoles(controller, SETTINGS, state.commands)]);
}

function finalSettings({ controller, init }: Module, state: PanelState): Command[] {
  const all = [...controller.resetValues, ...withRoles(controller, SETTINGS, [...init, ...state.commands])];
  return lastOfEachRegister(controller.commands, all);
}

/** Every setting once, at its final value, so that a lit panel shows no other on the way. */
export function steadySettings(module: Module, state: PanelState): Command[] {
  const { controller } = module;
  const settings = finalSettings(module, state).filter((command) => !specOf(controller.commands, command).onlyWhileOff);
  return withFollowUps(controller, settings);
}

/** The settings that `steadySettings` leaves out, because the chip takes them only while the display is off. */
export function darkSettings(module: Module, state: PanelState): Command[] {
  return finalSettings(module, state).filter((command) => specOf(module.controller.commands, command).onlyWhileOff);
}

/** Whether a refresh would put back what was there before this setting. */
export function canUndo({ controller, init }: Module, setting: Command): boolean {
  const { commands, resetValues } = controller;
  const register = registerOf(commands, setting);
  const isRestored = [...resetValues, ...init].some((command) => registerOf(commands, command) === register);
  return isRestored || specOf(commands, setting).dependent === true;
}

/** Night is the lowest contrast and a few commands on top of the user's, so it ends as any held command does. */
export function withNightSettings(module: Module, state: PanelState): PanelState {
  if (!state.night) return state;
  const { commands, night = [] } = module.controller;
  const dimming = night.filter((setting) => canUndo(module, setting));
  return { ...state, contrast: 0, commands: lastOfEachRegister(commands, [...state.commands, ...dimming]) };
}

/** In the maker's colour balance, or in that of the user's own commands. */
export function setContrast({ controller, init }: Module, state: PanelState): Command[] {
  return contrastCommands(controller, [...init, ...state.commands], state.contrast);
}

export function setMode({ modes }: Controller, mode: DisplayMode): Command[] {
  return (modes[mode] ?? modes.normal).map((opcode) => [opcode]);
}

export function switchOn({ controller: { pumpOff }, init }: Module): Command[] {
  return pumpOff ? [lastCommand(init, pumpOff[0]) ?? pumpOff, [DISPLAY_ON]] : [[DISPLAY_ON]];
}

export function switchOff({ pumpOff }: Controller): Command[] {
  return pumpOff ? [[DISPLAY_OFF], pumpOff] : [[DISPLAY_OFF]];
}

/** Whether the user's commands may bring rows of RAM into view that lie outside the picture. */
export function movesRows(controller: Controller, state: PanelState): boolean {
  return withRoles(controller, ["rows"], state.commands).length > 0;
}

export function sameCommands(a: readonly Command[], b: readonly Command[]): boolean {
  return a === b || a.join(";") === b.join(";");
}

/** A chip without an all-off command gets a black picture instead. */
export function isBlanked({ modes }: Controller, { mode }: PanelState): boolean {
  return !modes[mode];
}

/** Whether the way from one state to the next takes all settings and the whole picture. */
export function needsRefresh({ controller }: Module, before: PanelState, state: PanelState): boolean {
  // A chip that lost its supply while it was off gives no sign of it, and would light the noise in its RAM.
  if (state.on && !before.on) return true;
  if (isBlanked(controller, state) !== isBlanked(controller, before)) return true;
  return !sameCommands(state.commands, before.commands) && movesRows(controller, state);
}

export function changesDarkSettings(module: Module, before: PanelState, state: PanelState): boolean {
  if (sameCommands(state.commands, before.commands)) return false;
  return !sameCommands(darkSettings(module, before), darkSettings(module, state));
}
