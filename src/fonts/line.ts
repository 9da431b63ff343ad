import { directionMarks, hasRightToLeft, isRightToLeft, screenOrder, setsDirection } from "./direction";
import type { Face } from "./face";
import { type Glyph, codeOf } from "./glyph";
import { type Step, glyphRun, isSpace } from "./glyph-run";
import { startsSyllable } from "./writing-systems";

/** Glyphs in a row, from left to right. */
export interface Line {
  readonly glyphs: readonly Glyph[];
  /** Where the pen is for each glyph, from the line's left edge. */
  readonly pens: readonly number[];
  readonly width: number;
  /** Whether reading starts at its right end. */
  readonly rightToLeft: boolean;
}

type Placed = Pick<Step, "glyph" | "pen">;

const ELLIPSIS = codeOf("…");
/** In line heights: about 200 letters. */
const LONGEST_COUNTER_RUN = 100;

export function toCodes(text: string): number[] {
  const codes: number[] = [];
  for (const character of text) codes.push(codeOf(character));
  return codes;
}

/** The glyphs up to where `isEnough`, without the spaces at the end of the text. */
function stepsUntil(codes: readonly number[], face: Face, isEnough: (step: Step) => boolean): Step[] {
  const count = codes.findLastIndex((code) => !isSpace(code)) + 1;
  const steps: Step[] = [];
  for (const step of glyphRun(codes, 0, face)) {
    if (step.at >= count || isEnough(step)) break;
    steps.push(step);
  }
  return steps;
}

function inScreenOrder(steps: Step[], codes: readonly number[], face: Face, rightToLeft: boolean): Placed[] {
  const { order, mirrored } = screenOrder(codes.slice(0, steps[steps.length - 1].at + 1), rightToLeft);
  const indexes = new Map(steps.map(({ at }, index) => [at, index]));
  const placed: Placed[] = [];
  let pen = 0;
  for (const at of order) {
    const index = indexes.get(at);
    if (index === undefined) continue;
    const [step, mirror] = [steps[index], mirrored(at)];
    const glyph = mirror ? face.glyph(mirror) : step.glyph;
    const kerning = index + 1 < steps.length ? steps[index + 1].pen - step.pen - step.glyph.advance : 0;
    placed.push({ glyph, pen });
    pen += glyph.advance + kerning;
  }
  return placed;
}

/** Spaces at the end are dropped. Setting stops once the line is wider than `room`. */
export function setLine(codes: readonly number[], face: Face, room = Infinity): Line {
  const isMixed = hasRightToLeft(codes);
  const rightToLeft = isMixed && isRightToLeft(codes);
  const reach = room + 2 * face.size;
  // Words that run against the line are seen from their end, so they are not cut unless they go on and on.
  const isEnough = ({ at, pen }: Step): boolean =>
    pen > reach && (!isMixed || setsDirection(codes[at], rightToLeft) || pen > reach + LONGEST_COUNTER_RUN * face.size);
  const steps = stepsUntil(codes, face, isEnough);
  if (steps.length === 0) return { glyphs: [], pens: [], width: 0, rightToLeft };
  const placed = isMixed ? inScreenOrder(steps, codes, face, rightToLeft) : steps;
  // A combining mark has no advance, and lies over another glyph.
  const advances = ({ glyph }: Placed): boolean => glyph.advance > 0;
  const [first, last] = [placed.find(advances) ?? placed[0], placed.findLast(advances) ?? placed[0]];
  const origin = first.pen + first.glyph.span()[0];
  return {
    glyphs: placed.map(({ glyph }) => glyph),
    pens: placed.map(({ pen }) => pen - origin),
    width: Math.max(0, last.pen + last.glyph.span()[1] - origin),
    rightToLeft,
  };
}

/** How many characters have glyphs that begin inside the room. */
function countWithin(codes: readonly number[], face: Face, room: number): number {
  for (const { at, pen } of glyphRun(codes, 0, face)) if (pen > room) return at;
  return codes.length;
}

/** As much of the text as fits before an ellipsis, or nothing when even that has no room. */
export function setWithEllipsis(codes: readonly number[], face: Face, room: number): Line {
  const marks = directionMarks(codes);
  for (let count = countWithin(codes, face, room); count >= 0; count--) {
    if (isSpace(codes[count - 1]) || (count > 0 && count < codes.length && !startsSyllable(codes, count))) continue;
    const line = setLine([...marks, ...codes.slice(0, count), ELLIPSIS], face);
    if (line.width <= room) return line;
  }
  return setLine([], face);
}

/** The whole text if it fits, else its start and an ellipsis. */
export function setShortened(codes: readonly number[], face: Face, room: number): Line {
  const line = setLine(codes, face, room);
  return line.width <= room ? line : setWithEllipsis(codes, face, room);
}
