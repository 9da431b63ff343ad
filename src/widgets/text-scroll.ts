import type { Face } from "../fonts/face";
import { type PlacedLine, paint } from "../fonts/paint";
import type { PlacedMask } from "../graphics/bitmap";
import type { Size } from "../graphics/geometry";

type Frames = (step: number) => PlacedMask;

/** About a second, in which to read the start. */
const RESTING_STEPS = 30;
const GAP_IN_LINE_HEIGHTS = 2;

function looping(length: number, draw: (offset: number) => PlacedMask): Frames {
  const resting = draw(0);
  return (step) => {
    const offset = (step % (RESTING_STEPS + length - 1)) - RESTING_STEPS + 1;
    return offset > 0 ? draw(offset) : resting;
  };
}

/** Moves the lines that are too wide to the left, each followed by its own start. The others stand still. */
export function scrollSideways(lines: readonly PlacedLine[], face: Face, box: Size): Frames {
  const widest = Math.max(...lines.map(({ line }) => line.width));
  const length = widest + Math.min(GAP_IN_LINE_HEIGHTS * face.size, Math.ceil(box.width / 2));
  const shifted = (placed: PlacedLine, offset: number): PlacedLine[] =>
    placed.line.width > box.width ? [-offset, length - offset].map((left) => ({ ...placed, left })) : [placed];
  return looping(length, (offset) =>
    paint(
      lines.flatMap((placed) => shifted(placed, offset)),
      face,
      box,
    ),
  );
}

/** Rolls lines upward, with an empty one before they come round again. Only those in view are set. */
export function scrollUpward(
  count: number,
  lineAt: (row: number, top: number) => PlacedLine,
  face: Face,
  box: Size,
): Frames {
  return looping((count + 1) * face.size, (offset) => {
    const inView: PlacedLine[] = [];
    for (let row = Math.floor(offset / face.size); row * face.size - offset < box.height; row++) {
      if (row !== count) inView.push(lineAt(row % (count + 1), row * face.size - offset));
    }
    return paint(inView, face, box);
  });
}
