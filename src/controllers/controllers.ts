import type { Controller } from "./controller";
import { sh1106 } from "./sh1106";
import { sh1107 } from "./sh1107";
import { sh1122 } from "./sh1122";
import { ssd1305 } from "./ssd1305";
import { ssd1306 } from "./ssd1306";
import { ssd1309 } from "./ssd1309";
import { ssd1315 } from "./ssd1315";
import { ssd1322 } from "./ssd1322";
import { ssd1325 } from "./ssd1325";
import { ssd1327 } from "./ssd1327";
import { ssd1329 } from "./ssd1329";
import { ssd1331 } from "./ssd1331";
import { ssd1351 } from "./ssd1351";
import { ssd1362 } from "./ssd1362";

export const controllers: readonly Controller[] = [
  ssd1306,
  ssd1305,
  ssd1309,
  ssd1315,
  sh1106,
  sh1107,
  ssd1322,
  ssd1325,
  ssd1327,
  ssd1329,
  ssd1362,
  sh1122,
  ssd1331,
  ssd1351,
];
