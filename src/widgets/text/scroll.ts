// Long text is set as it comes into view, so that beginning to scroll costs no more than standing still.
import { setLine } from "../../fonts/line";
import type { PlacedLine } from "../../fonts/paint";
import type { PlacedMask } from "../../graphics/bitmap";
import { type TextWindow, paintVisible } from "./window";

type Frames = (step: number) => PlacedMask;
type Codes = readonly number[];

const GAP_IN_LINE_HEIGHTS = 2;

/** `lengthAt` is the length of one round, or Infinity while its end is out of sight from that offset. */
function looping(
  { restingSteps }: TextWindow,
  lengthAt: (offset: number) => number,
  draw: (offset: number, length: number) => PlacedMask,
): Frames {
  const resting = draw(0, lengthAt(0));
  return (step) => {
    const length = lengthAt(step);
    const offset = (step % (restingSteps + length - 1)) - restingSteps + 1;
    return offset > 0 ? draw(offset, length) : resting;
  };
}

/** Moves the lines that are too wide towards their start, each followed by itself. The others stand still. */
export function scrollSideways(start: readonly (PlacedLine & { codes: Codes })[], window: TextWindow): Frames {
  const { face, box } = window;
  const gap = Math.min(GAP_IN_LINE_HEIGHTS * face.size, Math.ceil(box.width / 2));
  let [lines, room] = [start, box.width];
  const widest = (): number => Math.max(...lines.map(({ line }) => line.width));
  const lengthAt = (offset: number): number => {
    while (widest() > room && room < offset + box.width) {
      room = 2 * room + face.size;
      lines = lines.map((placed) => ({ ...placed, line: setLine(placed.codes, face, room) }));
    }
    return widest() > room ? Infinity : widest() + gap;
  };
  return looping(window, lengthAt, (offset, length) => {
    const indents = [-offset, length - offset].filter((indent) => indent < box.width);
    const shifted = (placed: PlacedLine): PlacedLine[] => {
      const { width, rightToLeft } = placed.line;
      if (width <= box.width) return [placed];
      return indents.map((indent) => ({ ...placed, left: rightToLeft ? box.width - width - indent : indent }));
    };
    return paintVisible(lines.flatMap(shifted), window);
  });
}

/** Rolls lines upward, with an empty one before they come round again. */
export function scrollUpward(
  source: Iterator<Codes>,
  place: (codes: Codes, top: number) => PlacedLine,
  window: TextWindow,
): Frames {
  const { face, visible } = window;
  const bottom = visible.top + visible.height;
  const lines: Codes[] = [];
  let hasEnded = false;
  const lengthAt = (offset: number): number => {
    while (!hasEnded && lines.length * face.size <= offset + bottom) {
      const next = source.next();
      if (next.done) hasEnded = true;
      else lines.push(next.value);
    }
    return hasEnded ? (lines.length + 1) * face.size : Infinity;
  };
  return looping(window, lengthAt, (offset) => {
    const inView: PlacedLine[] = [];
    for (let row = Math.floor((offset + visible.top) / face.size); row * face.size - offset < bottom; row++) {
      const codes = lines.at(row % (lines.length + 1));
      if (codes) inView.push(place(codes, row * face.size - offset));
    }
    return paintVisible(inView, window);
  });
}
