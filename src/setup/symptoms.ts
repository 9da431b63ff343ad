// What a person may see in place of the test card, and a sketch of each.
import type { Orientation } from "../display/orientation";
import type { Point, Size } from "../graphics/geometry";
import type { Module } from "../modules/module";

export type MissingEdge = "noLeftEdge" | "noRightEdge" | "noTopEdge" | "noBottomEdge";

export type Symptom =
  "noise" | "dark" | "striped" | "cropped" | MissingEdge | "upsideDown" | "mirrored" | "sideways" | "swappedColors";

/** The edges at which the reader sees the panel's first column and its last. A wrong offset loses one of them. */
export function columnEdges({ rotation, mirror }: Orientation): [first: MissingEdge, last: MissingEdge] {
  if (rotation === 90) return ["noBottomEdge", "noTopEdge"];
  if (rotation === 270) return ["noTopEdge", "noBottomEdge"];
  return (rotation === 180) === mirror ? ["noLeftEdge", "noRightEdge"] : ["noRightEdge", "noLeftEdge"];
}

export function possibleSymptoms({ controller }: Module, orientation: Orientation): Symptom[] {
  const edges = columnEdges(orientation).sort();
  const colors: Symptom[] = controller.format.hasColor ? ["swappedColors"] : [];
  return ["noise", "dark", "striped", "cropped", ...edges, "upsideDown", "mirrored", "sideways", ...colors];
}

/** Which pixel of the card shows at a place. One outside the card is dark. */
type Bend = (x: number, y: number, size: Size) => Point;

const DARK: Point = [-1, -1];
/** The card's border has the corner. */
const LIT: Point = [0, 0];
/** More than the usual two pixels, which would not show in a small picture. */
const SHIFT = 7;

const isSpeckled = (x: number, y: number): boolean => (Math.imul((y * 131 + x + 7) ** 2, 0x9e3779b1) & (1 << 17)) !== 0;

const BENDS: Record<Symptom, Bend> = {
  noise: (x, y) => (isSpeckled(x, y) ? LIT : DARK),
  dark: () => DARK,
  // Glass with half the rows shows every other one.
  striped: (x, y, { height }) => [x, 2 * (y - (height >> 2))],
  cropped: (x, y, { width, height }) => [(width >> 2) + (x >> 1), (height >> 2) + (y >> 1)],
  noLeftEdge: (x, y) => [x + SHIFT, y],
  noRightEdge: (x, y) => [x - SHIFT, y],
  noTopEdge: (x, y) => [x, y + SHIFT],
  noBottomEdge: (x, y) => [x, y - SHIFT],
  upsideDown: (x, y, { width, height }) => [width - 1 - x, height - 1 - y],
  mirrored: (x, y, { width }) => [width - 1 - x, y],
  sideways: (x, y, { width }) => [width - 1 - y, x],
  swappedColors: (x, y) => [x, y],
};

export interface RgbaPicture extends Size {
  readonly data: Uint8ClampedArray;
}

/** The card as a symptom bends it. Where nothing of it shows, the picture is transparent. */
export function sketch(symptom: Symptom, card: RgbaPicture): RgbaPicture {
  const [width, height] = symptom === "sideways" ? [card.height, card.width] : [card.width, card.height];
  const data = new Uint8ClampedArray(card.data.length);
  for (let at = 0; at < width * height; at++) {
    const [x, y] = BENDS[symptom](at % width, Math.floor(at / width), card);
    if (x < 0 || y < 0 || x >= card.width || y >= card.height) continue;
    const [red, green, blue, alpha] = card.data.subarray(4 * (y * card.width + x));
    data.set(symptom === "swappedColors" ? [blue, green, red, alpha] : [red, green, blue, alpha], 4 * at);
  }
  return { width, height, data };
}
