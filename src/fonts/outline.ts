export const POINTS_OF = { moveTo: 1, lineTo: 1, quadraticCurveTo: 2, bezierCurveTo: 3, closePath: 0 } as const;

/** A piece of a path. `args` holds x and y of each point in turn, and y grows upward from the baseline. */
export interface Segment {
  readonly command: keyof typeof POINTS_OF;
  readonly args: readonly number[];
}

/** A glyph in its font's own units. */
export interface Outline {
  readonly advance: number;
  readonly segments: () => readonly Segment[];
}

export type Outlines = (code: number) => Outline | undefined;

export const [X, Y] = [0, 1] as const;
export type Axis = typeof X | typeof Y;

/** The least and the greatest coordinate of all points; [0, 0] when there are none. */
export function extent(segments: readonly Segment[], axis: Axis): [least: number, greatest: number] {
  let [least, greatest] = [Infinity, -Infinity];
  for (const { args } of segments) {
    for (let at = axis; at < args.length; at += 2) {
      least = Math.min(least, args[at]);
      greatest = Math.max(greatest, args[at]);
    }
  }
  return least > greatest ? [0, 0] : [least, greatest];
}

export function transformed(segments: readonly Segment[], ...byAxis: ((value: number) => number)[]): Segment[] {
  return segments.map(({ command, args }) => ({ command, args: args.map((value, at) => byAxis[at % 2](value)) }));
}

type Side = readonly [from: readonly number[], to: readonly number[]];

/** The straight sides of every contour, closed. `pointsOf` says which points stand for a segment. */
export function sidesOf(
  segments: readonly Segment[],
  pointsOf: (args: readonly number[], pen: readonly number[]) => readonly number[],
): Side[] {
  const sides: Side[] = [];
  let [start, pen]: (readonly number[])[] = [
    [0, 0],
    [0, 0],
  ];
  for (const { command, args } of segments) {
    if (command === "moveTo") {
      sides.push([pen, start]);
      start = pen = args;
      continue;
    }
    const points = pointsOf(args, pen);
    for (let at = 0; at < points.length; at += 2) sides.push([pen, (pen = [points[at], points[at + 1]])]);
  }
  return [...sides, [pen, start]];
}
