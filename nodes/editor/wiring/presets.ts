import { type Board, USUAL_I2C, USUAL_SPI, boards } from "../../../src/setup/boards";
import type { RawSettings } from "../../../src/values/settings";
import { busSettings } from "../../bus/settings";
import type { Form } from "../form";
import { translate } from "../words";

const BLANK = Object.fromEntries(Object.keys(busSettings).map((name) => [name, ""]));

/** By their keys under `bus.presets` in the locales. */
const PRESETS = new Map<string, RawSettings>([
  ["i2c", USUAL_I2C],
  ["spi", USUAL_SPI],
  ...boards.map(({ id, bus }) => [id, bus] as const),
]);

/** These settings, and a blank for every other. */
export function onlyWiring(settings: RawSettings | undefined): RawSettings {
  return { ...BLANK, ...settings };
}

export function chosenBoard(form: Form): Board | undefined {
  return boards.find(({ id }) => id === form.find<HTMLSelectElement>(".oled-preset").value);
}

/** The list fills in the fields, and a choice shows for as long as they still hold it. */
export function offerPresets(form: Form): void {
  const list = form.find<HTMLSelectElement>(".oled-preset");
  const options = [...PRESETS.keys()].map((key) => new Option(translate(`bus.presets.${key}`), key));
  list.append(new Option(translate("bus.choosePreset"), ""), ...options);
  const chosen = (): RawSettings => onlyWiring(PRESETS.get(list.value));

  list.addEventListener("input", () => {
    if (list.value) form.set(chosen());
  });
  form.follow(() => {
    if (Object.entries(chosen()).some(([name, value]) => form.control(name).value !== value)) list.value = "";
  });
}
