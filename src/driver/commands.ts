import { type Role, lastOfEachRegister } from "../controllers/command-table";
import { type Controller, fromChipContrast } from "../controllers/controller";
import { LineError, type WrittenByte, type WrittenCommand, splitCommands } from "../controllers/split-commands";
import { readBareHex } from "../modules/bare-hex";
import type { Module } from "../modules/module";
import { InputError, refusal } from "../values/errors";
import { toHex } from "../values/hex";
import { asKeyword } from "../values/text";
import type { DisplayMode, PanelState } from "./panel";

const MOST_BYTES = 1024;
const ACCEPTED = 'normal, invert, all-on, all-off, or command bytes such as "B3 91" or [179, 145]';
const LOCK_BIT = 0x04;

const KEYWORDS = new Map<string, DisplayMode>([
  ["normal", "normal"],
  ["invert", "invert"],
  ["inverse", "invert"],
  ["inverted", "invert"],
  ["allon", "all-on"],
  ["alloff", "all-off"],
]);

const ADDRESSING = "the driver addresses RAM itself. Draw with the other nodes";
const REFUSALS: Partial<Record<Role, string>> = {
  addressing: ADDRESSING,
  pointer: ADDRESSING,
  layout: "it changes where pixels land. Use the display's rotation and mirror, or a custom profile",
  scroll: "RAM cannot be written while the chip scrolls. Use a text node whose overflow is scroll",
  lock: "a locked chip would ignore the driver",
  pump: "the pump is part of the power sequence. Use the power node, or a profile for the other supply",
  dim: "it switches the display on outside the power sequence. Use the contrast node",
};

function listedBytes(list: readonly unknown[] | Uint8Array, field: string): WrittenByte[] | undefined {
  if (list.length > MOST_BYTES) throw refusal(field, list, `at most ${MOST_BYTES} bytes`);
  const words = Array.from<unknown>(list).map((item, at) => {
    if (typeof item === "string") return asKeyword(item, field);
    if (typeof item === "number" && Number.isInteger(item) && item >= 0 && item <= 255) return `0x${toHex(item)}`;
    throw refusal(`${field}[${at}]`, item, "a byte from 0 to 255");
  });
  return readBareHex(words.join(" "));
}

/** MQTT delivers text as a Buffer. One character is too short to tell, and counts as a byte. */
function isHexText(bytes: Uint8Array): boolean {
  return bytes.length <= MOST_BYTES && /^[\da-fxh \t\r\n,[\]]{2,}$/i.test(String.fromCharCode(...bytes));
}

function readBytes(value: unknown, word: string | undefined, field: string): WrittenByte[] | undefined {
  if (Array.isArray(value)) return listedBytes(value, field);
  if (typeof value === "number") return listedBytes([value], field);
  if (value instanceof Uint8Array && !isHexText(value)) return listedBytes(value, field);
  if (word === undefined) return undefined;
  const listed = /^\[((?:\s*(?:0x[\da-f]+|\d+)\s*[,\]])+)$/.exec(word)?.[1].match(/\w+/g);
  return listed ? listedBytes(listed.map(Number), field) : readBareHex(word);
}

/** On the 1-bit chips, A4 ends only all-on and A6 only inverse. */
function modeAfter({ modes }: Controller, mode: DisplayMode, opcode: number): DisplayMode {
  const selected = (["normal", "invert", "all-on", "all-off"] as const).find((name) => modes[name]?.includes(opcode));
  return selected === "normal" && modes[mode]?.includes(opcode) ? mode : (selected ?? mode);
}

function track(controller: Controller, state: PanelState, { command, spec, line }: WrittenCommand): PanelState {
  const unlocks = spec.role === "lock" && !(command[1] & LOCK_BIT);
  const reason = unlocks ? undefined : REFUSALS[spec.role];
  if (reason) throw new LineError(line, `${toHex(command[0])} (${spec.name}) is refused, because ${reason}.`);
  switch (spec.role) {
    case "on":
    case "off":
      return { ...state, on: spec.role === "on" };
    case "contrast":
      return { ...state, contrast: fromChipContrast(controller, command[1]) };
    case "mode":
      return { ...state, mode: modeAfter(controller, state.mode, command[0]) };
    case "setting":
    case "rows":
      return { ...state, commands: lastOfEachRegister(controller.commands, [...state.commands, command]) };
    default:
      return state;
  }
}

/** The state after an `oled-command` value: a keyword, or bytes as a list, a Buffer or hex. Throws an InputError. */
export function applyCommand({ controller }: Module, state: PanelState, value: unknown, field: string): PanelState {
  const word = asKeyword(value, field);
  const mode = KEYWORDS.get(word?.replace(/[ _-]/g, "") ?? "");
  if (mode) return { ...state, mode };
  try {
    const bytes = readBytes(value, word, field);
    if (!bytes?.length) throw refusal(field, value, ACCEPTED);
    return splitCommands(controller, bytes).reduce((next, command) => track(controller, next, command), state);
  } catch (error) {
    throw error instanceof LineError ? new InputError(`${field}: ${error.message}`) : error;
  }
}
