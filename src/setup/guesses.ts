// From what a person sees on the glass to the settings that most likely cure it.
import type { Orientation } from "../display/orientation";
import { catalogue } from "../modules/catalogue";
import type { Module } from "../modules/module";
import { resolveModule, sameModule } from "../modules/profile";
import type { InterfaceName } from "../values/interfaces";
import { type RawSettings, asSwitch } from "../values/settings";
import { type Symptom, columnEdges } from "./symptoms";

export interface Guess extends Orientation {
  /** The properties of an `oled-profile` node. */
  readonly profile: RawSettings;
}

/** What is known of a panel before anything is shown on it. */
export interface Clues {
  readonly interface: InterfaceName;
  /** Ids of the controllers that its status byte hints at, likeliest first. */
  readonly chips: readonly string[];
}

/** The modules that shops sell most, in that order. The rest follow as in the catalogue. */
const COMMON = [
  "ssd1306-128x64",
  "sh1106-128x64",
  "ssd1306-128x32",
  "ssd1309-128x64",
  "sh1107-128x128",
  "ssd1327-128x128",
  "ssd1322-256x64",
  "ssd1351-128x128",
  "ssd1331-96x64",
  "ssd1362-256x64",
  "sh1122-256x64",
];

/** Glass is bonded an even number of columns off. A single one is tried when that goes too far. */
const OFFSET_STEPS = [2, 1];

/** What belonged to another module is blanked. */
export function profileOf(module: string): RawSettings {
  return { module, columnOffset: "", swapRedBlue: false };
}

function rank<T>(order: readonly T[], item: T): number {
  return order.includes(item) ? order.indexOf(item) : order.length;
}

/** The modules that can be wired this way, likeliest first. */
export function likelyModules({ interface: name, chips }: Clues): Module[] {
  const byChip = (module: Module): number => rank(chips, module.controller.id);
  const bySales = (module: Module): number => rank(COMMON, module.id);
  return catalogue()
    .filter(({ controller }) => controller.interfaces.includes(name))
    .sort((a, b) => byChip(a) - byChip(b) || bySales(a) - bySales(b));
}

export function firstGuess(clues: Clues): Guess {
  const [module] = likelyModules(clues);
  return { profile: profileOf(module.id), rotation: 0, mirror: false };
}

type Trait = (other: Module) => boolean;

/** What sets a better module apart from the one that showed a symptom. The first trait counts most. */
function traitsOfCure(symptom: Symptom, seen: readonly Module[], { chips }: Clues, offsetSign: number): Trait[] {
  const shown = seen[seen.length - 1];
  const newChip: Trait = ({ controller }) => seen.every((module) => module.controller !== controller);
  const hintedChip: Trait = (other) => newChip(other) && chips.includes(other.controller.id);
  const sameChip: Trait = ({ controller }) => controller === shown.controller;
  const sameWidth: Trait = ({ size }) => size.width === shown.size.width;
  const sameHeight: Trait = ({ size }) => size.height === shown.size.height;
  const sameSize: Trait = (other) => sameWidth(other) && sameHeight(other);
  const sameFormat: Trait = ({ controller }) => controller.format === shown.controller.format;
  const not =
    (trait: Trait): Trait =>
    (other) =>
      !trait(other);
  const common: Trait = ({ id }) => COMMON.includes(id);
  // The right chip under glass of another height jumbles the rows, which passes for noise too.
  const commonOfRightChip: Trait = (other) => common(other) && sameChip(other) && chips.includes(other.controller.id);
  const otherDrive: Trait = (other) => sameChip(other) && sameSize(other);
  if (symptom === "noise") return [hintedChip, commonOfRightChip, common, sameFormat, newChip];
  if (symptom === "dark") return [hintedChip, common, sameFormat, otherDrive, newChip];
  if (symptom === "striped") return [sameFormat, not(sameHeight), sameChip, sameWidth];
  if (symptom === "cropped") return [sameFormat, not(sameSize), sameChip];
  return [sameFormat, sameSize, ({ columnOffset }) => Math.sign(columnOffset - shown.columnOffset) === offsetSign];
}

function otherOffsets({ profile }: Guess, sign: number): RawSettings[] {
  const shown = resolveModule(profile);
  const spare = shown.controller.ram.width - shown.size.width * shown.segmentsPerPixel;
  return OFFSET_STEPS.map((step) => shown.columnOffset + sign * step * shown.controller.ram.cell.width)
    .filter((offset) => offset >= 0 && offset <= spare)
    .map((offset) => ({ ...profile, columnOffset: String(offset) }));
}

function turned(guess: Guess, degrees: number): Guess {
  return { ...guess, rotation: ((guess.rotation + degrees) % 360) as Guess["rotation"] };
}

/** `tried` ends with the guess that shows the symptom. Undefined: every module has been tried. */
export function nextGuess(symptom: Symptom, tried: readonly Guess[], clues: Clues): Guess | undefined {
  const guess = tried[tried.length - 1];
  if (symptom === "mirrored") return { ...guess, mirror: !guess.mirror };
  if (symptom === "upsideDown") return turned(guess, 180);
  if (symptom === "sideways") return turned(guess, 90);
  if (symptom === "swappedColors") {
    const swapRedBlue = !asSwitch(guess.profile.swapRedBlue, "swapRedBlue");
    return { ...guess, profile: { ...guess.profile, swapRedBlue } };
  }

  const seen = tried.map(({ profile }) => resolveModule(profile));
  const [firstColumn, lastColumn] = columnEdges(guess);
  const offsetSign = Number(symptom === firstColumn) - Number(symptom === lastColumn);
  const modules = traitsOfCure(symptom, seen, clues, offsetSign).reduceRight(
    (sorted, has) => [...sorted.filter(has), ...sorted.filter((other) => !has(other))],
    likelyModules(clues),
  );
  const offsets = offsetSign === 0 ? [] : otherOffsets(guess, offsetSign);
  const profile = [...offsets, ...modules.map(({ id }) => profileOf(id))].find((candidate) =>
    seen.every((module) => !sameModule(module, resolveModule(candidate))),
  );
  return profile && { ...guess, profile };
}
