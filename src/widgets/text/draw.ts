import { toParagraphs } from "../../fonts/characters";
import { faceOf } from "../../fonts/face";
import { type Line, setLine, setShortened, setWithEllipsis, toCodes } from "../../fonts/line";
import type { PlacedLine } from "../../fonts/paint";
import { wrap } from "../../fonts/wrap";
import type { PlacedMask } from "../../graphics/bitmap";
import { type Rect, type Size, type VerticalAlign, alignedStart, whole } from "../../graphics/geometry";
import { clamp } from "../../values/clamp";
import { fittingSize } from "./fit";
import type { Paragraphs, TextOptions } from "./options";
import { scrollSideways, scrollUpward } from "./scroll";
import { type TextWindow, paintVisible } from "./window";

interface DrawnText {
  scrolls: boolean;
  /** The picture after so many steps of one pixel. It is the same object for as long as the text rests. */
  at(step: number): PlacedMask;
}

interface Layout extends Omit<TextOptions, "restingSteps">, TextWindow {
  /** How many whole lines the box holds, and at least one. */
  rows: number;
}

/** Of more lines than rows, `bottom` shows the last, as a log does, and the others show the first. */
function shown<T>(lines: readonly T[], rows: number, valign: VerticalAlign): readonly T[] {
  return valign === "bottom" ? lines.slice(-rows) : lines.slice(0, rows);
}

function* wrappedLines(paragraphs: Paragraphs, { face, box }: Layout): Generator<readonly number[]> {
  for (const paragraph of paragraphs) for (const { codes } of wrap(paragraph, face, box.width)) yield codes;
}

function wrapped(paragraphs: Paragraphs, layout: Layout, most = Infinity): Paragraphs {
  const lines: (readonly number[])[] = [];
  for (const codes of wrappedLines(paragraphs, layout)) if (lines.push(codes) >= most) break;
  return lines;
}

/** Sets a line when it turns out to be in sight. */
type UnsetLine = () => Line;

function linesInBox(paragraphs: Paragraphs, layout: Layout): UnsetLine[] {
  const { face, box, visible, rows, valign } = layout;
  const cut =
    (codes: readonly number[]): UnsetLine =>
    () =>
      setLine(codes, face, box.width);
  const kept = shown(paragraphs, rows, valign);
  switch (layout.overflow) {
    case "wrap": {
      if (valign === "middle") return wrapped(kept, layout, rows).map(cut);
      const rowsInSight = Math.ceil((visible.top + visible.height) / face.size) + 1;
      if (valign === "top") return wrapped(kept, layout, Math.min(rows, rowsInSight)).map(cut);
      // No line holds more characters than it has columns, so what comes before these is never seen.
      const ends = kept.map((codes) => codes.slice(-(rows + 1) * box.width));
      return wrapped(ends, layout).slice(-rows).map(cut);
    }
    case "clip":
      return shown(paragraphs, Math.max(1, Math.ceil(box.height / face.size)), valign).map(cut);
    case "ellipsis": {
      const beforeHidden = paragraphs.length > rows && valign !== "bottom" ? rows - 1 : -1;
      return kept.map(
        (codes, row) => () => (row === beforeHidden ? setWithEllipsis : setShortened)(codes, face, box.width),
      );
    }
    case "scroll":
      return kept.map(cut);
  }
}

function placed(line: Line, { box, align }: Layout, top: number): PlacedLine {
  // A line that is too wide shows its start.
  if (line.width > box.width) return { line, left: line.rightToLeft ? box.width - line.width : 0, top };
  return { line, left: alignedStart(align, line.width, box.width), top };
}

function topOf(lineCount: number, { face, box, valign }: Layout): number {
  const top = alignedStart(valign, lineCount * face.size, box.height);
  if (lineCount > 1 && top < 0 && valign === "middle") return 0;
  if (lineCount > 1 || box.height >= face.size) return top;
  // In a box lower than the line, the room for accents and tails goes before any of the capitals and digits.
  return clamp(top, face.capHeight - face.baseline, box.height - face.baseline);
}

export function drawText(
  text: string,
  options: TextOptions,
  box: Size,
  hasShades: boolean,
  visible: Rect = whole(box),
): DrawnText {
  const paragraphs = toParagraphs(text).map(toCodes);
  const size = options.size === "fit" ? fittingSize(paragraphs, options, box, visible) : options.size;
  const face = faceOf(options.font, size, hasShades);
  const spareRows = size - face.baseline - face.descent;
  const rows = Math.max(1, Math.floor((box.height + spareRows) / size));
  const { font, align, valign, overflow, restingSteps = 30 } = options;
  const layout: Layout = { font, size, align, valign, overflow, face, box, visible, rows, restingSteps };

  if (overflow === "scroll" && paragraphs.length > rows) {
    const lines = wrappedLines(paragraphs, layout);
    const place = (codes: readonly number[], top: number): PlacedLine => placed(setLine(codes, face), layout, top);
    return { scrolls: true, at: scrollUpward(lines, place, layout) };
  }
  const unset = linesInBox(paragraphs, layout);
  const firstTop = topOf(unset.length, layout);
  const lines: (PlacedLine & { codes: readonly number[] })[] = [];
  unset.forEach((set, row) => {
    const top = firstTop + row * size;
    if (top + size <= visible.top || top >= visible.top + visible.height) return;
    const { line, left } = placed(set(), layout, top);
    lines.push({ line, left, top, codes: paragraphs[row] });
  });
  if (overflow === "scroll" && lines.some(({ line }) => line.width > box.width)) {
    return { scrolls: true, at: scrollSideways(lines, layout) };
  }
  const mask = paintVisible(lines, layout);
  return { scrolls: false, at: () => mask };
}
