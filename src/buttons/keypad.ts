import { type LineWatch, watchLines } from "../bus/inputs";
import { Encoder } from "./encoder";
import { PushButton, isSelect } from "./push-button";
import type { ButtonSettings } from "./settings";

/** Longer than a tactile switch bounces, and shorter than the quickest tap. */
const DEBOUNCE_MS = 10;

export interface KeypadListener {
  readonly onKey: (key: string) => void;
  /** The pins can no longer be read. */
  readonly onError: (error: Error) => void;
}

export type Keypad = Pick<LineWatch, "close">;

/** Every key that the settings can send, each once. */
export function keysOf({ buttons, encoderPins }: ButtonSettings): string[] {
  const keys = buttons.map(({ key }) => key);
  if (encoderPins.length > 0) keys.push("previous", "next");
  if (keys.some(isSelect)) keys.push("back");
  return [...new Set(keys)];
}

function watchButtons({ buttons, gpioChip }: ButtonSettings, { onKey, onError }: KeypadListener): Keypad | undefined {
  const byPin = new Map(
    buttons.flatMap(({ pin, key }) => (pin === undefined ? [] : [[pin, new PushButton(key, onKey)]])),
  );
  if (byPin.size === 0) return undefined;
  const options = { use: "buttons", debounceMs: DEBOUNCE_MS, onError };
  const lines = watchLines(gpioChip, [...byPin.keys()], options, ({ pin, level, timeMs }) => {
    if (level === 0) byPin.get(pin)?.press(timeMs);
    else byPin.get(pin)?.release(timeMs);
  });
  return {
    close() {
      lines.close();
      for (const button of byPin.values()) button.cancel();
    },
  };
}

function watchEncoder(settings: ButtonSettings, { onKey, onError }: KeypadListener): Keypad | undefined {
  const { encoderPins, encoderClick, gpioChip } = settings;
  if (encoderPins.length === 0) return undefined;
  const lines = watchLines(gpioChip, encoderPins, { use: "encoderPins", onError }, () => {
    const direction = encoder.move(...levels());
    if (direction) onKey(direction);
  });
  const levels = (): [number, number] => [lines.levels.get(encoderPins[0])!, lines.levels.get(encoderPins[1])!];
  const encoder = new Encoder(encoderClick, ...levels());
  return lines;
}

/** Takes all the pins or none. Throws a HardwareError. */
export function openKeypad(settings: ButtonSettings, listener: KeypadListener): Keypad {
  const buttons = watchButtons(settings, listener);
  try {
    const encoder = watchEncoder(settings, listener);
    return { close: () => [buttons, encoder].forEach((part) => part?.close()) };
  } catch (error) {
    buttons?.close();
    throw error;
  }
}
