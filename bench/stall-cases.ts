// What each widget is asked to draw. Each round differs, so that no cache can answer for it.
import { PNG } from "pngjs";
import { limits } from "../src/values/limits";

export interface StallCase {
  readonly name: string;
  readonly settings?: object;
  /** Sent in one turn of the event loop. */
  messages(round: number): object[];
  /** The right answer is an error. */
  readonly isRefused?: boolean;
}

export interface WidgetCases {
  readonly usual: StallCase;
  readonly tenfold: StallCase;
  readonly atLimits: readonly StallCase[];
}

const HUGE_BOX = { width: limits.boxSide, height: limits.boxSide };
const FAR_CORNER = { ...HUGE_BOX, left: 128 - limits.boxSide, top: 64 - limits.boxSide };
const LONGEST_QR_BYTES = 2953;
const FIRST_HANZI = 0x4e00;

const list = <T>(count: number, item: (at: number) => T): T[] => Array.from({ length: count }, (_, at) => item(at));
const wave = (at: number): number => Math.round(500 + 490 * Math.sin(at * at)) / 10;
const words = (length: number, round: number): string =>
  `${round} Hall 21.5 °C, the door is open. `.repeat(length).slice(0, length);
const distinct = (length: number, round: number): string =>
  list(length, (at) => String.fromCodePoint(FIRST_HANZI + ((at + round * 3001) % 20_000))).join("");
const named = (count: number, nameLength: number, round: number): object =>
  Object.fromEntries(list(count, (at) => [`${at} ${words(nameLength, round)}`.slice(0, nameLength), wave(at + round)]));
const series = (count: number, round: number): number[] => list(count, (at) => wave(at + round));
const corners = (count: number, side: number, round: number): number[][] =>
  list(count, (at) => [wave(at + round), wave(at + round + 0.5)].map((share) => Math.round((share * side) / 100)));

function greys(width: number, height: number, round: number): { width: number; height: number; data: Buffer } {
  const pattern = Buffer.from(list(251, (at) => (at * (round + 2)) % 256));
  return { width, height, data: Buffer.alloc(width * height, pattern) };
}

function png(width: number, height: number, round: number): Buffer {
  const picture = Object.assign(new PNG(), greys(width, height, round));
  return PNG.sync.write(picture, { colorType: 0, inputColorType: 0, inputHasAlpha: false, filterType: 0 });
}

function one(name: string, payload: (round: number) => unknown, settings?: object): StallCase {
  return { name, settings, messages: (round) => [{ payload: payload(round) }] };
}

function polygon(name: string, count: number, side: number, settings: object): StallCase {
  const messages = (round: number): object[] => [{ oled: { points: corners(count, side, round) } }];
  return { name, settings: { shape: "polygon", ...settings }, messages };
}

const longest = (round: number): string => words(limits.textCharacters, round);
const allDistinct = (round: number): string => distinct(limits.textCharacters, round);
const mostBars = (round: number): object => named(limits.bars, limits.nameCharacters, round);
const mostPoints = (round: number): number[] => series(limits.points, round);
const mostRows = (round: number): object => named(limits.readings, limits.nameCharacters, round);
const mostFields = (round: number): object => named(4 * limits.readings, limits.nameCharacters, round);
const unsentRows = list(limits.readings, (at) => ({ key: `field ${at}` }));
/** These get a bar each. */
const inPercent = (count: number, round: number): object =>
  Object.fromEntries(Object.entries(named(count, limits.nameCharacters, round)).map(([name, n]) => [name, `${n} %`]));

function menu(name: string, count: number, length: number, settings: object = {}): StallCase {
  const items = Array.from({ length: count }, (_, at) => ({
    type: "switch",
    label: `${at} `.padEnd(length, "label "),
  }));
  return one(name, () => "down", { items, closeAfterSeconds: 0, ...settings });
}

export const stallCases: Record<string, WidgetCases> = {
  text: {
    usual: one("30 characters", (round) => words(30, round)),
    tenfold: one("300", (round) => words(300, round)),
    atLimits: [
      one("10,000 characters", longest, { ...HUGE_BOX, valign: "bottom" }),
      one("10,000 distinct ones, their far corner", allDistinct, { ...FAR_CORNER, size: 20 }),
      one("10,000 at size 512", longest, { ...HUGE_BOX, size: limits.textSize }),
      one("10,000 distinct ones, fit", allDistinct, { ...HUGE_BOX, size: "fit" }),
      one("10,000 distinct ones, fit to the panel", allDistinct, { size: "fit" }),
      one("200 distinct ones, fit", (round) => distinct(200, round), { ...HUGE_BOX, size: "fit" }),
      {
        name: "20 scrolling texts of 10,000",
        settings: { ...HUGE_BOX, overflow: "scroll" },
        messages: (round) => list(20, (top) => ({ payload: longest(round + top), oled: { top } })),
      },
    ],
  },
  image: {
    usual: one("PNG of 128x64", (round) => png(128, 64, round)),
    tenfold: one("1280x640", (round) => png(1280, 640, round)),
    atLimits: [
      one("PNG of 25 megapixels", (round) => png(5000, 5000, round), HUGE_BOX),
      one("25 million raw pixels", (round) => greys(5000, 5000, round), HUGE_BOX),
      one("a few pixels, stretched", (round) => greys(16, 16, round), { ...HUGE_BOX, fit: "stretch" }),
      one("an icon", (round) => `mdi:numeric-${round}-box`, HUGE_BOX),
      one("the test card", () => "test:card", HUGE_BOX),
    ],
  },
  bar: {
    usual: one("3 bars", (round) => named(3, 5, round)),
    tenfold: one("30", (round) => named(30, 5, round)),
    atLimits: [
      one("256 labels of 200 characters", mostBars, HUGE_BOX),
      one("256 such, upright", mostBars, { ...HUGE_BOX, direction: "up", style: "segments", label: "{{name}}" }),
      one("256 such gauges", mostBars, { ...HUGE_BOX, style: "gauge", label: "{{name}}" }),
      one("256 such on the panel", mostBars, { label: "{{name}}" }),
      one("one gauge", wave, { ...HUGE_BOX, style: "gauge", label: "{{value}}", left: -960, top: -1000 }),
    ],
  },
  chart: {
    usual: one("128 points", (round) => series(128, round), { axis: true }),
    tenfold: one("1,280", (round) => series(1280, round), { axis: true, points: 1280 }),
    atLimits: ["line", "area", "columns"].flatMap((style) => [
      one(`10,000 points, ${style}`, mostPoints, { ...HUGE_BOX, style, axis: true, points: limits.points }),
      one(`10,000 points, ${style}, its far corner`, mostPoints, { ...FAR_CORNER, style, points: limits.points }),
      one(`10,000 points on the panel, ${style}`, mostPoints, { style, points: limits.points }),
    ]),
  },
  shape: {
    usual: polygon("polygon of 10 corners", 10, 64, { fill: true }),
    tenfold: polygon("100", 100, 64, { fill: true }),
    atLimits: [
      polygon("10,000 corners, filled", limits.points, limits.boxSide, { ...HUGE_BOX, fill: true }),
      polygon("10,000 corners on the panel, filled", limits.points, 64, { fill: true }),
      polygon("10,000 far corners", limits.points, limits.coordinate, HUGE_BOX),
      one("an ellipse", wave, { ...HUGE_BOX, shape: "ellipse", fill: true, top: -1000 }),
    ],
  },
  qr: {
    usual: one("25 bytes", (round) => words(25, round)),
    tenfold: one("250", (round) => words(250, round)),
    atLimits: [
      { ...one("2,953 bytes, refused", (round) => words(LONGEST_QR_BYTES, round).replace("°", "")), isRefused: true },
      one("2,953 bytes", (round) => String(round).padEnd(LONGEST_QR_BYTES, "x"), HUGE_BOX),
      one("271 bytes", (round) => String(round).padEnd(271, "x"), { ...HUGE_BOX, left: -960, top: -990 }),
    ],
  },
  menu: {
    usual: menu("4 items", 4, 10),
    tenfold: menu("40", 40, 10),
    atLimits: [
      menu("200 labels of 200 characters", 200, 200, { ...HUGE_BOX, size: 6 }),
      menu("200 such on the panel", 200, 200),
    ],
  },
  readings: {
    usual: one("4 rows", (round) => named(4, 10, round)),
    tenfold: one("40", (round) => named(40, 10, round)),
    atLimits: ["rows", "tiles"].flatMap((layout) => [
      one(`256 ${layout} with names of 200 characters`, mostRows, { ...HUGE_BOX, layout }),
      one(`256 such ${layout} on the panel`, mostRows, { layout }),
      one(`256 ${layout} in percent`, (round) => inPercent(limits.readings, round), { ...HUGE_BOX, layout }),
      one(`64 ${layout} in percent`, (round) => inPercent(64, round), { ...HUGE_BOX, layout }),
      one(`4 ${layout}`, (round) => named(4, 10, round), { ...HUGE_BOX, layout }),
      { ...one(`1,024 ${layout}, refused`, mostFields, { layout }), isRefused: true },
      one(`1,024 fields beside 256 ${layout}`, mostFields, { layout, rows: unsentRows }),
    ]),
  },
};
