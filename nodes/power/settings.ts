import { seconds } from "../../src/values/settings";

export const powerSettings = {
  offAfterSeconds: seconds(0),
};
