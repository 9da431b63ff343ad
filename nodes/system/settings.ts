import { seconds } from "../../src/values/settings";

export const systemSettings = { intervalSeconds: seconds(2, { min: 0.1 }) };
