import type { Controller } from "../../../controllers/controller";
import type { Size } from "../../../graphics/geometry";
import { CHIP, lastPart, lastWord, snakeCase } from "./words";

/** What the profile says about the module, which the code may ask. */
export interface Target {
  readonly controller: Controller;
  readonly size: Size;
}

const FILLER =
  /^(?:|oled|lcd|disp|display|screen|panel|get|max|num|pixels?|use|is|type|config|cfg|driver|chip|controller|geometry|size|res|m)$/;
const SIZE = /(?<!\d)(\d{2,3})_?[x_]_?(\d{2,3})(?!\d)/;
const EXTERNAL_SUPPLY = /ext(?:ernal)?_?(?:vcc|supply|setting)/;
const INTERNAL_SUPPLY = /switch_?cap|int(?:ernal)?_?(?:vcc|supply|setting)/;
const OPTION =
  lastWord(`flip(?:ped)?(?:_\\w+)? rotat(?:e|ed|ion)_?(?:180)? mirror(?:ed)?(?:_\\w+)? invert(?:ed)? upside_down
  page_addressing`);

const ownWords = (name: string): string[] =>
  snakeCase(lastPart(name))
    .replace(CHIP, "")
    .split("_")
    .filter((word) => !FILLER.test(word));

/** The value of `self.height`, `OLED_WIDTH` and their like. */
export function sizeNamed(name: string, { size }: Target): number | undefined {
  const word = ownWords(name).join("_");
  if (/^(?:(?:lcd)?height|rows|yres)$/.test(word)) return size.height;
  if (/^(?:(?:lcd)?width|col(?:umn)?s|xres)$/.test(word)) return size.width;
  return word === "pages" ? Math.ceil(size.height / 8) : undefined;
}

/** A choice of the library's user that is usually off: an external supply, a flip. */
export function isOptionName(name: string): boolean {
  const own = lastPart(name);
  // In capitals, it is one of the values that such a choice can have.
  return /[a-z]/.test(own) && (EXTERNAL_SUPPLY.test(snakeCase(own)) || OPTION.test(snakeCase(own)));
}

/** For each size, chip and supply in a name, whether it is the module's. Nearly all modules make their own supply. */
function mentionsIn(name: string, { controller, size }: Target): boolean[] {
  const words = snakeCase(name);
  const chip = CHIP.exec(words)?.[0].replace("_", "");
  const sides = SIZE.exec(words.replace(CHIP, ""))?.slice(1).map(Number);
  return [
    chip && new RegExp(`^${chip.slice(0, controller.id.length).replaceAll("x", ".")}`).test(controller.id),
    sides && sides[0] === size.width && sides[1] === size.height,
    EXTERNAL_SUPPLY.test(words) ? false : undefined,
    INTERNAL_SUPPLY.test(words) ? true : undefined,
  ].filter((mention) => typeof mention === "boolean");
}

/** Whether a constant such as GEOMETRY_128_32, USE_SH1106 or SSD1306_EXTERNALVCC stands for this module. */
export function standsForModule(name: string, target: Target): boolean | undefined {
  const withoutChip = snakeCase(name).replace(CHIP, "");
  // Before other words, a chip's name is only the library's prefix.
  const mentions = mentionsIn(ownWords(name).length === 0 ? name : withoutChip, target);
  return mentions.length > 0 ? mentions.every(Boolean) : undefined;
}

/** How much a name says that fits the module. Below 0: it names another. */
function fitOf(name: string, target: Target): number {
  const mentions = mentionsIn(name, target);
  // A class that is called by the chip's name alone is the usual one.
  const isPlain = name.toLowerCase().startsWith(`${target.controller.id}.`);
  return mentions.includes(false) ? -1 : mentions.length + (isPlain ? 0.5 : 0);
}

/** Of several functions or tables, those whose names fit the module best. */
export function bestNamed<Item>(
  items: readonly Item[],
  nameOf: (item: Item) => string,
  target: Target,
): readonly Item[] {
  if (items.length < 2) return items;
  const fits = items.map((item) => fitOf(nameOf(item), target));
  const best = Math.max(...fits);
  return items.filter((_, at) => fits[at] === best);
}

/** Code for one chip often serves another. Only a file that has code for this module too is meant to be chosen from. */
export function withoutOtherModules<Item>(
  items: readonly Item[],
  nameOf: (item: Item) => string,
  target: Target,
): readonly Item[] {
  const fits = items.map((item) => fitOf(nameOf(item), target));
  return fits.some((fit) => fit > 0) ? items.filter((_, at) => fits[at] >= 0) : items;
}
