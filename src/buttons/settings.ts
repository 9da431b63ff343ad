import { asPins, busSettings, pin } from "../bus/settings";
import { InputError, refusal } from "../values/errors";
import { limits } from "../values/limits";
import { listSetting } from "../values/list-setting";
import { type RawSettings, type Setting, type Values, name, oneOf, readSetting } from "../values/settings";

export interface Button {
  /** Undefined: the key is only in the sidebar. */
  readonly pin: number | undefined;
  readonly key: string;
}

function readButton(entry: RawSettings, field: string): Button {
  const key = readSetting(name(), entry.key, `${field}.key`);
  if (key === "") throw refusal(`${field}.key`, entry.key, "what the button sends, such as up or select");
  return { pin: readSetting(pin(undefined), entry.pin, `${field}.pin`), key };
}

const encoderPins: Setting<readonly number[]> = {
  fallback: [],
  read(raw, field) {
    const pins = asPins(raw, field);
    if (pins?.length !== 2) throw refusal(field, raw, 'two GPIO numbers for A and B, such as "17, 27"');
    return pins;
  },
};

export const buttonSettings = {
  buttons: listSetting(limits.inputPins, readButton),
  encoderPins,
  encoderClick: oneOf("full", "half"),
  gpioChip: busSettings.gpioChip,
};

export type ButtonSettings = Values<typeof buttonSettings>;

/** Each pin in use, with the setting that names it. Throws an InputError if two name the same. */
export function usedPins({
  buttons,
  encoderPins,
}: Pick<ButtonSettings, "buttons" | "encoderPins">): Map<number, string> {
  const uses = new Map<number, string>();
  const add = (pin: number | undefined, use: string): void => {
    if (pin === undefined) return;
    if (uses.has(pin)) throw new InputError(`${use} has GPIO ${pin} a second time. Give each pin only once.`);
    uses.set(pin, use);
  };
  for (const { pin } of buttons) add(pin, "buttons");
  for (const pin of encoderPins) add(pin, "encoderPins");
  return uses;
}
