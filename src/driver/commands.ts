import { isUtf8 } from "node:buffer";
import { type Command, type Role, lastOfEachRegister } from "../controllers/command-table";
import { contrastIn } from "../controllers/contrast";
import type { Controller } from "../controllers/controller";
import { LineError, type WrittenByte, type WrittenCommand, splitCommands } from "../controllers/split-commands";
import { readBareHex } from "../modules/bare-hex";
import type { Module } from "../modules/module";
import { InputError, refusal } from "../values/errors";
import { toHex } from "../values/hex";
import { asKeyword, decodeText } from "../values/text";
import type { DisplayMode, PanelState } from "./panel";
import { canUndo, setContrast } from "./sequences";

const MOST_BYTES = 1024;
const ACCEPTED = 'normal, invert, all-on, all-off, or command bytes such as "B3 91" or [179, 145]';
const LOCK_BIT = 0x04;
/** None of them starts with an opcode of any chip. */
const BYTE_ORDER_MARKS = [
  [0xef, 0xbb, 0xbf],
  [0xff, 0xfe],
  [0xfe, 0xff],
];

const KEYWORDS = new Map<string, DisplayMode>([
  ["normal", "normal"],
  ["invert", "invert"],
  ["inverse", "invert"],
  ["inverted", "invert"],
  // As node-red-contrib-oled takes it.
  ["true", "invert"],
  ["false", "normal"],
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
const LASTING = "the driver could not undo it on this module. Put it in the init code of a custom profile";

function listedBytes(list: readonly unknown[] | Uint8Array, field: string): WrittenByte[] | undefined {
  if (list.length > MOST_BYTES) throw refusal(field, list, `at most ${MOST_BYTES} bytes`);
  const words = Array.from<unknown>(list).map((item, at) => {
    if (typeof item === "string") return asKeyword(item, field);
    if (typeof item === "number" && Number.isInteger(item) && item >= 0 && item <= 255) return `0x${toHex(item)}`;
    throw refusal(`${field}[${at}]`, item, "a byte from 0 to 255");
  });
  return readBareHex(words.join(" "));
}

/**
 * MQTT delivers text as a Buffer, and any letter is also a start line. One character is too short to tell, and counts
 * as a byte. So does a leading "#", the only printable opcode whose parameter a user may send.
 */
function isText(bytes: Uint8Array): boolean {
  if (bytes.length > MOST_BYTES) return false;
  if (BYTE_ORDER_MARKS.some((mark) => mark.every((byte, at) => bytes[at] === byte))) return true;
  // Pasted text may hold no-break spaces or full-width digits.
  return isUtf8(bytes) && /^(?!#)[ -~\t\r\n]{2,}$/.test(decodeText(bytes).normalize("NFKC"));
}

function readBytes(value: unknown, word: string | undefined, field: string): WrittenByte[] | undefined {
  if (Array.isArray(value)) return listedBytes(value, field);
  if (typeof value === "number") return listedBytes([value], field);
  if (value instanceof Uint8Array && !isText(value)) return listedBytes(value, field);
  if (word === undefined) return undefined;
  const listed = /^\[((?:\s*(?:0x[\da-f]+|\d+)\s*[,\]])+)$/.exec(word)?.[1].match(/\w+/g);
  return listed ? listedBytes(listed.map(Number), field) : readBareHex(word);
}

/** On the 1-bit chips, A4 ends only all-on and A6 only inverse. */
function modeAfter({ modes }: Controller, mode: DisplayMode, opcode: number): DisplayMode {
  const selected = (["normal", "invert", "all-on", "all-off"] as const).find((name) => modes[name]?.includes(opcode));
  return selected === "normal" && modes[mode]?.includes(opcode) ? mode : (selected ?? mode);
}

function reasonToRefuse(module: Module, { command, spec: { role } }: WrittenCommand): string | undefined {
  if (role === "setting" || role === "rows") return canUndo(module, command) ? undefined : LASTING;
  return role === "lock" && !(command[1] & LOCK_BIT) ? undefined : REFUSALS[role];
}

/** On a colour chip the command also sets the balance, which is held for later changes of contrast. */
function withContrast(module: Module, state: PanelState, command: Command): PanelState {
  const { controller } = module;
  const sent = [...setContrast(module, state), command];
  const contrast = contrastIn(controller, sent);
  if (!controller.format.hasColor) return { ...state, contrast };
  return { ...state, contrast, commands: lastOfEachRegister(controller.commands, [...state.commands, ...sent]) };
}

function track(module: Module, state: PanelState, written: WrittenCommand): PanelState {
  const { controller } = module;
  const { command, spec, line } = written;
  const reason = reasonToRefuse(module, written);
  if (reason) throw new LineError(line, `${toHex(command[0])} (${spec.name}) is refused, because ${reason}.`);
  switch (spec.role) {
    case "on":
    case "off":
      return { ...state, on: spec.role === "on" };
    case "contrast":
      return { ...withContrast(module, state, command), ...(state.night && { night: false }) };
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
export function applyCommand(module: Module, state: PanelState, value: unknown, field: string): PanelState {
  const word = asKeyword(value, field);
  const mode = KEYWORDS.get(word?.replace(/[ _-]/g, "") ?? "");
  if (mode) return { ...state, mode };
  try {
    const bytes = readBytes(value, word, field);
    if (!bytes?.length) throw refusal(field, value instanceof Uint8Array && isText(value) ? word : value, ACCEPTED);
    return splitCommands(module.controller, bytes).reduce((next, command) => track(module, next, command), state);
  } catch (error) {
    throw error instanceof LineError ? new InputError(`${field}: ${error.message}`) : error;
  }
}
