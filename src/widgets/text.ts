import { toParagraphs } from "../fonts/characters";
import { type Face, faceOf } from "../fonts/face";
import { type Line, setLine, setShortened, setWithEllipsis, toCodes } from "../fonts/line";
import { type PlacedLine, paint } from "../fonts/paint";
import type { Typeface } from "../fonts/typeface";
import { wrap } from "../fonts/wrap";
import type { PlacedMask } from "../graphics/bitmap";
import { type Align, type Size, type VerticalAlign, alignedStart } from "../graphics/geometry";
import { clamp } from "../values/clamp";
import { fittingSize } from "./text-fit";
import { scrollSideways, scrollUpward } from "./text-scroll";

export interface TextOptions {
  font: Typeface;
  /** The height of a line. */
  size: number | "fit";
  align: Align;
  valign: VerticalAlign;
  overflow: "wrap" | "clip" | "ellipsis" | "scroll";
}

interface DrawnText {
  scrolls: boolean;
  /** The picture after so many steps of one pixel. It is the same object for as long as the text rests. */
  at(step: number): PlacedMask;
}

/** The code points of each line as it was sent. */
export type Paragraphs = readonly (readonly number[])[];

interface Layout extends TextOptions {
  face: Face;
  box: Size;
  /** How many whole lines the box holds, and at least one. */
  rows: number;
}

/** Of more lines than rows, `bottom` shows the last, as a log does, and the others show the first. */
function shown<T>(lines: readonly T[], rows: number, valign: VerticalAlign): readonly T[] {
  return valign === "bottom" ? lines.slice(-rows) : lines.slice(0, rows);
}

function wrapped(paragraphs: Paragraphs, { face, box }: Layout, most = Infinity): Paragraphs {
  const lines: (readonly number[])[] = [];
  for (const paragraph of paragraphs) {
    for (const { codes } of wrap(paragraph, face, box.width)) if (lines.push(codes) >= most) return lines;
  }
  return lines;
}

function visibleLines(paragraphs: Paragraphs, layout: Layout): Line[] {
  const { face, box, rows, valign } = layout;
  const cut = (codes: readonly number[]): Line => setLine(codes, face, box.width);
  const kept = shown(paragraphs, rows, valign);
  switch (layout.overflow) {
    case "wrap": {
      if (valign !== "bottom") return wrapped(kept, layout, rows).map(cut);
      // No line holds more characters than it has columns, so what comes before these is never seen.
      const ends = kept.map((codes) => codes.slice(-(rows + 1) * box.width));
      return wrapped(ends, layout).slice(-rows).map(cut);
    }
    case "clip":
      return shown(paragraphs, Math.max(1, Math.ceil(box.height / face.size)), valign).map(cut);
    case "ellipsis": {
      const beforeHidden = paragraphs.length > rows && valign !== "bottom" ? rows - 1 : -1;
      return kept.map((codes, row) => (row === beforeHidden ? setWithEllipsis : setShortened)(codes, face, box.width));
    }
    case "scroll":
      return kept.map((codes) => setLine(codes, face));
  }
}

function placed(line: Line, { box, align }: Layout, top: number): PlacedLine {
  return { line, left: Math.max(0, alignedStart(align, line.width, box.width)), top };
}

function topOf(lineCount: number, { face, box, valign }: Layout): number {
  const top = alignedStart(valign, lineCount * face.size, box.height);
  if (lineCount > 1 && top < 0 && valign === "middle") return 0;
  if (lineCount > 1 || box.height >= face.size) return top;
  // In a box lower than the line, the room for accents and tails goes before any of the capitals and digits.
  return clamp(top, face.capHeight - face.baseline, box.height - face.baseline);
}

export function drawText(text: string, options: TextOptions, box: Size, hasShades: boolean): DrawnText {
  const paragraphs = toParagraphs(text).map(toCodes);
  const size = options.size === "fit" ? fittingSize(paragraphs, options, box) : options.size;
  const face = faceOf(options.font, size, hasShades);
  const spareRows = size - face.baseline - face.descent;
  const rows = Math.max(1, Math.floor((box.height + spareRows) / size));
  const { font, align, valign, overflow } = options;
  const layout: Layout = { font, size, align, valign, overflow, face, box, rows };

  if (overflow === "scroll" && paragraphs.length > rows) {
    const all = wrapped(paragraphs, layout);
    const lineAt = (row: number, top: number): PlacedLine => placed(setLine(all[row], face), layout, top);
    return { scrolls: true, at: scrollUpward(all.length, lineAt, face, box) };
  }
  const visible = visibleLines(paragraphs, layout);
  const firstTop = topOf(visible.length, layout);
  const lines = visible.map((line, row) => placed(line, layout, firstTop + row * size));
  if (overflow === "scroll" && visible.some((line) => line.width > box.width)) {
    return { scrolls: true, at: scrollSideways(lines, face, box) };
  }
  const ink = paint(lines, face, box);
  return { scrolls: false, at: () => ink };
}
