import type { Button } from "../../src/buttons/settings";

const wired = (...pairs: [pin: number, key: string][]): Button[] => pairs.map(([pin, key]) => ({ pin, key }));

/** By their keys under `buttons.boards` in the locales. */
export const BOARDS: Record<string, { buttons: Button[]; encoderPins: string }> = {
  // The stick, then KEY1 to KEY3.
  "waveshare-13": {
    buttons: wired(
      [6, "up"],
      [19, "down"],
      [5, "left"],
      [26, "right"],
      [13, "select"],
      [21, "select"],
      [20, "back"],
      [16, "close"],
    ),
    encoderPins: "",
  },
  // The stick, then the buttons marked #5 and #6.
  "adafruit-128x64": {
    buttons: wired([17, "up"], [22, "down"], [27, "left"], [23, "right"], [4, "select"], [5, "back"], [6, "select"]),
    encoderPins: "",
  },
  encoder: { buttons: wired([22, "select"]), encoderPins: "17, 27" },
  three: { buttons: wired([5, "up"], [6, "down"], [13, "select"]), encoderPins: "" },
};
