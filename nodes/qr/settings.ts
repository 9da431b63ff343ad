import { boxSettings } from "../runtime/box-settings";

export const qrSettings = boxSettings;
