import { seconds } from "../../src/values/settings";

export const pageSettings = {
  rotateSeconds: seconds(0),
};
