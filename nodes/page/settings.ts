import { boolean, oneOf, seconds } from "../../src/values/settings";

export const pageSettings = {
  rotateSeconds: seconds(0),
  skipEmpty: boolean(false),
  /** Which messages count: all, or only those whose payload is 1, or 0. */
  button: oneOf("any", "high", "low"),
};
