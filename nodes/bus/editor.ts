import type { BusSurvey } from "../../src/bus/survey";
import { describeWiring, fieldsOf, readWiring } from "../../src/bus/wiring";
import { resolveModule } from "../../src/modules/profile";
import { USUAL_RESET_PIN } from "../../src/setup/boards";
import { toHex } from "../../src/values/hex";
import type { RawSettings } from "../../src/values/settings";
import { actionButton } from "../editor/action-button";
import { configNode } from "../editor/definition";
import { element } from "../editor/dom";
import type { Form } from "../editor/form";
import { ask } from "../editor/requests";
import { asTyped, understood, unlessRefused } from "../editor/setting-values";
import { type Suggestion, suggest } from "../editor/suggestions";
import { passBoardOn } from "../editor/wiring/board";
import { drawHeader } from "../editor/wiring/header-drawing";
import { hintsFor } from "../editor/wiring/hints";
import { wiresOf } from "../editor/wiring/pi-header";
import { chosenBoard, offerPresets } from "../editor/wiring/presets";
import { choiceName, translate } from "../editor/words";
import { busSettings } from "./settings";

/** Every field, while the interface is not known. */
function isUsed(name: string, values: RawSettings): boolean {
  const kind = understood(busSettings.interface, values.interface);
  return !kind || name === "interface" || fieldsOf(kind).includes(name);
}

/** Most panels on any bus but I2C stay dark without a reset, and most boards have it on the same pin. */
function fillInResetPin(form: Form): void {
  const [list, resetPin] = [form.control("interface"), form.control("resetPin")];
  list.addEventListener("input", () => {
    if (list.value !== "i2c" && resetPin.value === "") form.set({ resetPin: USUAL_RESET_PIN });
    if (list.value === "i2c" && resetPin.value === USUAL_RESET_PIN) form.set({ resetPin: "" });
  });
}

function suggestBuses(form: Form, survey: Promise<BusSurvey | undefined>): void {
  const orNone = (found: Suggestion[] = []): Suggestion[] =>
    found.length > 0 ? found : [{ value: "", note: translate("bus.noBuses") }];
  const distinct = (numbers: number[] = []): Suggestion[] =>
    orNone([...new Set(numbers)].map((number) => ({ value: String(number) })));
  suggest(form, "i2cBus", async () =>
    orNone((await survey)?.i2c.map(({ bus, hz }) => ({ value: String(bus), note: hz ? `${hz / 1000} kHz` : "" }))),
  );
  suggest(form, "spiBus", async () => distinct((await survey)?.spi.map(({ bus }) => bus)));
  suggest(form, "spiDevice", async ({ spiBus }) => {
    const onBus = (await survey)?.spi.filter(({ bus }) => bus === understood(busSettings.spiBus, spiBus));
    return distinct(onBus?.map(({ device }) => device));
  });
  suggest(form, "address", () => [{ value: "0x3C" }, { value: "0x3D" }]);
}

async function findDisplays(form: Form): Promise<string> {
  const { i2cBus, resetPin, gpioChip } = form.values();
  const found = (await ask("find-displays", { i2cBus, resetPin, gpioChip })).map((address) => `0x${toHex(address)}`);
  if (found.length === 1 && form.isOpen) form.set({ address: found[0] });
  return translate(`bus.found.${["none", "one", "both"][found.length]}`, { address: found[0] });
}

function show(form: Form, survey: BusSurvey | undefined): void {
  const values = form.values();
  form.showFields(Object.fromEntries(Object.keys(busSettings).map((name) => [name, isUsed(name, values)])));
  form.find(".oled-field:has(.oled-find)").classList.toggle("oled-unused", !isUsed("i2cBus", values));
  const hints = hintsFor(values, survey).map(([key, figures]) =>
    element("p", "", translate(`bus.hint.${key}`, figures)),
  );
  const board = chosenBoard(form);
  const sets =
    board &&
    translate("bus.boardSets", { module: resolveModule({ module: board.module }).label, rotation: board.rotation });
  form.find(".oled-hints").replaceChildren(...(sets ? [element("p", "", sets)] : []), ...hints);
  form.find(".oled-header").replaceChildren(...drawHeader(wiresOf(values)));
}

export const editor = configNode({
  kind: "bus",
  schema: busSettings,
  reads: isUsed,
  check: readWiring,
  label: (values) =>
    unlessRefused(() => describeWiring(readWiring(values))) ??
    (choiceName("interface", understood(busSettings.interface, values.interface)) || asTyped(values.interface)),
  save: passBoardOn,
  open(form) {
    // Without the survey, the dialog only lacks its hints.
    const surveying = ask("buses", {}).catch(() => undefined);
    let survey: BusSurvey | undefined;
    void surveying.then((found) => {
      survey = found;
      if (form.isOpen) show(form, survey);
    });
    offerPresets(form);
    fillInResetPin(form);
    suggestBuses(form, surveying);
    actionButton(form, ".oled-find", () => findDisplays(form));
    form.follow(() => show(form, survey));
  },
});
