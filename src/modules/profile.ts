import type { Command, Role } from "../controllers/command-table";
import type { Controller } from "../controllers/controller";
import { controllers } from "../controllers/controllers";
import { LineError, type WrittenCommand, splitCommands } from "../controllers/split-commands";
import type { Size } from "../graphics/geometry";
import { InputError, refusal } from "../values/errors";
import { toHex } from "../values/hex";
import { type RawSettings, type Setting, number, oneOf, readSetting, text } from "../values/settings";
import { catalogue } from "./catalogue";
import { readInitCode } from "./init-code/read-init-code";
import { type Module, buildModule, columnWindow, lastCommand } from "./module";

const pixels = (min: number, max: number): Setting<number | undefined> =>
  number(undefined, { min, max, whole: true, units: ["px"] });

export const profileSettings = {
  module: oneOf(...catalogue.map(({ id }) => id), "custom"),
  columnOffset: pixels(0, 479),
  controller: oneOf(...controllers.map(({ id }) => id)),
  width: pixels(1, 480),
  height: pixels(1, 128),
  init: text(),
};

/** A command of pasted code, for the dialog to list. */
interface InitLine {
  line: number;
  hex: string;
  name: string;
}

/** What the driver does its own way, whatever the code says. */
const OVERRULED: readonly Role[] = ["mode", "dim", "pointer", "scroll", "lock"];

function readController(raw: RawSettings): Controller {
  const id = readSetting(profileSettings.controller, raw.controller, "controller");
  return controllers.find((controller) => controller.id === id) ?? controllers[0];
}

function readInit(controller: Controller, raw: RawSettings): WrittenCommand[] {
  const code = readSetting(profileSettings.init, raw.init, "init");
  try {
    const commands = splitCommands(controller, readInitCode(code));
    if (commands.length === 0 && code !== "") throw new LineError(1, "There is no command in this code.");
    return commands;
  } catch (error) {
    throw error instanceof LineError ? new InputError(`init, line ${error.line}: ${error.message}`) : error;
  }
}

function readSide(controller: Controller, raw: RawSettings, side: keyof Size): number | undefined {
  const length = readSetting(profileSettings[side], raw[side], side);
  const most = controller.ram[side];
  if (length !== undefined && length > most)
    throw refusal(side, raw[side], `at most ${most} on the ${controller.label}`);
  return length;
}

function sizeInCode(controller: Controller, init: readonly Command[], usual: Size): Size {
  const multiplex = lastCommand(init, controller.multiplex);
  const lines = multiplex && multiplex[1] + 1;
  if (controller.scansColumns) return { width: lines ?? usual.width, height: usual.height };
  return { width: columnWindow(controller, init)?.width ?? usual.width, height: lines ?? usual.height };
}

function customModule(raw: RawSettings): Module {
  const controller = readController(raw);
  const [width, height] = [readSide(controller, raw, "width"), readSide(controller, raw, "height")];
  const init = readInit(controller, raw).map(({ command }) => command);
  const relatives = catalogue.filter((module) => module.controller === controller);
  if (init.length === 0) {
    const twin = relatives.find(
      ({ size }) => size.width === (width ?? size.width) && size.height === (height ?? size.height),
    );
    if (twin) return twin;
    throw new InputError(
      `init is blank, and the catalogue has no ${controller.label} of this size. Paste the init code from the module's datasheet.`,
    );
  }
  const inCode = sizeInCode(controller, init, relatives[0].size);
  const size = { width: width ?? inCode.width, height: height ?? inCode.height };
  const label = `Custom ${controller.label} ${size.width}×${size.height}`;
  return buildModule({ id: "custom", label, controller, size, init });
}

/** The module that an `oled-profile` node describes. Throws an InputError. */
export function resolveModule(raw: RawSettings): Module {
  const id = readSetting(profileSettings.module, raw.module, "module");
  const module = catalogue.find((entry) => entry.id === id) ?? customModule(raw);
  const { size, controller, rowOffset } = module;
  const typedOffset = readSetting(profileSettings.columnOffset, raw.columnOffset, "columnOffset");
  const columnOffset = typedOffset ?? module.columnOffset;
  const spare = controller.ram.width - size.width;
  if (columnOffset > spare) {
    const accepted = `${spare > 0 ? `0 to ${spare}` : "0"} for ${size.width} of the ${controller.label}'s ${controller.ram.width} columns`;
    if (typedOffset !== undefined) throw refusal("columnOffset", raw.columnOffset, accepted);
    throw new InputError(`init starts at column ${columnOffset}. Check width, or set columnOffset to ${accepted}.`);
  }
  if (rowOffset + size.height > controller.ram.height) {
    throw new InputError(
      `init starts at row ${rowOffset}, which leaves no room for ${size.height} rows. Check height.`,
    );
  }
  return columnOffset === module.columnOffset ? module : { ...module, columnOffset };
}

/** Whether a panel would be driven the same way as either. */
export function sameModule(a: Module, b: Module): boolean {
  const essence = ({ controller, size, columnOffset, init }: Module): string =>
    JSON.stringify([controller.id, size.width, size.height, columnOffset, init]);
  return essence(a) === essence(b);
}

/** Pasted code as named commands. Throws an InputError with the line number. */
export function describeInit(raw: RawSettings): InitLine[] {
  return readInit(readController(raw), raw).map(({ line, command, spec }) => ({
    line,
    hex: toHex(...command),
    name: OVERRULED.includes(spec.role) ? `${spec.name} (left to the driver)` : spec.name,
  }));
}
