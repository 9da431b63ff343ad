// The chips and the glass bonded to them, from their datasheets. Nothing here comes from src/.
const { parameterCounts } = require("./chip");
const { ColorChip, Ssd1351 } = require("./color-chip");
const { GreyChip, Ssd1322 } = require("./grey-chip");
const { PagedChip, Sh1122 } = require("./paged-chip");

function paged(name, segments, rows, maxSpiHz, extra) {
  const commands = new Map([
    ...parameterCounts({ 0: "00-1F A0 A1 A4-A7 AE AF B0-B7 C0 C8 E3", 1: "81 A8 D3 D5 D9 DB" }),
    ...parameterCounts(extra),
  ]);
  const traits = { levels: 2, parametersAreData: false, contrastOpcode: 0x81, contrastAtReset: 0x7f };
  return { ...traits, Chip: PagedChip, name, segments, rows, maxSpiHz, commands };
}

function grey(name, rows, maxSpiHz, extra) {
  const commands = new Map([
    ...parameterCounts({ 0: "A4-A7 AE AF", 1: "81 A0-A2 A8 B1 B3 BC BE", 2: "15 75" }),
    ...parameterCounts(extra),
  ]);
  const traits = { levels: 16, parametersAreData: false, contrastOpcode: 0x81, contrastAtReset: 0x80 };
  const opcodes = { multiplexOpcode: 0xa8, allOffOpcode: 0xa6 };
  return { ...traits, ...opcodes, Chip: GreyChip, name, segments: 128, columns: 64, rows, maxSpiHz, commands };
}

const solomon = { 0: "2E 2F 40-7F", 2: "21 22 A3" };
const ssd1306 = paged("SSD1306", 128, 64, 10e6, { ...solomon, 1: "20 23 8D AD D6 DA", 5: "29 2A", 6: "26 27" });
const ssd1315 = paged("SSD1315", 128, 64, 10e6, { ...solomon, 1: "20 23 8D AD D6 DA", 6: "26 27 2C 2D", 7: "29 2A" });
const ssd1309 = paged("SSD1309", 128, 64, 10e6, { ...solomon, 1: "20 DA DC FD", 7: "26 27 29 2A 2C 2D" });
const ssd1305 = paged("SSD1305", 132, 64, 4e6, {
  ...solomon,
  0: "2E 2F 40-7F AC E0 EE",
  1: "20 82 AD D8 DA",
  3: "AB",
  4: "26 27 91-93",
  5: "29 2A",
});
const sh1106 = paged("SH1106", 132, 64, 4e6, { 0: "30-33 40-7F E0 EE", 1: "AD DA" });
const sh1107 = paged("SH1107", 128, 128, 4e6, { 0: "20 21 B8-BF E0 EE", 1: "AD DC" });
const ssd1327 = grey("SSD1327", 128, 6.25e6, { 0: "2E 2F B2 B9 BB", 1: "AB B5 B6 D5 FD", 7: "26 27", 15: "B8" });
const ssd1325 = {
  ...grey("SSD1325", 80, 4e6, { 0: "2E 2F 84-86 E3", 1: "23 AD B0 B2 B4 BF", 3: "26", 5: "24", 6: "25", 8: "B8" }),
  wantsNop: true,
};
const ssd1329 = {
  ...grey("SSD1329", 128, 4e6, { 0: "B7 E3", 1: "82 90 91 93-96 B2 BB FD", 15: "B8", 64: "92" }),
  wantsNop: true,
};
const ssd1322 = {
  Chip: Ssd1322,
  name: "SSD1322",
  segments: 480,
  columns: 120,
  rows: 128,
  levels: 16,
  maxSpiHz: 10e6,
  parametersAreData: true,
  contrastOpcode: 0xc1,
  contrastAtReset: 0x7f,
  multiplexOpcode: 0xca,
  allOffOpcode: 0xa4,
  commands: parameterCounts({
    0: "00 5C 5D A4-A7 A9 AE AF B9",
    1: "A1 A2 AB B1 B3 B5 B6 BB BE C1 C7 CA FD",
    2: "15 75 A0 A8 B4 D1",
    15: "B8",
  }),
};
const ssd1362 = {
  ...grey("SSD1362", 64, 10e6, { 0: "B9", 1: "23 AB AD B5 B6 BD FD", 2: "A3", 15: "B8" }),
  segments: 256,
  columns: 128,
  sidesBit: 0x80,
};
const sh1122 = {
  ...paged("SH1122", 256, 64, 4e6, {}),
  Chip: Sh1122,
  levels: 16,
  commands: parameterCounts({ 0: "00-17 30-7F A0 A1 A4-A7 AE AF C0 C8 E0 E3 EE", 1: "81 A8 AD B0 D3 D5 D9 DB DC" }),
};
const ssd1331 = {
  Chip: ColorChip,
  name: "SSD1331",
  segments: 96,
  columns: 96,
  rows: 64,
  levels: 65536,
  maxSpiHz: 6.6e6,
  parametersAreData: false,
  multiplexOpcode: 0xa8,
  allOffOpcode: 0xa6,
  remapAtReset: 0x40,
  depthsOf65k: [1],
  orderOfRedFirst: 0,
  contrastsAtReset: [0x80, 0x80, 0x80],
  commands: parameterCounts({
    0: "2E 2F A4-A7 AC AE AF B9 BC BD E3",
    1: "26 81-83 87 8A-8C A0-A2 A8 AD B0 B1 B3 BB BE FD",
    2: "15 75",
    4: "24 25",
    5: "27 AB",
    6: "23",
    7: "21",
    10: "22",
    32: "B8",
  }),
};
const ssd1351 = {
  Chip: Ssd1351,
  name: "SSD1351",
  segments: 128,
  columns: 128,
  rows: 128,
  levels: 65536,
  maxSpiHz: 20e6,
  parametersAreData: true,
  multiplexOpcode: 0xca,
  allOffOpcode: 0xa4,
  remapAtReset: 0x20,
  depthsOf65k: [0, 1],
  orderOfRedFirst: 4,
  contrastsAtReset: [0x8a, 0x51, 0x8a],
  commands: parameterCounts({
    0: "5C 5D 9E 9F A4-A7 AD-B0 B9 D1 E3",
    1: "A0-A2 AB B1 B3 B5 B6 BB BE C7 CA FD",
    2: "15 75",
    3: "B2 B4 C1",
    5: "96",
    63: "B8",
  }),
};

/**
 * `segments` are the outputs under the leftmost and the rightmost column. The picture is upright when the chip has
 * `upward`, `rowOffset` and `lines`, and its rows are in order while `interleaved` matches the chip's COM layout.
 */
function glass(model, height, [left, right], details) {
  const width = Math.abs(right - left) + 1;
  return {
    model,
    width,
    height,
    left,
    step: Math.sign(right - left),
    upward: true,
    rowOffset: 0,
    lines: height,
    ...details,
  };
}

const comPins = (bits) => (chip) => ((chip.last.get(0xda)?.[0] ?? 0x12) & 0x30) === bits;
const [alternating, sequential] = [{ rowsInOrder: comPins(0x10) }, { rowsInOrder: comPins(0x00) }];
const pumped = { ...alternating, pump: true };
const split = { rowsInOrder: (chip) => (chip.remap & 0x40) !== 0 };
const dualCom = { rowsInOrder: (chip) => !(chip.remap & 0x20) && chip.last.get(0xa0)?.[1] === 0x11 };
const splitCom = { rowsInOrder: (chip) => (chip.remap & 0x20) !== 0 && chip.last.get(0xa0)[1] === 0x01 };
const colorSplit = { rowsInOrder: (chip) => (chip.remap & 0x20) !== 0 };
const portrait = { upward: false, rowsInOrder: () => true };

const glasses = {
  "ssd1306-128x64": glass(ssd1306, 64, [127, 0], pumped),
  "ssd1306-128x64-yellow-blue": glass(ssd1306, 64, [127, 0], pumped),
  "ssd1306-128x32": glass(ssd1306, 32, [127, 0], { ...sequential, pump: true }),
  "ssd1306-96x16": glass(ssd1306, 16, [127, 32], { ...sequential, pump: true }),
  "ssd1306-72x40": glass(ssd1306, 40, [99, 28], pumped),
  "ssd1306-64x48": glass(ssd1306, 48, [95, 32], pumped),
  "ssd1306-64x32": glass(ssd1306, 32, [95, 32], pumped),
  "ut-0206-p05": glass(ssd1306, 64, [127, 0], pumped),
  "ut-0206-p05-external-vcc": glass(ssd1306, 64, [127, 0], alternating),
  mi12864no: glass(ssd1305, 64, [129, 2], alternating),
  "ssd1305-128x32": glass(ssd1305, 32, [127, 0], alternating),
  "ssd1305-128x32-waveshare": glass(ssd1305, 32, [127, 0], alternating),
  "ssd1309-128x64": glass(ssd1309, 64, [127, 0], alternating),
  "ssd1315-128x64": glass(ssd1315, 64, [127, 0], pumped),
  "sh1106-128x64": glass(sh1106, 64, [129, 2], alternating),
  "sh1107-64x128": glass(sh1107, 128, [0, 63], { ...portrait, rowOffset: 0x60, lines: 64 }),
  "sh1107-128x128": glass(sh1107, 128, [0, 127], portrait),
  "ssd1322-256x64": glass(ssd1322, 64, [367, 112], { ...dualCom, upward: false }),
  "ssd1322-128x64": glass(ssd1322, 64, [367, 112], { ...dualCom, width: 128, step: -2 }),
  "asi-o-270jawwh70": glass(ssd1322, 64, [112, 367], dualCom),
  "mi240128ao-g": glass(ssd1322, 128, [144, 383], { ...splitCom, upward: false }),
  "ssd1325-128x64": glass(ssd1325, 64, [0, 127], { ...split, rowOffset: 0x4c }),
  "ssd1327-128x128": glass(ssd1327, 128, [127, 0], split),
  "ssd1327-128x128-zjy": glass(ssd1327, 128, [127, 0], { ...split, isSuppliedByGpio: true }),
  "ssd1327-96x96": glass(ssd1327, 96, [111, 16], { ...split, rowOffset: 0x20 }),
  "toe9m0052-w-e": glass(ssd1329, 96, [0, 95], { ...split, upward: false }),
  "ssd1362-256x64": glass(ssd1362, 64, [255, 0], { ...split, upward: false }),
  "sh1122-256x64": glass(sh1122, 64, [0, 255], portrait),
  "ssd1331-96x64": glass(ssd1331, 64, [95, 0], colorSplit),
  "ssd1351-128x128": glass(ssd1351, 128, [0, 127], colorSplit),
  "ssd1351-128x96": glass(ssd1351, 96, [0, 127], { ...colorSplit, lines: 128, rowOffset: 0x60 }),
};

module.exports = { glasses };
