import type { RawSettings } from "../../../src/values/settings";
import { busSettings } from "../../bus/settings";
import type { Form } from "../form";
import { translate } from "../words";

export const USUAL_RESET_PIN = "25";

const USUAL_SPI = { interface: "spi", resetPin: USUAL_RESET_PIN };
const BLANK = Object.fromEntries(Object.keys(busSettings).map((name) => [name, ""]));

/** By their keys under `bus.presets` in the locales. What they leave out is the default. */
const PRESETS: Record<string, RawSettings | undefined> = {
  i2c: { interface: "i2c" },
  spi: USUAL_SPI,
  "adafruit-128x64": { interface: "i2c" },
  "adafruit-223": { interface: "i2c", resetPin: "4" },
  "waveshare-13": USUAL_SPI,
  "waveshare-223": USUAL_SPI,
};

/** The list only fills in the fields, so a choice shows for as long as they still hold it. */
export function offerPresets(form: Form): void {
  const list = form.find<HTMLSelectElement>(".oled-preset");
  const options = Object.keys(PRESETS).map((key) => new Option(translate(`bus.presets.${key}`), key));
  list.append(new Option(translate("bus.choosePreset"), ""), ...options);
  const chosen = (): RawSettings => ({ ...BLANK, ...PRESETS[list.value] });

  list.addEventListener("input", () => {
    if (list.value) form.set(chosen());
  });
  form.follow(() => {
    if (Object.entries(chosen()).some(([name, value]) => form.control(name).value !== value)) list.value = "";
  });
}
