import { milliseconds, oneOf } from "../../src/values/settings";

export const contrastSettings = {
  scale: oneOf("raw", "percent"),
  fadeMs: milliseconds(0, 3_600_000),
};
