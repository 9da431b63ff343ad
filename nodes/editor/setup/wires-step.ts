// Draws where the wires of a loose board go, before anything is sent to it.
import { readWiring } from "../../../src/bus/wiring";
import { USUAL_I2C, USUAL_SPI } from "../../../src/setup/boards";
import { type Clues, firstGuess, likelyModules, profileOf } from "../../../src/setup/guesses";
import { InputError } from "../../../src/values/errors";
import type { RawSettings } from "../../../src/values/settings";
import { element } from "../dom";
import { asTyped, attempt } from "../setting-values";
import { drawHeader } from "../wiring/header-drawing";
import { wiresOf } from "../wiring/pi-header";
import { onlyWiring } from "../wiring/presets";
import { translate } from "../words";
import { showCard } from "./card-step";
import type { SetupDialog } from "./dialog";
import { action, labelled, moduleList, note, primary, words } from "./parts";

interface WiringForm {
  values(): RawSettings;
  readonly drawing: HTMLElement;
  readonly fields: HTMLElement;
  readonly problem: HTMLElement;
}

/** Fields for some of a wiring's settings, and a drawing that follows them. `next` is off while they cannot work. */
function wiringForm(start: RawSettings, names: string[], next: HTMLButtonElement): WiringForm {
  const inputs = names.map((name) =>
    Object.assign(element("input"), { type: "text", name, value: asTyped(start[name]) }),
  );
  const values = (): RawSettings => ({
    ...start,
    ...Object.fromEntries(inputs.map(({ name, value }) => [name, value])),
  });
  const [drawing, problem] = [element("figure", "oled-header"), element("p", "oled-problem")];
  const fields = element(
    "div",
    "oled-pins",
    ...inputs.map((input) => labelled(translate(`field.${input.name}`), input)),
  );
  function follow(): void {
    const wiring = attempt(() => readWiring(values()));
    problem.textContent = wiring instanceof InputError ? wiring.message : "";
    next.disabled = wiring instanceof InputError;
    drawing.replaceChildren(...drawHeader(wiresOf(values())));
  }
  fields.addEventListener("input", follow);
  follow();
  return { values, drawing, fields, problem };
}

/** `search` looks for the panel with this wiring's reset pin. */
export function showI2cWires(dialog: SetupDialog, search: (bus: RawSettings) => void, leave: () => void): void {
  const next = primary(action("search", () => search(form.values())));
  const form = wiringForm(onlyWiring(USUAL_I2C), ["resetPin"], next);
  dialog.show({
    name: "wires",
    content: [
      element("p", "", words("wires.intro")),
      form.drawing,
      note(words("wires.i2c")),
      form.fields,
      form.problem,
    ],
    buttons: [action("back", leave), next],
  });
}

const SPI_START = onlyWiring({ ...USUAL_SPI, dcPin: "24", spiDevice: "0" });

export function showSpiWires(dialog: SetupDialog, leave: () => void, start = SPI_START): void {
  const clues: Clues = { interface: "spi", chips: [] };
  const modules = likelyModules(clues);
  const list = moduleList(modules, modules[0]);
  const next = primary(
    action("showCard", () => {
      const [bus, guess] = [form.values(), { ...firstGuess(clues), profile: profileOf(list.value) }];
      showCard(dialog, { bus, clues, guesses: [guess], leave: () => showSpiWires(dialog, leave, bus) });
    }),
  );
  const form = wiringForm(start, ["dcPin", "resetPin", "spiDevice"], next);
  dialog.show({
    name: "wires",
    content: [
      element("p", "", words("wires.intro")),
      form.drawing,
      note(words("wires.spi")),
      form.fields,
      form.problem,
      labelled(words("wires.module"), list),
    ],
    buttons: [action("back", leave), next],
  });
}
