import { boxSettings } from "../box-settings";

export const qrSettings = boxSettings;
