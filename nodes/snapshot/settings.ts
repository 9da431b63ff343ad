import { boolean, integer, oneOf } from "../../src/values/settings";

export const snapshotSettings = {
  format: oneOf("png", "dataUrl"),
  scale: integer(1, 1, 16),
  onChange: boolean(false),
};
