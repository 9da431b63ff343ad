import { commandTable } from "./command-table";
import type { Controller } from "./controller";
import { solomonRows } from "./paged-family";
import { chargePumpRows, ssd1306 } from "./ssd1306";

export const ssd1315: Controller = {
  ...ssd1306,
  id: "ssd1315",
  label: "SSD1315",
  commands: commandTable([
    ...solomonRows(128, { horizontal: 6, diagonal: 7 }),
    ...chargePumpRows,
    ["23", 1, "setting", "Fade out and blink"],
    ["2C-2D", 6, "scroll", "Scroll by one column"],
    ["D6", 1, "setting", "Zoom in"],
  ]),
};
