import { limits } from "../../src/values/limits";
import { number } from "../../src/values/settings";

export const systemSettings = {
  intervalSeconds: number(2, { min: 0.1, max: limits.seconds, units: ["s", "sec", "seconds"] }),
};
