import type { Role } from "../controllers/command-table";
import type { Controller } from "../controllers/controller";
import { controllers } from "../controllers/controllers";
import { LineError } from "../controllers/split-commands";
import type { Size } from "../graphics/geometry";
import { InputError, refusal } from "../values/errors";
import { toHex } from "../values/hex";
import { type RawSettings, type Setting, boolean, isBlank, number, oneOf, readSetting, text } from "../values/settings";
import { listedIds, listedModule } from "./catalogue";
import { type CustomFacts, customModule, listedLike, presumedSize } from "./custom-module";
import type { Target } from "./init-code/names/module-names";
import { type InitCode, readInitCode } from "./init-code/read-init-code";
import { type Remark, inOrder } from "./init-code/remarks";
import { type Module, withRedAndBlueSwapped } from "./module";

const pixels = (min: number, max: number): Setting<number | undefined> =>
  number(undefined, { min, max, whole: true, units: ["px"] });

/** Enough for a driver's whole file with its header. */
const MOST_CHARACTERS = 100_000;

const initCode: Setting<string> = {
  fallback: "",
  read(raw, field) {
    if (typeof raw !== "string") return text().read(raw, field);
    if (raw.length <= MOST_CHARACTERS) return raw;
    throw new InputError(`${field} is longer than 100,000 characters. Leave out pictures and fonts.`);
  },
};

export const profileSettings = {
  module: oneOf(...listedIds, "custom"),
  columnOffset: pixels(0, 479),
  controller: oneOf(...controllers.map(({ id }) => id)),
  width: pixels(1, 480),
  height: pixels(1, 128),
  init: initCode,
  mirror: boolean(false),
  swapRedBlue: boolean(false),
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

function readSide(controller: Controller, raw: RawSettings, side: keyof Size): number | undefined {
  const length = readSetting(profileSettings[side], raw[side], side);
  const most = controller.ram[side];
  if (length !== undefined && length > most)
    throw refusal(side, raw[side], `at most ${most} on the ${controller.label}`);
  return length;
}

function readFacts(raw: RawSettings): CustomFacts {
  const controller = readController(raw);
  const [width, height] = [readSide(controller, raw, "width"), readSide(controller, raw, "height")];
  return { controller, width, height, mirror: readSetting(profileSettings.mirror, raw.mirror, "mirror") };
}

/** The dialog asks several times for each key that is pressed, and the preview for each picture. */
let lastRead: { key: string; result: InitCode | LineError } | undefined;

function readInit(facts: CustomFacts, raw: RawSettings): InitCode {
  const code = readSetting(profileSettings.init, raw.init, "init");
  const target = { controller: facts.controller, size: presumedSize(facts) };
  const key = [target.controller.id, target.size.width, target.size.height, code].join();
  if (lastRead?.key !== key) lastRead = { key, result: readOrRefuse(code, target) };
  const { result } = lastRead;
  if (result instanceof LineError) throw new InputError(`init, line ${result.line}: ${result.message}`);
  return result;
}

function readOrRefuse(code: string, target: Target): InitCode | LineError {
  try {
    const read = readInitCode(code, target);
    return read.commands.length > 0 || code === "" ? read : new LineError(1, "There is no command in this code.");
  } catch (error) {
    if (error instanceof LineError) return error;
    throw error;
  }
}

function resolveCustom(raw: RawSettings): Module {
  const facts = readFacts(raw);
  const { commands } = readInit(facts, raw);
  const module = commands.length > 0 ? customModule(facts, commands).module : listedLike(facts);
  if (module) return module;
  throw new InputError(
    `init is blank, and the catalogue has no ${facts.controller.label} of this size. Paste the init code from the module's datasheet.`,
  );
}

/** The module that an `oled-profile` node describes. Throws an InputError. */
export function resolveModule(raw: RawSettings): Module {
  const id = readSetting(profileSettings.module, raw.module, "module");
  const named = listedModule(id) ?? resolveCustom(raw);
  const swaps = readSetting(profileSettings.swapRedBlue, raw.swapRedBlue, "swapRedBlue");
  const module = swaps ? withRedAndBlueSwapped(named) : named;
  const { size, controller, rowOffset } = module;
  const typedOffset = readSetting(profileSettings.columnOffset, raw.columnOffset, "columnOffset");
  const columnOffset = typedOffset ?? module.columnOffset;
  const spare = controller.ram.width - size.width * module.segmentsPerPixel;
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
  const essence = ({ controller, size, columnOffset, segmentsPerPixel, init }: Module): string =>
    JSON.stringify([controller.id, size.width, size.height, columnOffset, segmentsPerPixel, init]);
  return essence(a) === essence(b);
}

/** Pasted code as named commands. Throws an InputError with the line number. */
export function describeInit(raw: RawSettings): InitLine[] {
  return readInit(readFacts(raw), raw).commands.map(({ line, command, spec }) => ({
    line,
    hex: toHex(...command),
    name: OVERRULED.includes(spec.role) ? `${spec.name} (left to the driver)` : spec.name,
  }));
}

/** What was skipped or assumed in pasted code, and what may make its picture wrong. Throws an InputError. */
export function remarksOnInit(raw: RawSettings): Remark[] {
  const facts = readFacts(raw);
  const { commands, remarks } = readInit(facts, raw);
  if (commands.length === 0) return [];
  const all = inOrder([...remarks, ...customModule(facts, commands).remarks]);
  return isBlank(raw.columnOffset)
    ? all
    : all.filter(({ kind }) => kind !== "guessedOffset" && kind !== "listedOffset");
}
