import type { Controller } from "../controllers/controller";
import { sh1106 } from "../controllers/sh1106";
import { sh1107 } from "../controllers/sh1107";
import { sh1122 } from "../controllers/sh1122";
import { splitCommands } from "../controllers/split-commands";
import { ssd1305 } from "../controllers/ssd1305";
import { ssd1306 } from "../controllers/ssd1306";
import { ssd1309 } from "../controllers/ssd1309";
import { ssd1315 } from "../controllers/ssd1315";
import { ssd1322 } from "../controllers/ssd1322";
import { ssd1325 } from "../controllers/ssd1325";
import { ssd1327 } from "../controllers/ssd1327";
import { ssd1329 } from "../controllers/ssd1329";
import { ssd1331 } from "../controllers/ssd1331";
import { ssd1351 } from "../controllers/ssd1351";
import { ssd1362 } from "../controllers/ssd1362";
import { type Module, buildModule, tints } from "./module";

interface Entry {
  readonly id: string;
  readonly label: string;
  readonly controller: Controller;
  readonly size: readonly [width: number, height: number];
  /** Left out: the start of the window in `init`, else the middle of RAM. */
  readonly columnOffset?: number;
  readonly segmentsPerPixel?: 2;
  readonly tint?: string;
  readonly band?: Module["band"];
  /** Hex bytes as the maker gives them, with a comma after each command. */
  readonly init: string;
}

/** The glass of each size needs its own rows, COM pin layout and drive. */
const ssd1306Init = (rows: string, comPins: string, drive: string): string =>
  `AE, D5 80, A8 ${rows}, D3 00, 40, 8D 14, 20 00, A1, C8, DA ${comPins}, ${drive}, 2E, A4, A6, AF`;

const ut0206Init = (pump: string): string =>
  `AE, 00, 10, 40, B0, 81 CF, A1, A6, A8 3F, C8, D3 00, D5 80, D9 F1, DA 12, DB 30, 8D ${pump}, AF`;

const sh1107Init = (clock: string, offset: string, lines: string): string =>
  `AE, D5 ${clock}, 20, 81 4F, AD 8A, A0, C0, DC 00, D3 ${offset}, D9 22, DB 35, A8 ${lines}, A4, A6, AF`;

const ssd1322Init = (remap: string): string =>
  `FD 12, AE, B3 91, CA 3F, A2 00, A1 00, A0 ${remap} 11, AB 01, B4 A0 FD, C1 9F, C7 0F, B9, B1 E2, D1 A2 20, BB 1F,
    B6 08, BE 07, A6, A9, AF`;

const ssd1351Init = (startLine: string): string =>
  `FD 12, FD B1, AE, B3 F1, CA 7F, A2 00, B5 00, AB 01, B1 32, BE 05, A6, C1 C8 80 C8, C7 0F, B4 A0 B5 55, B6 01,
    A0 74, A1 ${startLine}, AF`;

const ssd1327Init = (rows: string, offset: string, last = "A4"): string =>
  `FD 12, AE, A8 ${rows}, A1 00, A2 ${offset}, A0 51, AB 01, 81 53, B1 51, B3 01, B9, BC 08, BE 07, B6 01, D5 62, ${last}, AF`;

const entries: readonly Entry[] = [
  {
    id: "ssd1306-128x64",
    label: "SSD1306 128×64, 0.96″",
    controller: ssd1306,
    size: [128, 64],
    init: ssd1306Init("3F", "12", "81 CF, D9 F1, DB 40"),
  },
  {
    id: "ssd1306-128x64-yellow-blue",
    label: "SSD1306 128×64, 0.96″ yellow and blue",
    controller: ssd1306,
    size: [128, 64],
    tint: tints.blue,
    band: { rows: 16, tint: tints.yellow },
    init: ssd1306Init("3F", "12", "81 CF, D9 F1, DB 40"),
  },
  {
    id: "ssd1306-128x32",
    label: "SSD1306 128×32, 0.91″",
    controller: ssd1306,
    size: [128, 32],
    init: ssd1306Init("1F", "02", "81 8F, D9 F1, DB 40"),
  },
  {
    id: "ssd1306-96x16",
    label: "SSD1306 96×16, 0.69″",
    controller: ssd1306,
    size: [96, 16],
    columnOffset: 0,
    init: ssd1306Init("0F", "02", "81 AF, D9 F1, DB 20"),
  },
  {
    id: "ssd1306-72x40",
    label: "SSD1306 72×40, 0.42″",
    controller: ssd1306,
    size: [72, 40],
    init: ssd1306Init("27", "12", "AD 30, 81 AF, D9 22, DB 20"),
  },
  {
    id: "ssd1306-64x48",
    label: "SSD1306 64×48, 0.66″",
    controller: ssd1306,
    size: [64, 48],
    init: ssd1306Init("2F", "12", "81 CF, D9 22, DB 00"),
  },
  {
    id: "ssd1306-64x32",
    label: "SSD1306 64×32, 0.49″",
    controller: ssd1306,
    size: [64, 32],
    init: ssd1306Init("1F", "12", "81 CF, D9 22, DB 00"),
  },
  {
    id: "ut-0206-p05",
    label: "UT-0206-P05, 0.96″ blue, on its charge pump",
    controller: ssd1306,
    size: [128, 64],
    tint: tints.blue,
    init: ut0206Init("14"),
  },
  {
    id: "ut-0206-p05-external-vcc",
    label: "UT-0206-P05, 0.96″ blue, with external VCC",
    controller: ssd1306,
    size: [128, 64],
    tint: tints.blue,
    init: ut0206Init("10"),
  },
  {
    id: "mi12864no",
    label: "Multi-Inno MI12864NO, 2.4″ yellow",
    controller: ssd1305,
    size: [128, 64],
    // 128 of 132 segments are bonded and the datasheet does not say which. This is never more than 2 out.
    columnOffset: 2,
    tint: tints.yellow,
    init: "AE, A1, DA 12, C8, A8 3F, D5 50, 81 80, D9 F1, 20 02, DB 3C, AD 8E, A4, A6, AF",
  },
  {
    id: "ssd1305-128x32",
    label: "SSD1305 128×32, 2.23″ (Adafruit)",
    controller: ssd1305,
    size: [128, 32],
    columnOffset: 4,
    init: `AE, D5 80, A1, A8 1F, D3 00, AD 8E, D8 05, 20 00, 40, 2E, C8, DA 12, 91 3F 3F 3F 3F, 81 FF, D9 D2, DB 34,
      A6, A4, AF`,
  },
  {
    id: "ssd1305-128x32-waveshare",
    label: "SSD1305 128×32, 2.23″ (Waveshare)",
    controller: ssd1305,
    size: [128, 32],
    init: "AE, 04, 10, 40, 81 80, A1, A6, A8 1F, C8, D3 00, D5 F0, D8 05, D9 C2, DA 12, DB 08, AF",
  },
  {
    id: "ssd1309-128x64",
    label: "SSD1309 128×64, 1.54″ or 2.42″",
    controller: ssd1309,
    size: [128, 64],
    init: "AE, D5 A0, 40, 20 02, A1, C8, DA 12, 81 6F, D9 D3, DB 20, 2E, A4, A6, AF",
  },
  {
    id: "ssd1315-128x64",
    label: "SSD1315 128×64, 0.96″",
    controller: ssd1315,
    size: [128, 64],
    init: "AE, D5 90, A8 3F, D3 00, 40, A1, C8, DA 12, 81 7F, D9 22, DB 30, A4, A6, AD 10, 8D 14, AF",
  },
  {
    id: "sh1106-128x64",
    label: "SH1106 128×64, 1.3″",
    controller: sh1106,
    size: [128, 64],
    init: "AE, D5 80, A8 3F, D3 00, 40, AD 8B, A1, C8, DA 12, 81 FF, D9 1F, DB 40, 33, A6, A4, AF",
  },
  {
    id: "sh1107-64x128",
    label: "SH1107 64×128, 1.3″",
    controller: sh1107,
    size: [64, 128],
    init: sh1107Init("51", "60", "3F"),
  },
  {
    id: "sh1107-128x128",
    label: "SH1107 128×128, 1.12″ or 1.5″",
    controller: sh1107,
    size: [128, 128],
    // Twice the lines need the undivided clock, or the picture flickers.
    init: sh1107Init("50", "00", "7F"),
  },
  {
    id: "ssd1322-256x64",
    label: "SSD1322 256×64, 2.8″ or 3.12″",
    controller: ssd1322,
    size: [256, 64],
    init: ssd1322Init("06"),
  },
  {
    id: "ssd1322-128x64",
    label: "SSD1322 128×64, 2.7″ (Newhaven)",
    controller: ssd1322,
    size: [128, 64],
    segmentsPerPixel: 2,
    init: ssd1322Init("16"),
  },
  {
    id: "asi-o-270jawwh70",
    label: "ASI-O-270JAWWH70/M, 2.7″ white",
    controller: ssd1322,
    size: [256, 64],
    // The datasheet's code leaves the contrast open; its optical figures are taken at CF.
    init: `FD 12, AE, 15 1C 5B, 75 00 3F, A0 14 11, A1 00, A2 00, A6, AB 01, B1 74, B3 51, B4 A2 B5, B6 08, BB 17,
      BE 04, C1 CF, C7 0F, CA 3F, D1 A2 20, 00, B8 00 0C 18 24 30 3C 48 54 60 6C 78 84 90 9C A8, AF`,
  },
  {
    id: "mi240128ao-g",
    label: "Multi-Inno MI240128AO-G, 3.37″ green",
    controller: ssd1322,
    size: [240, 128],
    tint: tints.green,
    // The datasheet's code leaves the contrast open; its optical figures are taken at DF.
    init: `FD 12, AE, 15 24 5F, 75 00 7F, A0 24 01, A1 00, A2 00, A6, A8 00 7F, AB 01, B1 D2, B3 E1, B4 A0 FD, B6 08,
      BB 1F, BE 06, B5 0A, B8 00 08 10 18 20 28 30 38 40 48 50 58 60 68 70, 00, C1 DF, C7 0F, CA 7F, D1 A2 20, AF`,
  },
  {
    id: "ssd1325-128x64",
    label: "SSD1325 128×64, 2.7″",
    controller: ssd1325,
    size: [128, 64],
    tint: tints.yellow,
    init: `AE, B3 91, A8 3F, A2 4C, A1 00, AD 02, A0 52, 86, B8 01 11 22 32 43 54 65 76, 81 70, B2 51, B1 55, BC 10,
      B4 02, B0 28, BE 1C, BF 0F, A4, AF`,
  },
  {
    id: "ssd1327-128x128",
    label: "SSD1327 128×128, 1.5″",
    controller: ssd1327,
    size: [128, 128],
    init: ssd1327Init("7F", "00"),
  },
  {
    id: "ssd1327-128x128-zjy",
    label: "SSD1327 128×128, 1.5″ (ZJY)",
    controller: ssd1327,
    size: [128, 128],
    // The board stays dark until the chip's GPIO is high.
    init: ssd1327Init("7F", "00", "B5 03, A4"),
  },
  {
    id: "ssd1327-96x96",
    label: "SSD1327 96×96, 1.12″",
    controller: ssd1327,
    size: [96, 96],
    init: ssd1327Init("5F", "20"),
  },
  {
    id: "toe9m0052-w-e",
    label: "TOE9M0052-W-E, 1.12″ white",
    controller: ssd1329,
    size: [96, 96],
    init: `15 00 2F, 75 00 5F, A0 42, A1 00, A2 00, A4, A8 5F, B2 23, B3 F0, 81 7F, BC 1F, 82 FE, B1 21, BB 0F, BE 1F,
      B8 04 06 08 0B 0E 11 15 19 1D 22 27 2C 32 38 3F, AF`,
  },
  {
    id: "ssd1362-256x64",
    label: "SSD1362 256×64",
    controller: ssd1362,
    size: [256, 64],
    init: `FD 12, AE, 23 00, 81 9F, A0 C3, A1 00, A2 00, A4, A8 3F, AB 01, AD 8E, B1 22, B3 A0, B6 04, B9, BC 1F, BD 01,
      BE 07, AF`,
  },
  {
    id: "sh1122-256x64",
    label: "SH1122 256×64, 2.08″",
    controller: sh1122,
    size: [256, 64],
    init: "AE, 40, A0, C0, 81 80, A8 3F, AD 81, D5 50, D3 00, D9 22, DB 35, DC 35, 30, AF",
  },
  {
    id: "ssd1331-96x64",
    label: "SSD1331 96×64, 0.95″",
    controller: ssd1331,
    size: [96, 64],
    init: `AE, A0 72, A1 00, A2 00, A4, A8 3F, AD 8E, B0 0B, B1 74, B3 D0, 8A 80, 8B 80, 8C 80, BB 3E, BE 3E, 87 0F,
      81 80, 82 80, 83 80, AF`,
  },
  {
    id: "ssd1351-128x128",
    label: "SSD1351 128×128, 1.5″",
    controller: ssd1351,
    size: [128, 128],
    init: ssd1351Init("00"),
  },
  {
    id: "ssd1351-128x96",
    label: "SSD1351 128×96, 1.27″",
    controller: ssd1351,
    size: [128, 96],
    // All 128 lines are scanned, and the glass has the last 96 of them.
    init: ssd1351Init("60"),
  },
];

function toModule({ size: [width, height], init, ...facts }: Entry): Module {
  const bytes = init.split(/[\s,]+/).map((digits) => ({ value: parseInt(digits, 16), line: 1 }));
  const commands = splitCommands(facts.controller, bytes).map(({ command }) => command);
  return buildModule({ ...facts, size: { width, height }, init: commands });
}

/** Building them all would take a tenth of the package's start, and most flows need one. */
const built = new Map<string, Module>();

/** The first is the default. */
export const listedIds: readonly string[] = entries.map(({ id }) => id);

export function listedModule(id: string): Module | undefined {
  const entry = built.has(id) ? undefined : entries.find((other) => other.id === id);
  if (entry) built.set(id, toModule(entry));
  return built.get(id);
}

export const catalogue = (): Module[] => listedIds.map((id) => listedModule(id)!);
