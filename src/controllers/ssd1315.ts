import { commandTable } from "./command-table";
import type { Controller } from "./controller";
import { solomonRows } from "./paged-family";
import { ssd1306, ssd1306Rows } from "./ssd1306";

export const ssd1315: Controller = {
  ...ssd1306,
  id: "ssd1315",
  label: "SSD1315",
  commands: commandTable([
    ...solomonRows(128, { horizontal: 6, diagonal: 7 }),
    ...ssd1306Rows,
    ["2C-2D", 6, "scroll", "Scroll by one column"],
  ]),
  contrast: { ...ssd1306.contrast, min: 0x01 },
  resetValues: [...ssd1306.resetValues, [0x23, 0x00], [0xad, 0x00], [0xd6, 0x00]],
};
